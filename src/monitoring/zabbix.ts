/** A template in the YAML of Zabbix 6.0, which later versions import too. Zabbix wants every number as a string. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { toYaml } from '../export/yaml';
import { getOrAdd, groupBy } from '../model/arrays';
import { formatBytes } from '../model/text';
import {
  type Metric,
  type Notification,
  type Plan,
  type Table,
  type ConfigFile,
  identifier,
  isNumber,
  joinableLabels,
  orNothing,
  uniqueNames,
} from './plan';
import { asText, readingOf } from './zabbix-item';
import { RecommendedParts } from './zabbix-recommended';
import { trapPattern } from './zabbix-trap';

/** The group that every installation has. */
const GROUP = { uuid: '7df96b18c230490a9a0a9e2307226338', name: 'Templates' };
const LONGEST_MAPPING = 64;
/** PHP's default `upload_max_filesize`, 2M. */
const LARGEST_UPLOAD = 2 * 2 ** 20;

export function writeZabbix(plan: Plan): ConfigFile {
  const template = new Template(
    plan.name
      .replace(/[^\w. -]+/g, '_')
      .trim()
      .slice(0, 128),
  );
  const parts = plan.inRealUnits ? new RecommendedParts(plan, template) : undefined;
  const polled =
    parts?.items() ??
    plan.singles.flatMap(({ metric, instances, table }) =>
      instances.map((instance) =>
        table
          ? template.item(metric, instance, `${metric.name}[${instance}]`, ` [${instance}]`)
          : template.item(metric, instance, metric.name, ''),
      ),
    );
  const items = [...polled, ...plan.notifications.map((notification) => template.trap(notification))];
  const rules = parts?.rules() ?? plan.tables.flatMap((table) => template.rules(table));
  const { name } = template;
  const own = {
    uuid: template.uuid('template'),
    template: name,
    name,
    description: 'Written by MIB Atlas.',
    groups: [{ name: GROUP.name }],
    items: orNothing(items),
    discovery_rules: orNothing(rules),
    valuemaps: orNothing([...template.valueMaps.values()]),
  };
  const text = toYaml({ zabbix_export: { version: '6.0', groups: [GROUP], templates: [own] } });
  const size = utf8ToBytes(text).length;
  const tooLarge = `The template is ${formatBytes(size)}, over the 2 MB that PHP usually allows an upload. Choose fewer objects, or raise upload_max_filesize and post_max_size for Zabbix's frontend.`;
  return { text, leftOut: [], warnings: size > LARGEST_UPLOAD ? [tooLarge] : [] };
}

class Template {
  /** By their mappings, so that objects of one type share a map. */
  readonly valueMaps = new Map<string, { uuid: string; name: string; mappings: object[] }>();
  private readonly uniqueMapName = uniqueNames();

  constructor(readonly name: string) {}

  /** The same for the same part of the same template, so that a new import updates it. Zabbix accepts only version 4. */
  uuid(part: string): string {
    const bytes = sha256(utf8ToBytes(`${this.name}\n${part}`)).slice(0, 16);
    bytes[6] = 0x40 | (bytes[6] & 0x0f);
    bytes[8] = 0x80 | (bytes[8] & 0x3f);
    return bytesToHex(bytes);
  }

  item(metric: Metric, instance: string, key: string, row: string, rule = ''): object {
    const { resolved } = metric;
    return {
      uuid: this.uuid(`item ${rule} ${key}`),
      name: `${asText(resolved.object.name).slice(0, 128)}${row}`,
      type: 'SNMP_AGENT',
      snmp_oid: instance ? `${resolved.oid}.${instance}` : resolved.oid,
      key,
      ...readingOf(metric),
      valuemap: metric.kind === 'enum' ? { name: this.valueMap(metric) } : undefined,
      tags: [{ tag: 'mib', value: asText(resolved.module) }],
    };
  }

  trap(notification: Notification): object {
    const { oid, module, object } = notification.resolved;
    return {
      uuid: this.uuid(`trap ${oid}`),
      name: `Trap ${asText(object.name).slice(0, 128)}`,
      type: 'SNMP_TRAP',
      key: `snmptrap["${trapPattern(notification)}"]`,
      delay: '0',
      trends: '0',
      value_type: 'LOG',
      description: object.description && asText(object.description),
      tags: [{ tag: 'mib', value: asText(module) }],
    };
  }

  /** An item for a cell that the device lacks is "not supported", so columns that have other rows get a rule of their own. */
  rules(table: Table): object[] {
    const groups = [
      ...groupBy(table.columns, ({ answers }) => [...(answers?.keys() ?? [])].toSorted().join()).values(),
    ];
    const largest = groups.reduce((a, b) => (b.length > a.length ? b : a));
    return groups.map((columns) =>
      this.rule(table, columns, columns === largest ? table.name : `${table.name}.${columns[0].name}`),
    );
  }

  private rule(table: Table, columns: Metric[], name: string): object {
    // Agents often leave out the index objects, and the obsolete columns.
    const isSafe = ({ resolved: { object }, kind }: Metric): boolean =>
      isNumber(kind) &&
      !table.readableIndex.includes(object.name) &&
      !/obsolete|deprecated|optional/.test(object.status ?? '');
    const probe = columns.find(isSafe) ?? columns[0];
    const rows = [...(probe.answers?.keys() ?? [])];
    // Discovery joins columns by their whole instance.
    const label = joinableLabels(table).find(({ answers }) => rows.every((row) => answers?.has(row)));
    const macro = label && `{#${identifier(label.name).toUpperCase()}}`;
    const key = `${name}.discovery`;
    return {
      uuid: this.uuid(`rule ${key}`),
      name: `${name} discovery`,
      type: 'SNMP_AGENT',
      snmp_oid: `discovery[{#SNMPVALUE},${probe.resolved.oid}${label ? `,${macro},${label.oid}` : ''}]`,
      key,
      delay: '1h',
      // The label's column may have more rows than these.
      filter: label && { conditions: [{ macro: '{#SNMPVALUE}', operator: 'EXISTS', formulaid: 'A' }] },
      item_prototypes: columns.map((metric) =>
        this.item(
          metric,
          '{#SNMPINDEX}',
          `${metric.name}[{#SNMPINDEX}]`,
          `${macro ? ` ${macro}` : ''} [{#SNMPINDEX}]`,
          key,
        ),
      ),
    };
  }

  valueMap({ name: own, values, resolved }: Metric): string {
    const mappings = values.map(({ name, value }) => ({
      value: String(value),
      newvalue: asText(name).slice(0, LONGEST_MAPPING),
    }));
    return getOrAdd(this.valueMaps, JSON.stringify(mappings), () => {
      const type = resolved.types.length > 1 ? identifier(resolved.types[0]) : own;
      const name = this.uniqueMapName(type.slice(0, LONGEST_MAPPING - 6));
      return { uuid: this.uuid(`map ${name}`), name, mappings };
    }).name;
  }
}
