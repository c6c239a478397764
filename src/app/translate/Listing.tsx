import { type ReactNode, useState } from 'react';
import type { Async } from '../data/use-async';
import { DataTable } from '../ui/DataTable';
import { Count, FilterBox, useFiltered } from '../ui/Filter';
import { Problem } from '../ui/Notice';
import type { Column } from '../ui/column';

export const NO_ROWS: never[] = [];

interface ListingProps<Row> {
  label: string;
  heading?: ReactNode;
  load?: Pick<Async<unknown>, 'error' | 'loading' | 'retry'>;
  rows: readonly Row[] | undefined;
  columns: readonly Column<Row>[];
  textOf(row: Row): string;
  /** What had to be assumed to read the rows. */
  notes?: readonly string[];
  wide?: boolean;
  children?: ReactNode;
}

/** A table with a heading, a filter and a count. */
export function Listing<Row extends object>({
  label,
  heading,
  load,
  rows = NO_ROWS,
  columns,
  textOf,
  notes,
  wide,
  children,
}: ListingProps<Row>): ReactNode {
  const [filter, setFilter] = useState('');
  const shown = useFiltered(rows, filter, textOf);
  if (load?.error) return <Problem message={load.error} retry={load.retry} />;
  if (load?.loading && rows.length === 0) return <p className="empty">Loading…</p>;
  return (
    <>
      <div className="toolbar">
        <h2>{heading ?? label}</h2>
        <FilterBox label={`Filter ${label}`} value={filter} onChange={setFilter} />
        {children}
        <Count shown={shown.length} of={rows.length} what="row" />
      </div>
      {notes?.map((note) => (
        <p key={note} className="muted walk-note">
          Note: {note}.
        </p>
      ))}
      <DataTable
        label={label}
        columns={columns}
        rows={shown}
        boxed={wide}
        className={wide ? 'walk-table' : ''}
        rowHeight={wide ? 28 : 33}
      />
    </>
  );
}
