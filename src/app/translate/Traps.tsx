import type { ReactNode } from 'react';
import { oneLine } from '../../model/text';
import type { TrapRow } from '../../translate/report';
import type { Column } from '../ui/column';
import { NameLink } from '../ui/names';
import { Listing } from './Listing';
import { addressOf, showCell, shownText } from './cells';
import { useRows } from './use-rows';
import type { Ask } from './walk';

const TRAPS: Column<TrapRow>[] = [
  {
    header: 'Notification',
    width: '42%',
    className: 'lead',
    sort: ({ notification, oid }) => notification?.name ?? oid,
    cell: (trap) => <Notification {...trap} />,
  },
  { header: 'Time', width: '7.5rem', sort: ({ number }) => number, cell: ({ time }) => time },
  { header: 'Sender', width: '9rem', sort: ({ sender }) => sender, cell: ({ sender }) => sender },
  { header: 'Variables', className: 'wide', cell: (trap) => <Variables {...trap} /> },
];

const trapText = ({ time, sender, oid, notification, variables }: TrapRow): string =>
  [
    time,
    sender,
    oid,
    notification?.name,
    ...variables.map((each) => `${each.name || each.oid} ${shownText(each.value)}`),
  ].join(' ');

export function Traps({ ask }: { ask: Ask }): ReactNode {
  const load = useRows<TrapRow>(ask, 'traps');
  return <Listing label="Traps" load={load} rows={load.value} columns={TRAPS} textOf={trapText} />;
}

function Notification({ notification, description, oid, enterprise, note, problem }: TrapRow): ReactNode {
  const unknown = oid
    ? `No known module has it.${enterprise ? ` It belongs to ${enterprise.name}.` : ''}`
    : `Not known: ${problem ?? 'the log does not name it'}.`;
  return (
    <>
      {notification ? (
        <NameLink name={notification.name} to={addressOf(notification)} />
      ) : (
        oid && <NameLink name={oid} to={{ oid }} />
      )}
      <p className="trap-about">{notification ? oneLine(description?.split('\n\n', 1)[0] ?? '') : unknown}</p>
      {note && <p className="trap-about">Note: {note}.</p>}
    </>
  );
}

function Variables({ variables }: TrapRow): ReactNode {
  return (
    <dl className="trap-variables">
      {variables.map((variable, at) => (
        <div key={at}>
          <dt>
            <NameLink name={variable.name || variable.oid} to={{ oid: variable.oid }} />
            {variable.instance && variable.instance !== '0' && <span className="muted"> [{variable.instance}]</span>}
            {variable.value !== undefined && <span className="muted"> =</span>}
          </dt>
          <dd>{showCell(variable.value)}</dd>
        </div>
      ))}
    </dl>
  );
}
