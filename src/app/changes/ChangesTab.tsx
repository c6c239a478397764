import { Fragment, type ReactNode, useMemo } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import {
  type Changed,
  type Changes,
  type FieldChange,
  type ModuleDiff,
  countBreaking,
  diffModules,
} from '../../diff/diff';
import { piecesOf } from '../../diff/wording';
import { isPollable } from '../../model/module';
import { firstSentence, groupDigits, plural } from '../../model/text';
import { atlas } from '../data/atlas';
import { RevisionPicker } from '../module/RevisionPicker';
import { Link } from '../routing/Link';
import { moduleAddress } from '../routing/address';
import { useParameter } from '../routing/history';
import { DataTable } from '../ui/DataTable';
import { Choice, FilterBox, useFiltered } from '../ui/Filter';
import { Problem } from '../ui/Notice';
import { Tag } from '../ui/Tag';
import type { Column } from '../ui/column';
import { ReferenceLink } from '../ui/names';
import './changes.css';

interface Row extends Changed {
  change: 'removed' | 'changed' | 'added';
  /** The revision that has it. */
  view: ModuleView;
}

/** Compares with `against`, or else with the revision before; the oldest is compared with the one after it. */
export async function loadChanges(view: ModuleView, against: string | undefined): Promise<ReactNode> {
  // An OID list has no descriptions, so beside MIB text nearly every object would differ.
  const byAge = view.revisions
    .filter(({ oidList }) => oidList === view.entry.oidList)
    .toSorted((a, b) => (b.date ?? '').localeCompare(a.date ?? ''))
    .map(({ key }) => key);
  const at = byAge.indexOf(view.entry.key);
  const key = against ?? byAge[at + 1] ?? byAge[at - 1];
  if (!key) {
    return (
      <p className="empty">
        Only this revision of {view.name} is here. Add another to <Link to={{ page: 'my-mibs' }}>My MIBs</Link> to see
        what changed.
      </p>
    );
  }
  const other = await atlas.open(view.name, key);
  if (!other) return <Problem message={`${view.name} has no revision “${key}” to compare with.`} />;
  const [from, to] = !against && at === byAge.length - 1 ? [view, other] : [other, view];
  return <ChangesTab from={from} to={to} diff={diffModules(from.module, to.module)} />;
}

function ChangesTab({ from, to, diff }: { from: ModuleView; to: ModuleView; diff: ModuleDiff }): ReactNode {
  const [filter, setFilter] = useParameter('filter');
  const [status, setStatus] = useParameter('status');
  const breaking = countBreaking(diff);
  const compare = (against: string, rev: string | undefined) => moduleAddress(to, { view: 'changes', against, rev });
  return (
    <>
      <div className="toolbar">
        From{' '}
        <RevisionPicker
          label="Earlier revision"
          view={to}
          value={from.entry.key}
          addressOf={(key) => compare(key, to.rev)}
        />
        to{' '}
        <RevisionPicker
          label="Later revision"
          view={to}
          value={to.entry.key}
          addressOf={(key) => compare(from.entry.key, key)}
        />
        <FilterBox label="Filter changes" value={filter} onChange={setFilter} />
        <Choice
          label="Change"
          any="Any change"
          value={status}
          options={['breaking', 'removed', 'changed', 'added']}
          onChange={setStatus}
        />
        <span className="count">
          {breaking > 0 ? (
            <Tag tone="error">{plural(breaking, 'change')} can break a poller</Tag>
          ) : (
            'Nothing that breaks a poller'
          )}
        </span>
      </div>
      <Section title="Objects" changes={diff.objects} from={from} to={to} filter={filter} status={status} />
      <Section title="Types" changes={diff.types} from={from} to={to} filter={filter} status={status} />
    </>
  );
}

/** What can break a poller comes first, then whatever else can be polled. */
function importance({ name, view, breaking }: Row): number {
  return 2 * Number(breaking) + Number(isPollable(view.node(name)?.object ?? {}));
}

const textOf = ({ name, fields }: Row): string => `${name} ${fields.map(({ field }) => field).join(' ')}`;

const COLUMNS: Column<Row>[] = [
  {
    header: 'Name',
    width: '25%',
    className: 'lead',
    sort: ({ name }) => name,
    cell: ({ name, view }) => <ReferenceLink view={view} reference={{ name }} />,
  },
  {
    header: 'Change',
    width: '9rem',
    sort: ({ change }) => change,
    cell: ({ change, breaking }) => (
      <>
        {change} {breaking && <Tag tone="error">breaking</Tag>}
      </>
    ),
  },
  {
    header: 'Details',
    className: 'wide',
    cell: ({ name, view, fields }) =>
      fields.length > 0 ? (
        fields.map((field) => <Field key={field.field} change={field} />)
      ) : (
        <span className="muted clamp">{firstSentence((view.node(name)?.object ?? view.type(name))?.description)}</span>
      ),
  },
];

interface SectionProps {
  title: 'Objects' | 'Types';
  changes: Changes;
  from: ModuleView;
  to: ModuleView;
  filter: string;
  status: string;
}

function Section({ title, changes, from, to, filter, status }: SectionProps): ReactNode {
  const { added, removed, removedBreaking, changed } = changes;
  const rows = useMemo(() => {
    const breaks = new Set(removedBreaking);
    const all: Row[] = [
      ...removed.map((name): Row => ({
        name,
        change: 'removed',
        breaking: breaks.has(name),
        fields: [],
        view: from,
      })),
      ...changed.map((each): Row => ({ ...each, change: 'changed', view: to })),
      ...added.map((name): Row => ({ name, change: 'added', breaking: false, fields: [], view: to })),
    ];
    return all
      .filter((row) => !status || row.change === status || (status === 'breaking' && row.breaking))
      .toSorted((a, b) => importance(b) - importance(a));
  }, [added, removed, removedBreaking, changed, from, to, status]);
  const shown = useFiltered(rows, filter, textOf);
  return (
    <section>
      <h2>
        {title}{' '}
        <span className="muted">
          {groupDigits(added.length)} added, {groupDigits(removed.length)} removed, {groupDigits(changed.length)}{' '}
          changed
        </span>
      </h2>
      {added.length + removed.length + changed.length > 0 && (
        <DataTable label={`Changed ${title.toLowerCase()}`} columns={COLUMNS} rows={shown} rowHeight={60} />
      )}
    </section>
  );
}

function Field({ change }: { change: FieldChange }): ReactNode {
  return (
    <div className="field-change">
      <span className={change.breaking ? 'breaks' : 'muted'}>{change.field}</span>{' '}
      <span>
        {piecesOf(change).map(({ text, change: how }, at) => (
          <Fragment key={at}>
            {how === 'added' ? <ins>{text}</ins> : how === 'removed' ? <del>{text}</del> : text}{' '}
          </Fragment>
        ))}
      </span>
    </div>
  );
}
