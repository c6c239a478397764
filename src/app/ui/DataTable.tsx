import {
  type ColumnDef,
  type SortingState,
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { BlockBody, type BlockRows } from './BlockBody';
import { PlainBody, VirtualBody } from './TableBody';
import type { Column } from './column';
import { usePrinting } from './printing';
import { leadToFilter, useFindKey } from './use-find-key';

interface Props<Row> {
  label: string;
  /** Keep it stable. */
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  className?: string;
  rowClass?(row: Row): string | undefined;
  /** A guess, for rows that have not been shown yet. */
  rowHeight?: number;
  /** The table gets its own scrollbars. Otherwise it scrolls with the page, and its cells stack on a phone. */
  boxed?: boolean;
  /** Puts the rows in blocks, which `className` must lay out as grids. */
  blocks?: BlockRows<Row>;
  empty?: string;
  onSorted?(sorted: boolean): void;
}

/** Up to this many rows are all in the page, where the browser's own search finds them. */
const MOST_PLAIN_ROWS = 150;
/** Ctrl-F puts up to this many into the page. With more, it leads to the table's filter if there is one. */
const MOST_FOUND_ROWS = 2000;
const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const collator = new Intl.Collator('en', { numeric: true });
const NO_ROWS: never[] = [];

function compare(a: unknown, b: unknown): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
}

export function DataTable<Row extends object>(props: Props<Row>): ReactNode {
  const {
    label,
    columns,
    rows,
    className = '',
    rowClass,
    rowHeight = 33,
    boxed,
    blocks,
    empty = 'Nothing matches.',
    onSorted,
  } = props;
  const [sorting, setSorting] = useState<SortingState>([]);
  const definitions = useMemo(
    () =>
      columns.map(({ sort }, at): ColumnDef<typeof features, Row> => ({
        id: String(at),
        accessorFn: (row) => {
          const value = sort?.(row);
          return value === null || value === '' ? undefined : value;
        },
        enableSorting: sort !== undefined,
        sortUndefined: 'last',
        sortDescFirst: false,
        sortFn: (a, b, id) => compare(a.getValue(id), b.getValue(id)),
      })),
    [columns],
  );
  // Row models are built only to sort, which spares a long list that cost on opening and filtering.
  const sorted = sorting.length > 0;
  const table = useTable({
    features,
    columns: definitions,
    data: sorted ? rows : NO_ROWS,
    state: { sorting },
    onSortingChange: setSorting,
  });
  const model = table.getRowModel().rows;
  const ordered = useMemo(() => (sorted ? model.map(({ original }) => original) : rows), [sorted, model, rows]);
  useLayoutEffect(() => onSorted?.(sorted), [onSorted, sorted]);

  const element = useRef<HTMLTableElement>(null);
  const [searched, setSearched] = useState(false);
  const printing = usePrinting();
  const virtual = !blocks && rows.length > MOST_PLAIN_ROWS && !printing && !searched;
  useFindKey(
    (event) =>
      virtual && (rows.length <= MOST_FOUND_ROWS || !leadToFilter(event, element.current)) && setSearched(true),
  );
  const partial = virtual || blocks !== undefined;
  const Body = virtual ? VirtualBody : PlainBody;
  const content = (
    // The roles are repeated because a phone's layout would otherwise strip them.
    <table
      ref={element}
      role="table"
      aria-label={label}
      aria-rowcount={partial ? rows.length + 1 : undefined}
      className={`data ${boxed || blocks ? '' : 'stacks'} ${className}`}
    >
      <thead role="rowgroup">
        <tr role="row" aria-rowindex={partial ? 1 : undefined}>
          {table.getAllLeafColumns().map((column, at) => {
            const { header: whole, prefix, extra, width } = columns[at];
            const header = prefix ? (
              <span>
                <small>{prefix}</small>
                {whole.slice(prefix.length)}
              </span>
            ) : (
              whole
            );
            const order = column.getIsSorted();
            return (
              <th
                key={column.id}
                role="columnheader"
                scope="col"
                style={{ width }}
                aria-sort={order ? `${order}ending` : undefined}
              >
                {column.getCanSort() ? (
                  <button aria-label={prefix ? whole : undefined} onClick={column.getToggleSortingHandler()}>
                    {header}
                    {order && (order === 'asc' ? <ArrowUp aria-hidden /> : <ArrowDown aria-hidden />)}
                  </button>
                ) : (
                  header
                )}
                {extra}
              </th>
            );
          })}
        </tr>
      </thead>
      {blocks ? (
        <BlockBody label={label} table={element} rows={ordered} columns={columns} rowClass={rowClass} blocks={blocks} />
      ) : (
        <Body label={label} rows={ordered} columns={columns} rowClass={rowClass} rowHeight={rowHeight} />
      )}
    </table>
  );
  return (
    <>
      {boxed ? (
        <div className="table-box" data-scroll tabIndex={0} role="group" aria-label={label}>
          {content}
        </div>
      ) : (
        content
      )}
      {rows.length === 0 && <p className="empty">{empty}</p>}
    </>
  );
}
