/** The values of columns, put back into their tables. */
import { getOrAdd, groupBy } from '../model/arrays';
import { compareOids } from '../model/oid';
import type { NameColumn } from '../model/row-names';
import { type Cell, type Named, cellOf, cellText, namedOf } from './cell';
import { decodeInstance } from './instance';
import type { ResolvedObject } from './resolved-object';
import { RowNames } from './row-namer';
import type { Reading } from './walk';

export interface TableRow {
  instance: string;
  /** Undefined where the instance does not fit the index, for the reason in `problem`. */
  index: Cell[] | undefined;
  problem?: string;
  cells: (Cell | undefined)[];
}

export interface WalkColumn extends Named {
  /** It is a part of the index, and has the same values. */
  repeatsIndex?: boolean;
}

export interface WalkTable extends Named {
  oid: string;
  index: Named[];
  columns: WalkColumn[];
  rows: TableRow[];
  /** What had to be assumed to read the instances. */
  notes: string[];
}

export function tablesOf(readings: readonly Reading[]): WalkTable[] {
  const names = new RowNames(readings);
  return [...groupBy(readings, ({ resolved }) => resolved?.table?.oid).values()]
    .map((own) => tableOf(own, names))
    .toSorted((a, b) => compareOids(a.oid, b.oid));
}

function tableOf(readings: Reading[], rowNames: RowNames): WalkTable {
  /** Puts a name beside a number, where the walk has one in any of the columns. */
  const label = (cell: Cell, from: readonly NameColumn[]): Cell => {
    const name = typeof cell === 'string' && from.length > 0 && rowNames.ofNumber(from, cell);
    return name ? { text: cell, label: name } : cell;
  };
  const byOid = new Map<string, ResolvedObject>();
  for (const { resolved } of readings) if (resolved) getOrAdd(byOid, resolved.oid, () => resolved);
  const columns = [...byOid.values()].toSorted((a, b) => compareOids(a.oid, b.oid));
  const places = new Map(columns.map(({ oid }, at) => [oid, at]));
  const [first] = columns;
  const { oid = '', name = '', index = [], indexNames = [] } = first.table ?? {};
  // Do not add a row's name to its index if one of the first two columns already shows it.
  const namesOfParts = indexNames.map((names) =>
    names.some((each) => places.get(each.oid) === 0 || places.get(each.oid) === 1) ? [] : names,
  );
  const rows: TableRow[] = [];
  const byInstance = new Map<string, TableRow>();
  const notes = new Set<string>();
  for (const reading of readings) {
    const { instance, resolved } = reading;
    const at = places.get(resolved?.oid ?? '') ?? 0;
    let row = byInstance.get(instance);
    // Where two walks follow each other, an instance comes again, and gets a row for each time.
    if (!row || row.cells[at] !== undefined) {
      const { index: parts, note, problem } = decodeInstance(index, instance);
      if (note) notes.add(note);
      const labelled = parts?.map(({ value }, place) => label(value, namesOfParts[place]));
      row = { instance, index: labelled, problem, cells: columns.map(() => undefined) };
      byInstance.set(instance, row);
      rows.push(row);
    }
    if (reading.note) notes.add(reading.note);
    row.cells[at] = label(cellOf(reading) ?? '', columns[at].names);
  }
  for (const row of rows) showName(row, rowNames.ofTable(oid).get(row.instance));
  const repeatsIndex = ({ object }: ResolvedObject, at: number): boolean => {
    const place = index.findIndex((part) => part.name === object.name);
    return (
      place >= 0 &&
      rows.every((row) => row.cells[at] === undefined || cellText(row.cells[at]) === cellText(row.index?.[place]))
    );
  };
  return {
    ...namedOf(first),
    name,
    oid,
    index: index.map((part) => ({
      name: part.name,
      module: part.module,
      rev: part.module === first.module ? first.rev : undefined,
    })),
    columns: columns.map((column, at) => ({ ...namedOf(column), repeatsIndex: repeatsIndex(column, at) })),
    rows: rows.toSorted((a, b) => compareOids(a.instance, b.instance)),
    notes: [...notes],
  };
}

/** Puts a row's name after its index, unless the index or the first two columns already show it. */
function showName({ index, cells }: TableRow, name: string | undefined): void {
  const last = index?.at(-1);
  if (!name || !index || typeof last !== 'string') return;
  const shown = [...index, ...cells.slice(0, 2)].flatMap((cell) =>
    typeof cell === 'object' ? [cell.text, cell.label ?? ''] : (cell ?? ''),
  );
  const words = new Set(shown.flatMap((text) => text.split(/[\s"]+/)));
  if (!name.split(' ').every((word) => words.has(word))) index[index.length - 1] = { text: last, label: name };
}
