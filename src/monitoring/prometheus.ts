/** snmp_exporter's snmp.yml. It keeps to the fields that 0.21 knows too, so a module can be lifted out for that. */
import { toYaml } from '../export/yaml';
import { compareOids } from '../model/oid';
import { listSome } from '../model/text';
import { helpOf } from './help';
import { type Plan, type ConfigFile, identifier, orNothing } from './plan';
import { enumValues } from './prometheus-index';
import {
  AUTHS,
  type Exported,
  exportedOf,
  extraRowWarnings,
  moduleName,
  regexExtractsOf,
  requestsOf,
} from './prometheus-metrics';

export function writePrometheus(plan: Plan): ConfigFile {
  const { exported, leftOut, adapted } = exportedOf(plan);
  const { walk, get } = requestsOf(exported);
  const module = {
    walk: orNothing([...walk]),
    get: orNothing([...get]),
    metrics: exported.toSorted((a, b) => compareOids(a.metric.resolved.oid, b.metric.resolved.oid)).map(metricOf),
  };
  const text = toYaml({ auths: AUTHS, modules: { [moduleName(plan)]: module } }, { numberKeysIn: 'enum_values' });
  return {
    text: `# For snmp_exporter 0.23 or later. Written by MIB Atlas.\n${text}`,
    leftOut,
    adapted,
    warnings: extraRowWarnings(exported),
  };
}

function metricOf({ metric, type, instances, table, layout, lookups }: Exported): object {
  const { oid } = metric.resolved;
  const polled = table && instances ? listSome(instances.map((instance) => `${oid}.${instance}`)) : oid;
  return {
    name: metric.name,
    oid,
    type,
    help: `${helpOf(metric, false)} - ${polled}`,
    indexes: layout?.indexes,
    lookups: orNothing(
      lookups.map(({ label, sources }) => ({
        labels: sources,
        labelname: identifier(label.name),
        oid: label.oid,
        type: 'DisplayString',
      })),
    ),
    regex_extracts: regexExtractsOf(metric),
    enum_values: /^(?:Enum|Bits)/.test(type) ? enumValues(metric.values) : undefined,
  };
}
