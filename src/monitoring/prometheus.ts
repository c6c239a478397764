/** snmp_exporter's snmp.yml. It keeps to the fields that 0.21 knows too, so a module can be lifted out for that. */
import { toYaml } from '../export/yaml';
import { compareOids, parentOid } from '../model/oid';
import { helpOf } from './help';
import { type Plan, type Written, identifier, orNothing } from './plan';
import { enumValues } from './prometheus-index';
import { AUTHS, type Exported, addressTypeOid, exportedOf, moduleName } from './prometheus-metrics';

export function writePrometheus(plan: Plan): Written {
  const { exported, leftOut, adapted } = exportedOf(plan);
  const [walk, get] = [new Set<string>(), new Set<string>()];
  for (const { metric, instances, table, lookups } of exported) {
    for (const oid of [metric.resolved.oid, addressTypeOid(metric) ?? []].flat()) {
      if (instances) for (const instance of instances) get.add(instance ? `${oid}.${instance}` : oid);
      else walk.add(table?.isWhole ? table.oid : oid);
    }
    for (const { label } of lookups) walk.add(label.oid);
  }
  const module = {
    walk: orNothing([...walk].filter((oid) => !walk.has(parentOid(oid))).toSorted(compareOids)),
    get: orNothing([...get].toSorted(compareOids)),
    metrics: exported.toSorted((a, b) => compareOids(a.metric.resolved.oid, b.metric.resolved.oid)).map(metricOf),
  };
  const text = toYaml({ auths: AUTHS, modules: { [moduleName(plan)]: module } }, { numberKeysIn: 'enum_values' });
  return { text: `# For snmp_exporter 0.23 or later. Written by MIB Atlas.\n${text}`, leftOut, adapted };
}

function metricOf({ metric, type, layout, lookups }: Exported): object {
  const { oid } = metric.resolved;
  return {
    name: metric.name,
    oid,
    type,
    help: `${helpOf(metric, false)} - ${oid}`,
    indexes: layout?.indexes,
    lookups: orNothing(
      lookups.map(({ label, sources }) => ({
        labels: sources,
        labelname: identifier(label.name),
        oid: label.oid,
        type: 'DisplayString',
      })),
    ),
    enum_values: /^(?:Enum|Bits)/.test(type) ? enumValues(metric.values) : undefined,
  };
}
