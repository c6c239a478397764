import {
  type ColumnDef,
  type SortingState,
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, memo, useLayoutEffect, useMemo, useRef, useState } from 'react';

export interface Column<Row> {
  header: string;
  /** Beside the heading, outside its sort button. */
  extra?: ReactNode;
  cell(row: Row): ReactNode;
  /** What to sort by. Digits in it count as numbers, which is right for OIDs and addresses too. */
  sort?(row: Row): string | number | null | undefined;
  className?: string;
  width?: string;
}

interface Props<Row> {
  label: string;
  /** Keep it stable. */
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  className?: string;
  rowClass?(row: Row): string | undefined;
  /** A guess, for rows that have not been shown yet. */
  rowHeight?: number;
  /** It scrolls by itself, both ways, where others scroll with the page and stack on a phone. */
  boxed?: boolean;
  empty?: string;
  onSorted?(sorted: boolean): void;
}

/** Up to this many rows are all in the page, where the browser's own search finds them. */
const MOST_PLAIN_ROWS = 150;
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

  const virtual = rows.length > MOST_PLAIN_ROWS;
  const content = (
    // The roles are repeated because a phone's layout would otherwise strip them.
    <table
      role="table"
      aria-label={label}
      aria-rowcount={virtual ? rows.length + 1 : undefined}
      className={`data ${boxed ? '' : 'stacks'} ${className}`}
    >
      <thead role="rowgroup">
        <tr role="row" aria-rowindex={virtual ? 1 : undefined}>
          {table.getAllLeafColumns().map((column, at) => {
            const { header, extra, width } = columns[at];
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
                  <button onClick={column.getToggleSortingHandler()}>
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
      {virtual ? (
        <VirtualBody rows={ordered} columns={columns} rowClass={rowClass} rowHeight={rowHeight} />
      ) : (
        <tbody role="rowgroup">
          {ordered.map((row, at) => (
            <TableRow key={at} row={row} columns={columns} className={rowClass?.(row)} />
          ))}
        </tbody>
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

interface RowProps<Row> {
  row: Row;
  columns: readonly Column<Row>[];
  className: string | undefined;
  /** In a virtual body. */
  index?: number;
  measure?: (element: HTMLElement | null) => void;
}

const TableRow = memo(function TableRow<Row>({ row, columns, className, index, measure }: RowProps<Row>): ReactNode {
  return (
    <tr
      role="row"
      ref={measure}
      className={className}
      data-index={index}
      aria-rowindex={index === undefined ? undefined : index + 2}
    >
      {columns.map((column, at) => (
        <td key={at} role="cell" className={column.className}>
          {column.cell(row)}
        </td>
      ))}
    </tr>
  );
}) as <Row>(props: RowProps<Row>) => ReactNode;

function VirtualBody<Row>({
  rows,
  columns,
  rowClass,
  rowHeight = 0,
}: Pick<Props<Row>, 'rows' | 'columns' | 'rowClass' | 'rowHeight'>): ReactNode {
  const body = useRef<HTMLTableSectionElement>(null);
  const [{ scroller, margin }, setPlace] = useState<{ scroller: Element | null; margin: number }>({
    scroller: null,
    margin: 0,
  });
  useLayoutEffect(() => {
    const element = body.current;
    const found = element?.closest('[data-scroll]');
    if (!element || !found) return undefined;
    const locate = (): void => {
      const top = Math.round(element.getBoundingClientRect().top - found.getBoundingClientRect().top + found.scrollTop);
      setPlace((place) =>
        place.scroller === found && place.margin === top ? place : { scroller: found, margin: top },
      );
    };
    locate();
    // What stands above the table may grow.
    const observer = new ResizeObserver(locate);
    observer.observe(found.firstElementChild ?? found);
    return () => observer.disconnect();
  }, []);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller,
    initialOffset: () => scroller?.scrollTop ?? 0,
    estimateSize: () => rowHeight,
    scrollMargin: margin,
    overscan: 6,
    useFlushSync: false,
  });
  const items = virtualizer.getVirtualItems();
  const before = items.length > 0 ? items[0].start - margin : 0;
  const after = scroller
    ? virtualizer.getTotalSize() - ((items.at(-1)?.end ?? margin) - margin)
    : rows.length * rowHeight;
  return (
    <tbody role="rowgroup" ref={body}>
      <tr className="spacer" aria-hidden style={{ height: before }} />
      {items.map(({ index }) => (
        <TableRow
          key={index}
          row={rows[index]}
          columns={columns}
          className={rowClass?.(rows[index])}
          index={index}
          measure={virtualizer.measureElement}
        />
      ))}
      <tr className="spacer" aria-hidden style={{ height: after }} />
    </tbody>
  );
}
