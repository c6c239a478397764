import { ArrowUpRight, Download } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { fileNameFor } from '../../export/formats';
import { selectionName } from '../../monitoring/selection-name';
import type { Cell, Named } from '../../translate/cell';
import type { TableRow } from '../../translate/walk-tables';
import { MonitorTick } from '../monitor/MonitorTick';
import { Link } from '../routing/Link';
import { ActionButton } from '../ui/ActionButton';
import { FilterBox } from '../ui/Filter';
import type { Column } from '../ui/column';
import { NameLink } from '../ui/names';
import { saveFile } from '../ui/save-file';
import type { WalkSummary } from '../worker/walk-reader';
import { Listing, NO_ROWS } from './Listing';
import { addressOf, showCell, shownText, sortKey } from './cells';
import { useRows } from './use-rows';
import type { Ask } from './open-walk';

/** What most of a table's columns start with, up to a capital: `jnxOperating` in jnxOperatingTable. */
function sharedPrefix(table: string, columns: readonly Named[]): string {
  const prefixes = [...table.matchAll(/[A-Z]/g)].map(({ index }) => table.slice(0, index));
  const isShared = (prefix: string): boolean =>
    2 * columns.filter(({ name }) => name.startsWith(prefix)).length > columns.length;
  return prefixes.findLast((prefix) => prefix.length > 3 && isShared(prefix)) ?? '';
}

interface Props {
  ask: Ask;
  at: number;
  table: WalkSummary['tables'][number];
  /** That of the whole walk. A table that is shown alone has a box of its own. */
  filter?: string;
}

export function Table({ ask, at, table, filter }: Props): ReactNode {
  const [ownFilter, setOwnFilter] = useState('');
  const load = useRows<TableRow>({ ask, filter: filter ?? ownFilter.trim() }, at);
  const rows = load.value ?? NO_ROWS;
  const columns = useMemo((): Column<TableRow>[] => {
    const sample = rows.slice(0, 200);
    const shared = sharedPrefix(table.name, table.columns);
    const prefixOf = ({ name }: Named): string => (name.startsWith(shared) && name !== shared ? shared : '');
    const headingWidth = (named: Named): number =>
      Math.max(named.name.length - prefixOf(named).length + 4, 0.85 * prefixOf(named).length + 3);
    const column = (
      named: Named,
      valueOf: (row: TableRow) => Cell | undefined,
      className?: string,
    ): Column<TableRow> => ({
      header: named.name,
      prefix: prefixOf(named),
      className,
      labelled: true,
      // A fixed width keeps columns still while rows scroll in and out.
      width: `calc(${Math.min(44, Math.max(headingWidth(named), ...sample.map((row) => shownText(valueOf(row)).length)))}ch + 20px)`,
      extra: (
        <Link to={addressOf(named)} aria-label={`About ${named.name}`} title={`About ${named.name}`}>
          <ArrowUpRight aria-hidden />
        </Link>
      ),
      sort: (row) => sortKey(valueOf(row)),
      cell: (row) => (
        <span title={shownText(valueOf(row)).length > 40 ? shownText(valueOf(row)) : undefined}>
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
      ...table.columns.flatMap((named, place) =>
        named.repeatsIndex ? [] : column(named, ({ cells }) => cells[place]),
      ),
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
      total={table.rows}
      notes={table.notes}
      wide
    >
      {filter === undefined && <FilterBox label={`Filter ${table.name}`} value={ownFilter} onChange={setOwnFilter} />}
      <ActionButton action={download} aria-label="Download this table as CSV">
        <Download aria-hidden /> CSV
      </ActionButton>
      <MonitorTick name={selectionName(table.module ?? '', table.rev, table.name)} of={table.name} inWalk />
    </Listing>
  );
}
