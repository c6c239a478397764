/** Telegraf's `inputs.snmp`. With a name and a numeric OID for each field, and none for a table, it needs no MIB. */
import { stringify } from 'smol-toml';
import { fitsSize } from '../model/string-kinds';
import { helpOf } from './help';
import {
  type Metric,
  type Plan,
  type Table,
  type ConfigFile,
  identifier,
  isNumber,
  joinableLabels,
  qualifiedName,
} from './plan';

type Settings = Record<string, string | number | boolean | string[] | undefined>;

export function writeTelegraf(plan: Plan): ConfigFile {
  const name = identifier(plan.name);
  const singles = plan.singles.flatMap(({ metric, instances, table }) =>
    instances.map((instance) => ({
      instance,
      metric: table ? { ...metric, name: identifier(`${metric.name}_${instance}`) } : metric,
    })),
  );
  const blocks = [
    '# For Telegraf 1.35 or later. Written by MIB Atlas.',
    block(0, '[[inputs.snmp]]', {
      agents: ['udp://127.0.0.1:161'],
      version: 2,
      community: 'public',
      agent_host_tag: 'source',
      name,
    }),
    ...singles.map(({ metric, instance }) => field(1, '[[inputs.snmp.field]]', metric, instance)),
    ...plan.tables.flatMap(tableBlocks),
    ...labelBlocks(
      name,
      singles.map(({ metric }) => metric),
    ),
    ...plan.tables.flatMap((table) => labelBlocks(table.name, table.columns)),
    ...numberBlocks(
      name,
      singles.map(({ metric }) => metric),
    ),
    ...plan.tables.flatMap((table) => numberBlocks(table.name, table.columns)),
  ];
  const reason = 'Telegraf receives notifications with inputs.snmp_trap, which takes them all';
  return {
    text: `${blocks.join('\n\n')}\n`,
    leftOut: plan.notifications.map(({ resolved }) => ({ name: qualifiedName(resolved), reason })),
  };
}

function tableBlocks(table: Table): string[] {
  const { name, columns } = table;
  const heading = '[[inputs.snmp.table.field]]';
  // Telegraf joins fields by their whole instance.
  const tags = joinableLabels(table);
  const fields = columns.filter(({ resolved }) => !tags.some(({ oid }) => oid === resolved.oid));
  // Telegraf drops a row that has only tags.
  const [ownTags, ownFields] =
    fields.length > 0
      ? [tags, fields]
      : [tags.filter(({ oid }) => !columns.some(({ resolved }) => resolved.oid === oid)), columns];
  return [
    block(1, '[[inputs.snmp.table]]', { name, index_as_tag: true }),
    ...ownTags.map((label) => block(2, heading, { name: identifier(label.name), oid: `.${label.oid}`, is_tag: true })),
    ...ownFields.map((metric) => field(2, heading, metric, '')),
  ];
}

function field(depth: number, heading: string, metric: Metric, instance: string): string {
  const oid = `.${metric.resolved.oid}${instance && `.${instance}`}`;
  const help = withoutVariables(`${helpOf(metric, true)}${metric.kind === 'counter' ? ' A counter.' : ''}`);
  return `${'  '.repeat(depth)}# ${help}\n${block(depth, heading, { name: metric.name, oid, conversion: conversionOf(metric) })}`;
}

/** A conversion that fails on one value loses every scalar of the poll, or the whole table. */
function conversionOf({ kind, decimals, answers, resolved }: Metric): string | undefined {
  if (kind === 'ticks' || decimals > 0) return `float(${decimals || 2})`;
  if (isNumber(kind) || kind === 'text' || kind === 'oid') return undefined;
  const values = [...(answers?.values() ?? [])];
  // An IpAddress or an OID reaches the conversion as text. `ipaddr` fails on the first, and `hex` on the second.
  const isIpAddress = answers
    ? values.every(({ type }) => type === 'IpAddress')
    : kind === 'ipv4' && resolved.syntax?.base !== 'OCTET STRING';
  if (isIpAddress || values.some(({ form }) => form === 'oid')) return undefined;
  // `ipaddr` takes only 4 or 16 octets, and agents send an empty string for an address that is not set, whatever the
  // MIB says. So both the MIB and a walk must rule that out.
  const isAlwaysSet =
    answers &&
    !fitsSize(0, resolved) &&
    values.every((value) => value.form === 'octets' && value.type !== 'IpAddress' && value.bytes.length > 0);
  // For a MAC address, `hwaddr` is deprecated, and `displayhint` needs MIBs.
  return (kind === 'ipv4' || kind === 'ipv6') && isAlwaysSet ? 'ipaddr' : 'hex';
}

/** The `enum` conversion needs MIBs, so a processor adds each label beside its number. */
function labelBlocks(measurement: string, metrics: readonly Metric[]): string[] {
  const mappings = metrics
    .filter(({ kind }) => kind === 'enum')
    .map(({ name, values }) => {
      const labels = Object.fromEntries(values.map(({ name: label, value }) => [value, withoutVariables(label)]));
      return `${block(1, '[[processors.enum.mapping]]', { fields: [name], dest: `${name}_label` })}\n${block(2, '[processors.enum.mapping.value_mappings]', labels)}`;
    });
  return mappings.length > 0 ? [block(0, '[[processors.enum]]', { namepass: [measurement] }), ...mappings] : [];
}

/**
 * A number sent as text goes into a new field beside the text, as InfluxDB refuses a field whose type has changed.
 * Processors do it, as the `float` conversion would lose the whole table to one "N/A".
 */
function numberBlocks(measurement: string, metrics: readonly Metric[]): string[] {
  const fields = metrics.flatMap(({ name, numberText }) =>
    numberText ? { key: name, pattern: numberText.pattern, replacement: '${1}', result_key: `${name}_value` } : [],
  );
  if (fields.length === 0) return [];
  return [
    block(0, '[[processors.regex]]', { namepass: [measurement], order: 1 }),
    ...fields.map((settings) => block(1, '[[processors.regex.fields]]', settings)),
    block(0, '[[processors.converter]]', { namepass: [measurement], order: 2 }),
    block(1, '[processors.converter.fields]', { float: fields.map(({ result_key }) => result_key) }),
  ];
}

function block(depth: number, heading: string, settings: Settings): string {
  const indent = '  '.repeat(depth);
  return `${indent}${heading}\n${stringify(settings).trim().replace(/^/gm, `${indent}  `)}`;
}

/** Telegraf puts the environment's values in place of `${NAME}` and `@{store:key}`. */
function withoutVariables(text: string): string {
  return text.replace(/([$@])\{/g, '$1 {');
}
