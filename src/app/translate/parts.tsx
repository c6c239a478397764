/** The parts of a translated walk. Each fetches its rows from the worker when it is shown. */
import { ArrowUpRight, Download } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { fileNameFor } from '../../export/formats';
import { groupDigits, shorten } from '../../model/text';
import {
  type Cell,
  type Named,
  type ScalarRow,
  type TableRow,
  type UnknownSubtree,
  type WalkReport,
  cellText,
} from '../../translate/report';
import type { Unreadable } from '../../translate/translate';
import { type Async, useAsync } from '../data/use-async';
import { Link } from '../routing/Link';
import type { Address } from '../routing/address';
import { ActionButton } from '../ui/ActionButton';
import { type Column, DataTable } from '../ui/DataTable';
import { Count, FilterBox, useFiltered } from '../ui/Filter';
import { Problem } from '../ui/Notice';
import { NameLink, Oid } from '../ui/names';
import { saveFile } from '../ui/save-file';
import type { Part, WalkSummary } from '../worker/walk-reader';
import type { Ask } from './walk';

const NO_ROWS: never[] = [];
const addressOf = ({ name, module, rev }: Named): Address =>
  module ? { mib: module, object: name, rev } : { q: name };
const showCell = (cell: Cell | undefined): ReactNode =>
  typeof cell === 'object' ? <Link to={{ oid: cell.oid }}>{cell.text}</Link> : cell && shorten(cell, 2000);

/** Numbers sort as numbers, negative ones too, whatever unit follows. */
function sortKey(cell: Cell | undefined): string | number {
  const text = cellText(cell);
  return /^-?\d{1,15}(\.\d+)?( (?!days?,)\D.*)?$/.test(text) ? parseFloat(text) : text;
}

function useRows<Row>(ask: Ask, of: Part | number): Async<Row[]> {
  return useAsync(
    useCallback(async () => {
      const rows: Row[] = [];
      for (;;) {
        const slice = await ask((reader) => reader.rows(of, rows.length));
        if (slice.length === 0) return rows;
        rows.push(...(slice as Row[]));
      }
    }, [ask, of]),
  );
}

interface ListingProps<Row> {
  label: string;
  heading?: ReactNode;
  load?: Pick<Async<unknown>, 'error' | 'loading' | 'retry'>;
  rows: readonly Row[] | undefined;
  columns: readonly Column<Row>[];
  textOf(row: Row): string;
  wide?: boolean;
  children?: ReactNode;
}

function Listing<Row extends object>({
  label,
  heading,
  load,
  rows = NO_ROWS,
  columns,
  textOf,
  wide,
  children,
}: ListingProps<Row>): ReactNode {
  const [filter, setFilter] = useState('');
  const shown = useFiltered(rows, filter, textOf);
  if (load?.error) return <Problem message={load.error} retry={load.retry} />;
  if (load?.loading) return <p className="empty">Loading…</p>;
  return (
    <>
      <div className="toolbar">
        <h2>{heading ?? label}</h2>
        <FilterBox label={`Filter ${label}`} value={filter} onChange={setFilter} />
        {children}
        <Count shown={shown.length} of={rows.length} what="row" />
      </div>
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

const SCALARS: Column<ScalarRow>[] = [
  {
    header: 'Name',
    width: '28%',
    className: 'lead',
    sort: ({ name }) => name,
    cell: (row) => <NameLink name={row.name} to={addressOf(row)} />,
  },
  {
    header: 'Value',
    className: 'wide lines',
    sort: ({ value }) => sortKey(value),
    cell: ({ value }) => showCell(value),
  },
  {
    header: 'Instance',
    width: '12%',
    className: 'muted',
    sort: ({ instance }) => instance,
    cell: ({ instance }) => instance,
  },
  { header: 'OID', width: '24%', sort: ({ oid }) => oid, cell: ({ oid }) => <Oid oid={oid} /> },
];
const scalarText = ({ name, oid, value }: ScalarRow): string => `${name} ${oid} ${cellText(value)}`;

export function Scalars({ ask }: { ask: Ask }): ReactNode {
  const load = useRows<ScalarRow>(ask, 'scalars');
  return <Listing label="Scalars" load={load} rows={load.value} columns={SCALARS} textOf={scalarText} />;
}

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

type ModuleRow = WalkReport['modules'][number];
const MODULES: Column<ModuleRow>[] = [
  {
    header: 'Module',
    className: 'lead',
    sort: ({ module }) => module,
    cell: ({ module, rev }) => <NameLink name={module} to={{ mib: module, rev }} />,
  },
  {
    header: 'Objects',
    width: '20%',
    className: 'objects',
    sort: ({ objects }) => objects,
    cell: ({ objects }) => groupDigits(objects),
  },
  {
    header: 'Values',
    width: '20%',
    className: 'readings',
    sort: ({ values }) => values,
    cell: ({ values }) => groupDigits(values),
  },
];
const moduleText = ({ module }: ModuleRow): string => module;

export function Modules({ modules }: { modules: ModuleRow[] }): ReactNode {
  return (
    <Listing
      label="Modules"
      heading="Modules that the device implements"
      rows={modules}
      columns={MODULES}
      textOf={moduleText}
    />
  );
}

type UnknownRow = WalkReport['unknown'][number];
const SUBTREES: Column<UnknownSubtree>[] = [
  {
    header: 'Subtree',
    className: 'lead',
    sort: ({ oid }) => oid,
    cell: ({ oid }) => <NameLink name={oid} to={{ oid }} />,
  },
  {
    header: 'Under',
    sort: ({ under }) => under?.name,
    cell: ({ under }) => under && <NameLink name={under.name} to={addressOf(under)} />,
  },
  {
    header: 'Values',
    width: '20%',
    className: 'readings',
    sort: ({ count }) => count,
    cell: ({ count }) => groupDigits(count),
  },
];
const UNKNOWN: Column<UnknownRow>[] = [
  { header: 'OID', className: 'lead', sort: ({ oid }) => oid, cell: ({ oid }) => <Oid oid={oid} /> },
  { header: 'Value', className: 'wide', sort: ({ value }) => sortKey(value), cell: ({ value }) => showCell(value) },
];
const unknownText = ({ oid, value }: UnknownRow): string => `${oid} ${cellText(value)}`;

export function Unknown({ ask, subtrees }: { ask: Ask; subtrees: UnknownSubtree[] }): ReactNode {
  const load = useRows<UnknownRow>(ask, 'unknown');
  return (
    <>
      <h2>Subtrees that no known module covers</h2>
      <p className="muted">Drop the vendor’s MIBs on this page, and the walk is read again with them.</p>
      <DataTable label="Subtrees" columns={SUBTREES} rows={subtrees} />
      <Listing label="Their values" load={load} rows={load.value} columns={UNKNOWN} textOf={unknownText} />
    </>
  );
}

const UNREADABLE: Column<Unreadable>[] = [
  { header: 'Line', width: '5rem', className: 'number', sort: ({ line }) => line, cell: ({ line }) => line },
  { header: 'Text', className: 'name wide', cell: ({ text }) => shorten(text, 500) },
  { header: 'Why', width: '34%', className: 'muted wide', sort: ({ reason }) => reason, cell: ({ reason }) => reason },
];
const unreadableText = ({ text, reason }: Unreadable): string => `${text} ${reason}`;

export function UnreadableLines({ ask }: { ask: Ask }): ReactNode {
  const load = useRows<Unreadable>(ask, 'unreadable');
  return (
    <Listing label="Unreadable lines" load={load} rows={load.value} columns={UNREADABLE} textOf={unreadableText} />
  );
}
