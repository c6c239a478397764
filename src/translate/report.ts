/** A walk put back together: scalars, tables, and what is not understood. */
import { getOrAdd } from '../model/collections';
import type { Enterprise } from '../model/enterprise';
import { compareOids } from '../model/oid';
import { compareText } from '../model/text';
import { decodeInstance } from './instance';
import { type ResolvedObject, isUnknown } from './resolved-object';
import type { Listener, Reading, Unreadable } from './translate';

export interface Named {
  name: string;
  module?: string;
  rev?: string;
}

/** A value, with its numbers if it is an OID. */
export type Cell = string | { text: string; oid: string };

export interface ScalarRow extends Named {
  oid: string;
  instance: string;
  value: Cell | undefined;
}

export interface TableRow {
  instance: string;
  /** Undefined where the instance does not fit the index, for the reason in `problem`. */
  index: string[] | undefined;
  problem?: string;
  cells: (Cell | undefined)[];
}

export interface WalkTable extends Named {
  oid: string;
  index: Named[];
  columns: Named[];
  rows: TableRow[];
}

export interface UnknownSubtree {
  oid: string;
  /** The deepest known node above it. */
  under: Named | undefined;
  enterprise: Enterprise | undefined;
  count: number;
}

export interface WalkReport {
  values: number;
  notes: number;
  scalars: ScalarRow[];
  tables: WalkTable[];
  modules: { module: string; rev?: string; objects: number; values: number }[];
  subtrees: UnknownSubtree[];
  /** The values in those subtrees. */
  unknown: { oid: string; value: Cell | undefined }[];
  unreadable: Unreadable[];
}

interface Draft {
  first: ResolvedObject;
  /** By OID, with their places in the rows' cells. */
  columns: Map<string, { resolved: ResolvedObject; at: number }>;
  byInstance: Map<string, TableRow>;
  rows: TableRow[];
}

export function cellText(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

function namedOf({ object, module, rev }: ResolvedObject): Named {
  return { name: object.name, module, rev };
}

export class ReportBuilder implements Listener {
  private readonly report: WalkReport = {
    values: 0,
    notes: 0,
    scalars: [],
    tables: [],
    modules: [],
    subtrees: [],
    unknown: [],
    unreadable: [],
  };
  private readonly drafts = new Map<string, Draft>();
  private readonly subtrees = new Map<string, UnknownSubtree>();
  private readonly counts = new Map<ResolvedObject, number>();

  read({ oid, resolved, subtree, enterprise, instance, value: text, valueOid }: Reading): void {
    const value = valueOid && text ? { text, oid: valueOid } : text;
    this.report.values++;
    if (!resolved || isUnknown(resolved, instance)) {
      getOrAdd(this.subtrees, subtree, () => ({
        oid: subtree,
        under: resolved && namedOf(resolved),
        enterprise,
        count: 0,
      })).count++;
      this.report.unknown.push({ oid, value });
      return;
    }
    this.counts.set(resolved, (this.counts.get(resolved) ?? 0) + 1);
    if (resolved.table && instance && value !== undefined) this.addCell(resolved, resolved.table, instance, value);
    else this.report.scalars.push({ ...namedOf(resolved), oid, instance: describeInstance(resolved, instance), value });
  }

  unreadable(line: Unreadable): void {
    this.report.unreadable.push(line);
  }

  note(): void {
    this.report.notes++;
  }

  private addCell(
    resolved: ResolvedObject,
    table: NonNullable<ResolvedObject['table']>,
    instance: string,
    value: Cell,
  ): void {
    const draft = getOrAdd(this.drafts, table.oid, (): Draft => ({
      first: resolved,
      columns: new Map(),
      byInstance: new Map(),
      rows: [],
    }));
    const { at } = getOrAdd(draft.columns, resolved.oid, () => ({ resolved, at: draft.columns.size }));
    let row = draft.byInstance.get(instance);
    // In a log of traps the same instance comes again, and gets a row for each time.
    if (!row || row.cells[at] !== undefined) {
      const { index, problem } = decodeInstance(draft.first.table?.index ?? [], instance);
      row = { instance, index: index?.map((part) => part.value), problem, cells: [] };
      draft.byInstance.set(instance, row);
      draft.rows.push(row);
    }
    row.cells[at] = value;
  }

  finish(): WalkReport {
    const modules = new Map<string, WalkReport['modules'][number]>();
    for (const [{ module, rev }, count] of this.counts) {
      const entry = getOrAdd(modules, module, () => ({ module, rev, objects: 0, values: 0 }));
      entry.objects++;
      entry.values += count;
    }
    return {
      ...this.report,
      tables: [...this.drafts.values()].map(finishTable).toSorted((a, b) => compareOids(a.oid, b.oid)),
      modules: [...modules.values()].toSorted((a, b) => compareText(a.module, b.module)),
      subtrees: [...this.subtrees.values()].toSorted((a, b) => compareOids(a.oid, b.oid)),
    };
  }
}

/** A column's OID with no value, from a bare list, is listed with its index beside it. */
function describeInstance({ table }: ResolvedObject, instance: string): string {
  if (!table || !instance) return instance;
  const { index, problem } = decodeInstance(table.index, instance);
  return index?.map(({ name, value }) => `${name} ${value}`).join(', ') ?? `${instance} (${problem})`;
}

function finishTable({ first, columns, rows }: Draft): WalkTable {
  const ordered = [...columns.values()].toSorted((a, b) => compareOids(a.resolved.oid, b.resolved.oid));
  for (const row of rows) row.cells = ordered.map(({ at }) => row.cells[at]);
  const { oid = '', name = '', index = [] } = first.table ?? {};
  return {
    ...namedOf(first),
    name,
    oid,
    index: index.map((part) => ({
      name: part.name,
      module: part.module,
      rev: part.module === first.module ? first.rev : undefined,
    })),
    columns: ordered.map(({ resolved }) => namedOf(resolved)),
    rows: rows.toSorted((a, b) => compareOids(a.instance, b.instance)),
  };
}
