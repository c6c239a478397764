import { ArrowUpRight, Download } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { fileNameFor } from '../../export/formats';
import { type Cell, type Named, type TableRow, cellText } from '../../translate/report';
import { Link } from '../routing/Link';
import { ActionButton } from '../ui/ActionButton';
import type { Column } from '../ui/column';
import { NameLink } from '../ui/names';
import { saveFile } from '../ui/save-file';
import type { WalkSummary } from '../worker/walk-reader';
import { Listing, NO_ROWS } from './Listing';
import { addressOf, showCell, sortKey } from './cells';
import { useRows } from './use-rows';
import type { Ask } from './walk';

const rowText = ({ instance, index = [], cells }: TableRow): string =>
  [instance, ...index, ...cells.map(cellText)].join(' ');

export function Table({ ask, at, table }: { ask: Ask; at: number; table: WalkSummary['tables'][number] }): ReactNode {
  const load = useRows<TableRow>(ask, at);
  const rows = load.value ?? NO_ROWS;
  const columns = useMemo((): Column<TableRow>[] => {
    const sample = rows.slice(0, 200);
    const column = (
      named: Named,
      valueOf: (row: TableRow) => Cell | undefined,
      className?: string,
    ): Column<TableRow> => ({
      header: named.name,
      className,
      labelled: true,
      // A fixed width keeps columns still while rows scroll in and out.
      width: `calc(${Math.min(44, Math.max(named.name.length + 5, ...sample.map((row) => cellText(valueOf(row)).length)))}ch + 20px)`,
      extra: (
        <Link to={addressOf(named)} aria-label={`About ${named.name}`} title={`About ${named.name}`}>
          <ArrowUpRight aria-hidden />
        </Link>
      ),
      sort: (row) => sortKey(valueOf(row)),
      cell: (row) => (
        <span title={cellText(valueOf(row)).length > 40 ? cellText(valueOf(row)) : undefined}>
          {showCell(valueOf(row))}
        </span>
      ),
    });
    const misfit: Column<TableRow> = {
      header: 'Instance',
      width: '44ch',
      className: 'key',
      sort: ({ instance }) => instance,
      cell: ({ instance, problem }) => <span title={problem}>{problem ? `${instance} (${problem})` : instance}</span>,
    };
    return [
      ...(rows.some(({ problem }) => problem) ? [misfit] : []),
      ...table.index.map((part, place) => column(part, ({ index }) => index?.[place], 'key')),
      ...table.columns.map((named, place) => column(named, ({ cells }) => cells[place])),
    ];
  }, [table, rows]);
  const download = async (): Promise<void> =>
    saveFile(fileNameFor(table.name, 'csv'), await ask((reader) => reader.tableCsv(at)), 'text/csv');
  return (
    <Listing
      label={table.name}
      heading={<NameLink name={table.name} to={addressOf(table)} />}
      load={load}
      rows={rows}
      columns={columns}
      textOf={rowText}
      wide
    >
      <ActionButton action={download} aria-label="Download this table as CSV">
        <Download aria-hidden /> CSV
      </ActionButton>
    </Listing>
  );
}
