import { type ReactNode, useState } from 'react';
import type { Place, RowChange, ValueChange, WalkComparison } from '../../compare/compare';
import { NO_VALUE, SECTIONS, describeNoChange } from '../../compare/wording';
import { groupDigits } from '../../model/text';
import type { Cell } from '../../translate/cell';
import { addressOf, showCell, shownText } from '../translate/cells';
import { DataTable } from '../ui/DataTable';
import { Notice } from '../ui/Notice';
import { Tag } from '../ui/Tag';
import type { Column } from '../ui/column';
import { NameLink, Oid } from '../ui/names';

const nameOf = ({ name, module, rev, oid }: Place): ReactNode =>
  name ? <NameLink name={name} to={addressOf({ name, module, rev })} /> : <Oid oid={oid} />;

function valueOf(cell: Cell | undefined): ReactNode {
  return cell === undefined || cell === '' ? (
    <span className="muted">{cell === '' ? '(empty)' : NO_VALUE}</span>
  ) : (
    showCell(cell)
  );
}

const ROW: Column<Place> = { header: 'Row', width: '20%', sort: ({ row }) => row, cell: ({ row }) => row };

const VALUES: Column<ValueChange>[] = [
  { header: 'Object', width: '22%', className: 'lead', sort: ({ name, oid }) => name ?? oid, cell: nameOf },
  ROW,
  {
    header: 'Change',
    className: 'wide lines',
    cell: ({ from, to }) => (
      <>
        <span className="muted">{valueOf(from)} →</span> {valueOf(to)}
      </>
    ),
  },
  {
    header: 'OID',
    width: '26%',
    className: 'wide',
    sort: ({ oid }) => oid,
    cell: ({ name, oid }) => name && <Oid oid={oid} />,
  },
];

const ROWS: Column<RowChange>[] = [
  { header: 'Table', width: '22%', className: 'lead', sort: ({ name }) => name, cell: nameOf },
  ROW,
  {
    header: 'Change',
    width: '9%',
    sort: ({ change }) => change,
    cell: ({ change }) => <Tag tone={change === 'came' ? 'accent' : 'warning'}>{change}</Tag>,
  },
  {
    header: 'Values',
    className: 'wide',
    cell: ({ values }) => (
      <details className="row-values">
        <summary>
          {values
            .map(({ value }) => shownText(value))
            .filter(Boolean)
            .join(', ')}
        </summary>
        {values.map(({ name, value }) => (
          <div key={name}>
            <span className="name muted">{name}</span> {valueOf(value)}
          </div>
        ))}
      </details>
    ),
  },
];

export function Differences({ comparison }: { comparison: WalkComparison }): ReactNode {
  const noChange = describeNoChange(comparison);
  return (
    <>
      {comparison.notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
      {noChange && <p>{noChange}</p>}
      {SECTIONS.filter(({ key }) => comparison[key].length > 0).map(({ key, title, isFolded }) => (
        <Section key={key} title={title} count={comparison[key].length} isFolded={isFolded}>
          {key === 'rows' ? (
            <DataTable label={title} columns={ROWS} rows={comparison.rows} />
          ) : (
            <DataTable label={title} columns={VALUES} rows={comparison[key]} />
          )}
        </Section>
      ))}
    </>
  );
}

function Section({
  title,
  count,
  isFolded,
  children,
}: {
  title: string;
  count: number;
  isFolded: boolean;
  children: ReactNode;
}): ReactNode {
  const [isOpen, setOpen] = useState(!isFolded);
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {title} <span className="muted">{groupDigits(count)}</span>
      </summary>
      {isOpen && children}
    </details>
  );
}
