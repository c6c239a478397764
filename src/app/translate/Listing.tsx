import type { ReactNode } from 'react';
import type { Async } from '../data/use-async';
import { DataTable } from '../ui/DataTable';
import { Count } from '../ui/Filter';
import { Problem } from '../ui/Notice';
import type { Column } from '../ui/column';

export const NO_ROWS: never[] = [];

interface ListingProps<Row> {
  label: string;
  heading?: ReactNode;
  load?: Pick<Async<unknown>, 'value' | 'error' | 'loading' | 'retry'>;
  rows: readonly Row[] | undefined;
  columns: readonly Column<Row>[];
  /** How many rows there are in all, where `rows` may be only some. */
  total?: number;
  /** What had to be assumed to read the rows. */
  notes?: readonly string[];
  wide?: boolean;
  children?: ReactNode;
}

/** A table with a heading and a count. */
export function Listing<Row extends object>({
  label,
  heading,
  load,
  rows = NO_ROWS,
  columns,
  total = rows.length,
  notes,
  wide,
  children,
}: ListingProps<Row>): ReactNode {
  if (load?.error) return <Problem message={load.error} retry={load.retry} />;
  if (load?.loading && !load.value) return <p className="empty">Loading…</p>;
  return (
    <>
      <div className="toolbar">
        <h2>{heading ?? label}</h2>
        {children}
        <Count shown={rows.length} of={total} what="row" />
      </div>
      {notes?.map((note) => (
        <p key={note} className="muted walk-note">
          Note: {note}.
        </p>
      ))}
      <DataTable
        label={label}
        columns={columns}
        rows={rows}
        boxed={wide}
        className={wide ? 'walk-table' : ''}
        rowHeight={wide ? 28 : 33}
      />
    </>
  );
}
