/** A plan as snmp_exporter's metrics, for its own file and for its generator's. */
import { compareOids, isBelow, lastArc, parentOid, pathOf } from '../model/oid';
import {
  type Label,
  type Metric,
  type MetricKind,
  type Plan,
  type Remark,
  type Table,
  identifier,
  qualifiedName,
} from './plan';
import { type IndexLayout, arcsByLabel, enumValues, layoutOf } from './prometheus-index';

export interface Exported {
  metric: Metric;
  type: string;
  /** Set where it is got and not walked. */
  instances: string[] | undefined;
  table: Table | undefined;
  layout: IndexLayout | undefined;
  /** `sources` are the labels of the index that each is looked up by. */
  lookups: { label: Label; sources: string[] }[];
}

export const AUTHS = { public_v2: { community: 'public', version: 2 } };

const TYPES: Record<MetricKind, string> = {
  counter: 'counter',
  gauge: 'gauge',
  ticks: 'gauge',
  enum: 'EnumAsInfo',
  float: 'Float',
  bits: 'Bits',
  text: 'DisplayString',
  mac: 'PhysAddress48',
  ipv4: 'InetAddressIPv4',
  ipv6: 'InetAddressIPv6',
  inet: 'InetAddress',
  date: 'DateAndTime',
  oid: 'OctetString',
  octets: 'OctetString',
};
/** A state set has a series for each value. */
const MOST_STATES = 8;

export function moduleName({ name }: Plan): string {
  return /^[a-z][\w-]*$/.test(name) ? name : identifier(name).toLowerCase();
}

export function exportedOf(plan: Plan): { exported: Exported[]; leftOut: Remark[]; adapted: Remark[] } {
  const exported: Exported[] = [];
  const adapted: Remark[] = [];
  const leftOut = plan.notifications.map(({ resolved }) => ({
    name: qualifiedName(resolved),
    reason: 'snmp_exporter does not receive notifications',
  }));
  const parts = [
    ...plan.singles.map(({ metric, instances, table }) => ({ metrics: [metric], instances, table })),
    ...plan.tables.map((table) => ({ metrics: table.columns, instances: undefined, table })),
  ];
  const oids = new Set(parts.flatMap(({ metrics }) => metrics.map(({ resolved }) => resolved.oid)));
  for (const { metrics, instances, table } of parts) {
    const answered = metrics[0].answers && [...new Set(metrics.flatMap(({ answers }) => [...(answers?.keys() ?? [])]))];
    const layout = table && layoutOf(table, instances ?? answered);
    if (table && layout?.reason) adapted.push({ name: table.name, reason: layout.reason });
    for (const metric of metrics) {
      const { oid } = metric.resolved;
      const outer = pathOf(oid).find((above) => above !== oid && oids.has(above));
      const reason =
        table && !layout ? 'its index cannot be made into labels' : outer && `it lies below the metric ${outer}`;
      if (reason) leftOut.push({ name: qualifiedName(metric.resolved), reason });
      else
        exported.push({
          metric,
          type: typeOf(metric, layout),
          instances,
          table,
          layout,
          lookups: table && layout ? lookupsOf(table, layout) : [],
        });
    }
  }
  return { exported, leftOut, adapted };
}

/** The OIDs that the exporter must walk and get: the metrics' own, and those that their labels are read from. */
export function requestsOf(exported: readonly Exported[]): { walk: Set<string>; get: Set<string> } {
  const walk = new Set<string>();
  const get = new Set<string>();
  for (const { metric, instances, table, layout, lookups } of exported) {
    const oids = [metric.resolved.oid, addressTypeOid(metric) ?? []].flat();
    if (!instances) {
      for (const oid of oids) walk.add(table?.isWhole ? table.oid : oid);
      for (const { label } of lookups) walk.add(label.oid);
    }
    for (const instance of instances ?? []) {
      for (const oid of oids) get.add(instance ? `${oid}.${instance}` : oid);
      const arcs = arcsByLabel(layout?.indexes ?? [], instance);
      for (const { label, sources } of lookups)
        get.add([label.oid, ...sources.flatMap((source) => arcs.get(source) ?? [])].join('.'));
    }
  }
  const isWalked = (oid: string): boolean => pathOf(parentOid(oid)).some((above) => walk.has(above));
  const needed = (oids: Set<string>): Set<string> =>
    new Set([...oids].filter((oid) => !isWalked(oid)).toSorted(compareOids));
  return { walk: needed(walk), get: needed(get) };
}

/** The exporter makes a series of every value that it fetches of a metric's column, also of one fetched for a label. */
export function extraRowWarnings(exported: readonly Exported[]): string[] {
  const { walk, get } = requestsOf(exported);
  return exported
    .filter(({ metric: { resolved }, instances, table }) => {
      if (!table || !instances) return false;
      const rows = [...get].filter((oid) => isBelow(oid, resolved.oid));
      return walk.has(resolved.oid) || rows.length > instances.length;
    })
    .map(({ metric }) => `${metric.name} will have more rows than you chose, as other metrics take a label from it.`);
}

function typeOf(metric: Metric, layout: IndexLayout | undefined): string {
  const { kind, name, values, resolved } = metric;
  if (kind === 'float' && resolved.types.includes('Double')) return 'Double';
  if (kind === 'inet' && !addressTypeOid(metric)) return 'OctetString';
  if (kind !== 'enum' && kind !== 'bits') return TYPES[kind];
  // Both add a label of the metric's own name.
  if (!enumValues(values) || layout?.indexes.some(({ labelname }) => labelname === name))
    return kind === 'enum' ? 'gauge' : 'OctetString';
  const isState = /Stat(?:us|e)/.test(name) && !resolved.types.includes('RowStatus') && values.length <= MOST_STATES;
  return kind === 'enum' && isState ? 'EnumAsStateSet' : TYPES[kind];
}

/** With an empty suffix, the number has the metric's own name. A text that does not match gives no sample. */
export function regexExtractsOf({ numberText, real }: Metric): object | undefined {
  if (real?.series.some(({ formula }) => formula?.kind === 'lastPercentage'))
    return { '': [{ regex: String.raw`(?s)^.*?([\d.]+) ?%[^%]*$`, value: '$1' }] };
  return numberText && { '': [{ regex: numberText.pattern, value: '$1' }] };
}

/** The exporter looks for an InetAddress's type in the object just before it. */
export function addressTypeOid({ kind, resolved }: Metric): string | undefined {
  const before = `${parentOid(resolved.oid)}.${Number(lastArc(resolved.oid)) - 1}`;
  return kind === 'inet' && resolved.companions.addressType?.oid === before ? before : undefined;
}

function lookupsOf({ labels }: Table, { indexes, places }: IndexLayout): Exported['lookups'] {
  const taken = new Set(indexes.map(({ labelname }) => labelname));
  return labels.flatMap((label) => {
    const used = [...new Set(label.parts.map((part) => places.findIndex((own) => own.includes(part))))];
    // A label of the exporter may take two parts of the index, and a lookup must then want both.
    if (
      used.includes(-1) ||
      used.flatMap((at) => places[at]).length !== label.parts.length ||
      taken.has(identifier(label.name))
    )
      return [];
    taken.add(identifier(label.name));
    return { label, sources: used.map((at) => indexes[at].labelname) };
  });
}
