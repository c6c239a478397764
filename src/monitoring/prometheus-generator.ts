/** The generator.yml that makes snmp_exporter's generator write the same metrics. */
import { toYaml } from '../export/yaml';
import { uniqueBy } from '../model/arrays';
import { compareOids } from '../model/oid';
import { type Plan, type Remark, type ConfigFile, orNothing, qualifiedName } from './plan';
import {
  AUTHS,
  type Exported,
  addressTypeOid,
  exportedOf,
  extraRowWarnings,
  moduleName,
  regexExtractsOf,
} from './prometheus-metrics';

/** What the generator makes of each kind of number. */
const FOUND: Record<string, string> = {
  Counter32: 'counter',
  Counter64: 'counter',
  INTEGER: 'gauge',
  Integer32: 'gauge',
  Unsigned32: 'gauge',
  Gauge32: 'gauge',
  TimeTicks: 'gauge',
};

export function writeGenerator(plan: Plan): ConfigFile {
  const all = exportedOf(plan);
  const leftOut: Remark[] = [...all.leftOut];
  const exported = all.exported.filter((each) => {
    const reason = reasonAgainst(each);
    if (reason) leftOut.push({ name: qualifiedName(each.metric.resolved), reason });
    return !reason;
  });
  const walk = exported.flatMap(({ metric, instances, table }) =>
    [metric.resolved.oid, addressTypeOid(metric) ?? []]
      .flat()
      .flatMap((oid) => (table && instances ? instances.map((instance) => `${oid}.${instance}`) : oid)),
  );
  const lookups = exported.flatMap(({ table, lookups: own }) =>
    own.map(({ label }) => ({ source_indexes: label.parts.map((at) => table?.index[at].name), lookup: label.name })),
  );
  const module = {
    walk: [...new Set(walk)].toSorted(compareOids),
    lookups: orNothing(uniqueBy(lookups, (lookup) => JSON.stringify(lookup))),
    overrides: Object.fromEntries(exported.flatMap(overridesOf)),
  };
  const text = toYaml({ auths: AUTHS, modules: { [moduleName(plan)]: module } });
  return {
    text: `# For the generator of snmp_exporter 0.23 or later, which needs the MIBs. Written by MIB Atlas.\n${text}`,
    leftOut,
    warnings: extraRowWarnings(exported),
  };
}

function reasonAgainst({ layout, table, instances }: Exported): string | undefined {
  if (!table) return instances?.[0] === '0' ? undefined : 'the generator polls a scalar only at .0';
  // SMIv1 may give a type in place of an index object. The generator knows only INTEGER there.
  if (table.index.some(({ name, syntax }) => name === syntax?.base && name !== 'INTEGER'))
    return 'the generator cannot read an index that is a type and not an object';
  const takesType = (places: number[]): boolean =>
    places.length < 2 || table.index[places[0]].types[0] === 'InetAddressType';
  if (layout && !layout.places.every(takesType))
    return "the generator cannot read an address in an index after a vendor's own type";
  return layout?.reason && 'the generator takes an index from the MIB, which this device does not follow';
}

/** The generator finds counters, gauges and bits by itself, and is told every other type. */
function overridesOf({ metric, type, table, layout, lookups }: Exported): [string, object][] {
  const isFound = type === 'Bits' || type === FOUND[metric.resolved.syntax?.base ?? ''];
  const parts = (layout?.indexes ?? []).map((index, at) => [
    table?.index[layout?.places[at].at(-1) ?? 0].name ?? '',
    index.type,
  ]);
  const types = [
    ...parts.filter(([, own]) => own !== 'gauge'),
    ...lookups.map(({ label }) => [label.name, 'DisplayString']),
  ];
  const overrides = types.map(([name, own]): [string, object] => [name, { type: own }]);
  if (isFound) return overrides;
  return [[metric.resolved.object.name, { type, regex_extracts: regexExtractsOf(metric) }], ...overrides];
}
