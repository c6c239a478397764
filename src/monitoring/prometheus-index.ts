/** A table's index as snmp_exporter's labels. A wrong one makes two rows one series, which fails the whole scrape. */
import { encodingOf } from '../model/index-encoding';
import { toArcs } from '../model/oid';
import type { IndexColumn } from '../model/resolved-module';
import { toText } from '../translate/octets';
import { kindByMib } from './metric-kind';
import { type Table, identifier, uniqueNames } from './plan';

/** As snmp.yml spells it. */
export interface Index {
  labelname: string;
  type: string;
  fixed_size?: number;
  implied?: true;
  enum_values?: Record<number, string>;
}

export interface IndexLayout {
  indexes: Index[];
  /** For each label, the places of the parts of the MIB's index that it takes. Empty where it follows no MIB. */
  places: number[][];
  /** How the device departs from the MIB. */
  reason?: string;
}

interface Choice {
  index: Index;
  places: number[];
}

/** The lengths that the exporter knows for InetAddressType's ipv4(1) and ipv6(2). */
const INET_LENGTHS = [undefined, 4, 16];
const MOST_TRIED = 500;

/** The MIB's own layout, or with a walk the nearest to it that fits every row. Undefined if there is none. */
export function layoutOf(table: Table, instances: readonly string[] | undefined): IndexLayout | undefined {
  const rows = instances?.map(toArcs);
  let tried = 0;
  for (const choices of table.index.length > 0 ? layoutsFrom(table, 0) : []) {
    const unique = uniqueNames();
    const indexes = choices.map(({ index }) => ({ ...index, labelname: unique(identifier(index.labelname)) }));
    if (!rows || fits(indexes, rows))
      return {
        indexes,
        places: choices.map(({ places }) => places),
        reason: tried > 0 ? 'its instances do not quite follow its INDEX' : undefined,
      };
    tried++;
    if (tried === MOST_TRIED) break;
  }
  const plain = rows && plainIndexes(rows);
  return (
    plain && {
      indexes: plain,
      places: [],
      reason: 'its instances do not fit its INDEX, so they are labelled as they are',
    }
  );
}

function* layoutsFrom(table: Table, at: number): Generator<Choice[]> {
  if (at === table.index.length) return yield [];
  for (const choice of choicesAt(table, at)) {
    for (const rest of layoutsFrom(table, at + choice.places.length)) yield [choice, ...rest];
  }
}

/** The ways to read the part at one place, the MIB's first. */
function choicesAt({ index, readableIndex }: Table, at: number): Choice[] {
  const column = index[at];
  const next = index.at(at + 1);
  const single = indexesFor(column, readableIndex.includes(column.name), at === index.length - 1).map((each) => ({
    index: each,
    places: [at],
  }));
  if (!column.types.includes('InetAddressType') || !next?.types.includes('InetAddress')) return single;
  const encoding = encodingOf(next);
  const types = ['InetAddress', 'InetAddressMissingSize'];
  if (encoding?.form === 'octets' && !encoding.counted) types.reverse();
  return [...types.map((type) => ({ index: { labelname: next.name, type }, places: [at, at + 1] })), ...single];
}

function indexesFor(column: IndexColumn, isReadable: boolean, isLast: boolean): Index[] {
  const labelname = column.name;
  const encoding = encodingOf(column);
  if (!encoding) return [];
  if (encoding.form === 'integer') {
    // The generator gives an object one type, and as a metric this one would repeat its own label.
    const labels = isReadable ? undefined : enumValues(column.syntax?.values);
    return [labels ? { labelname, type: 'EnumAsInfo', enum_values: labels } : { labelname, type: 'gauge' }];
  }
  // An SMIv1 NetworkAddress is a 1 and four octets, as is an IPv4 InetAddress with its type and no length.
  if (encoding.form === 'network-address')
    return ['InetAddressMissingSize', 'InetAddressIPv4'].map((type) => ({ labelname, type }));
  const kind = kindByMib(column);
  const fixed = { mac: [6, 'PhysAddress48'], ipv4: [4, 'InetAddressIPv4'], ipv6: [16, 'InetAddressIPv6'] }[
    kind as string
  ];
  const own = encoding.length ? { fixed_size: encoding.length } : encoding.counted ? {} : { implied: true as const };
  const shapes = [own, {}, ...(isLast ? [{ implied: true as const }] : [])];
  const strings = shapes.flatMap((shape) =>
    (kind === 'text' ? ['DisplayString', 'OctetString'] : ['OctetString']).map((type) => ({
      labelname,
      type,
      ...shape,
    })),
  );
  return fixed && fixed[0] === encoding.length
    ? [{ labelname, type: String(fixed[1]), fixed_size: kind === 'ipv4' ? undefined : encoding.length }, ...strings]
    : strings;
}

/** Undefined if there are none, or if two numbers have one label and so would be one series. */
export function enumValues(
  values: readonly { name: string; value: number }[] = [],
): Record<number, string> | undefined {
  const isUsable = values.length > 0 && new Set(values.map(({ name }) => name)).size === values.length;
  return isUsable ? Object.fromEntries(values.map(({ name, value }) => [value, name])) : undefined;
}

/** Whether the exporter would take each instance whole, and give no two the same labels. */
function fits(indexes: readonly Index[], rows: readonly number[][]): boolean {
  const series = new Set<string>();
  for (const row of rows) {
    const rest = [...row];
    const labels = indexes.map((index) => takeLabel(index, rest));
    if (labels.includes(undefined) || rest.length > 0) return false;
    series.add(labels.join(' '));
  }
  return series.size === rows.length;
}

/** The arcs of an instance that each label takes. */
export function arcsByLabel(indexes: readonly Index[], instance: string): Map<string, number[]> {
  const rest = toArcs(instance);
  return new Map(
    indexes.map((index) => {
      const before = [...rest];
      takeLabel(index, rest);
      return [index.labelname, before.slice(0, before.length - rest.length)];
    }),
  );
}

function takeLabel({ type, fixed_size: size, implied }: Index, arcs: number[]): string | undefined {
  const octets = (count: number | undefined): number[] | undefined =>
    count !== undefined && count <= arcs.length ? arcs.splice(0, count) : undefined;
  let taken: number[] | undefined;
  if (type === 'gauge' || type === 'EnumAsInfo') return octets(1)?.join();
  if (type === 'InetAddress') {
    const length = INET_LENGTHS[arcs[0]] ?? arcs[1];
    taken = arcs[1] === length ? octets(2 + length) : undefined;
  } else if (type === 'InetAddressMissingSize') {
    taken = octets(1 + (INET_LENGTHS[arcs[0]] ?? arcs.length - 1));
  } else {
    taken = octets(type === 'InetAddressIPv4' ? 4 : implied ? arcs.length : (size ?? arcs.shift()));
  }
  // Only an OID's arcs may pass 255. The exporter keeps their low bytes.
  if (!taken || (type !== 'OctetString' && taken.some((arc) => arc > 255))) return undefined;
  return type === 'DisplayString' ? toText(taken) : taken.map((arc) => arc % 256).join();
}

/** A label for each arc, or where the rows differ in length one for them all, in hex. */
function plainIndexes(rows: readonly number[][]): Index[] | undefined {
  if (rows.every(({ length }) => length === rows[0].length))
    return rows[0].map((_, at) => ({ labelname: `index${at + 1}`, type: 'gauge' }));
  const whole: Index[] = [{ labelname: 'index', type: 'OctetString', implied: true }];
  return fits(whole, rows) ? whole : undefined;
}
