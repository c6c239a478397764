import type { ReactNode } from 'react';
import { oneLine } from '../../model/text';
import type { TrapRow } from '../../translate/report';
import type { Column } from '../ui/column';
import { NameLink } from '../ui/names';
import { Listing } from './Listing';
import { addressOf, showCell } from './cells';
import { type Source, useRows } from './use-rows';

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

export function Traps({ total, ...source }: Source & { total: number }): ReactNode {
  const load = useRows<TrapRow>(source, 'traps');
  return <Listing label="Traps" load={load} rows={load.value} columns={TRAPS} total={total} />;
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
