/** What the rows of a walk's tables are called. */
import { getOrAdd, groupBy } from '../model/arrays';
import { type IndexColumn, qualified } from '../model/resolved-module';
import type { NameColumn } from '../model/row-names';
import { decodeInstance } from './instance';
import { type NamingColumn, chooseNamingColumn, nameIn } from './naming-column';
import type { ResolvedObject } from './resolved-object';
import type { Value } from './value';
import type { Reading } from './walk';

/** A table, as far as the walk has it. */
type Table = NonNullable<ResolvedObject['table']> & {
  module: string;
  columns: Set<ResolvedObject>;
  instances: Set<string>;
};

/** Stands for a cell that has two values, as where two devices' walks follow each other. Neither is safe to show. */
const CONFLICT: Value = { form: 'absent', text: '' };

/**
 * Gives the name of a reading's row, or undefined for a scalar and for a row that has only numbers. Rows of one table
 * that have the same name get the arcs in which their instances differ: "Fan #1" and "Fan #2".
 */
export function rowNamer(readings: readonly Reading[]): (reading: Reading) => string | undefined {
  const names = new RowNames(readings);
  const tables = new Map<string, Map<string, string>>();
  return ({ resolved, instance, trap }) => {
    const oid = trap ? undefined : resolved?.table?.oid;
    return oid && getOrAdd(tables, oid, () => numbered(names.ofTable(oid))).get(instance);
  };
}

function numbered(names: ReadonlyMap<string, string>): Map<string, string> {
  const unique = new Map(names);
  for (const [name, instances] of groupBy(names.keys(), (instance) => names.get(instance))) {
    if (instances.length === 1) continue;
    const rows = instances.map((instance) => instance.split('.'));
    const isShared = rows[0].map((arc, at) => rows.every((arcs) => arcs[at] === arc));
    for (const arcs of rows) unique.set(arcs.join('.'), `${name} #${arcs.filter((_, at) => !isShared[at]).join('.')}`);
  }
  return unique;
}

/** The names as the device gives them, for a place that also shows the index. */
export class RowNames {
  private readonly tables = new Map<string, Table>();
  /** By the column's OID, and then by instance. */
  private readonly answers = new Map<string, Map<string, Value>>();
  private readonly byIndex: Map<string, Table[]>;
  private readonly namingColumns = new Map<Table, { own: NamingColumn | undefined }>();
  private readonly namesByIndexValues = new Map<Table, Map<string, string>>();
  private readonly rowNames = new Map<string, Map<string, string>>();

  constructor(readings: readonly Reading[]) {
    for (const { resolved, instance, raw, trap } of readings) {
      if (!resolved?.table || !instance || !raw || raw.form === 'absent' || trap) continue;
      const { table: known, module } = resolved;
      const table = getOrAdd(this.tables, known.oid, () => ({
        ...known,
        module,
        columns: new Set(),
        instances: new Set(),
      }));
      table.columns.add(resolved);
      table.instances.add(instance);
      if (raw.form === 'integer' && resolved.names.length === 0) continue;
      const column = getOrAdd(this.answers, resolved.oid, () => new Map<string, Value>());
      const earlier = column.get(instance);
      column.set(instance, earlier && nameIn(earlier) !== nameIn(raw) ? CONFLICT : raw);
    }
    this.byIndex = groupBy([...this.tables.values()], (table) => indexKey(table, table.index));
  }

  /** The name of the interface, entity or the like that has this number. */
  ofNumber(columns: readonly NameColumn[], number: string): string | undefined {
    const names = columns.flatMap(({ oid }) => nameIn(this.answers.get(oid)?.get(number)) ?? []);
    // Some agents give an entity's number again as its name.
    return names.find((name) => !/^\d+$/.test(name)) ?? names.at(0);
  }

  /** By instance, for the table whose row has this OID. */
  ofTable(oid: string): ReadonlyMap<string, string> {
    return getOrAdd(this.rowNames, oid, () => {
      const table = this.tables.get(oid);
      return table ? this.nameRows(table) : new Map();
    });
  }

  private nameRows(table: Table): Map<string, string> {
    const own = this.namingColumn(table);
    const pointer = [...table.columns].find(
      ({ names, object }) => names.length > 0 && !table.index.some(({ name }) => name === object.name),
    );
    const namersOfParts = table.index.map((_, at) => this.partNamer(table, at));
    // ifTable and entPhysicalTable have several names, and the standard one is the same in every table.
    const isStandard = table.indexNames.length === 1 && table.indexNames[0].some(({ oid }) => oid === own?.column.oid);
    const names = new Map<string, string>();
    for (const instance of table.instances) {
      const values = indexValues(table, instance);
      const parts = values.map((_, at) => namersOfParts[at](values));
      const ownName = isStandard ? undefined : own?.names.get(instance);
      const number = pointer && this.answers.get(pointer.oid)?.get(instance);
      const pointedTo = pointer && number?.form === 'integer' ? this.ofNumber(pointer.names, number.digits) : undefined;
      const byIndex = joinNames(parts);
      // A name that repeats, such as "Temperature" under each port, needs what the index says before it.
      const isPartial = ownName && own?.column.promise === 'name';
      const name =
        (own?.isGood && ownName) ||
        (isPartial ? joinNames([byIndex ?? pointedTo, ownName]) : (byIndex ?? pointedTo ?? ownName));
      if (name) names.set(instance, name);
    }
    return names;
  }

  private namingColumn(table: Table): NamingColumn | undefined {
    return getOrAdd(this.namingColumns, table, () => ({
      own: chooseNamingColumn(table.textColumns, (oid) => this.answers.get(oid)),
    })).own;
  }

  /** Names one part of an index: by a standard column, by the table that the part comes from, or as the text that it is. */
  private partNamer(table: Table, at: number): (values: string[]) => string | undefined {
    const standard = table.indexNames[at];
    if (standard.length > 0) return (values) => this.ofNumber(standard, values[at]);
    const part = table.index[at];
    if (part.syntax?.base === 'OCTET STRING')
      return (values) =>
        /\p{L}/u.test(values[at]) && !HEX.test(values[at]) ? values[at].replace(/^"(.*)"$/, '$1') : undefined;
    for (let from = 0; from <= at; from++) {
      const other = this.tableNaming(table, table.index.slice(from, at + 1));
      if (!other) continue;
      const names = this.byIndexValues(other);
      return (values) => names.get(JSON.stringify(values.slice(from, at + 1)));
    }
    return () => undefined;
  }

  /** Another table with these parts as its index, and a good name for its rows. */
  private tableNaming(table: Table, parts: readonly IndexColumn[]): Table | undefined {
    // Vendors use one index object for unrelated tables, so one that does not define it must have the very same rows.
    const hasSameRows = ({ instances }: Table): boolean =>
      instances.size === table.instances.size && [...instances].every((instance) => table.instances.has(instance));
    const named = (this.byIndex.get(indexKey(table, parts)) ?? []).filter(
      (other) => other !== table && this.namingColumn(other)?.isGood,
    );
    return (
      named.find(({ definesIndex }) => definesIndex) ??
      named.find((other) => this.namingColumn(other)?.column.promise === 'name' && hasSameRows(other))
    );
  }

  private byIndexValues(table: Table): Map<string, string> {
    return getOrAdd(this.namesByIndexValues, table, () => {
      const names = [...(this.namingColumn(table)?.names ?? [])];
      return new Map(names.map(([instance, name]) => [JSON.stringify(indexValues(table, instance)), name]));
    });
  }
}

/** An address or other octets, as an index shows them. */
const HEX = /^(?:0x[\da-f]*|[\da-f]{0,4}(?:[: -][\da-f]{0,4})+)$/i;

function indexKey({ module }: Table, parts: readonly IndexColumn[]): string {
  return parts.map((part) => qualified({ module: part.module ?? module, name: part.name })).join();
}

/** Empty where the instance does not fit the index. */
function indexValues({ index }: Table, instance: string): string[] {
  return decodeInstance(index, instance).index?.map(({ value }) => value) ?? [];
}

/** Leaves out a name that another one repeats, as "Slot 1 Fan 2" does "Slot 1". */
function joinNames(parts: readonly (string | undefined)[]): string | undefined {
  const names = [...new Set(parts)].filter((part) => part !== undefined);
  return names.filter((name) => !names.some((other) => other !== name && other.includes(name))).join(' ') || undefined;
}
