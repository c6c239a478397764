/** Prometheus's rules for the series of the same plan's snmp.yml: real units as recording rules, and failed parts as alerts. */
import { toYaml } from '../export/yaml';
import type { Term } from '../health/reading';
import { capitalized } from '../model/text';
import { type ConfigFile, type Plan, identifier } from './plan';
import { arcsByLabel } from './prometheus-index';
import { type Exported, exportedOf, moduleName } from './prometheus-metrics';
import { type Series, discardedOf } from './series';

/** The last part of a recorded series' name, in Prometheus's words. */
const UNIT_NAMES: Record<string, string | undefined> = {
  '%': 'percent',
  '°C': 'celsius',
  V: 'volts',
  A: 'amperes',
  W: 'watts',
  VA: 'volt_amperes',
  Hz: 'hertz',
  s: 'seconds',
  B: 'bytes',
  'bit/s': 'bits_per_second',
};
const SEVERITIES = [
  ['failed', 'Failed', 'critical'],
  ['warning', 'Warning', 'warning'],
] as const;
/** A rate needs a few scrapes. */
const RATE_WINDOW = '5m';

export function writeRules(plan: Plan): ConfigFile {
  const { exported, leftOut } = exportedOf(plan);
  const byOid = new Map(exported.map((each) => [each.metric.resolved.oid, each]));
  const chosen = exported.filter(({ metric }) => !metric.isSource);
  const groups = [
    { name: `${moduleName(plan)}-values`, rules: chosen.flatMap((each) => recordsOf(each, byOid)) },
    { name: `${moduleName(plan)}-alerts`, rules: chosen.flatMap(alertsOf) },
  ].filter(({ rules }) => rules.length > 0);
  const text = `# For Prometheus, beside the snmp.yml of the same selection. Written by MIB Atlas.\n${toYaml({ groups })}`;
  return { text: groups.length > 0 ? text : '', leftOut };
}

/** One rule for each unit that a metric's rows come in. */
function recordsOf(own: Exported, byOid: ReadonlyMap<string, Exported>): object[] {
  const { name, real, kind } = own.metric;
  if (kind === 'counter' && /^if(?:HC)?(?:In|Out)Octets$/.test(name))
    return [{ record: `snmp:${name}:bits_per_second`, expr: `8 * rate(${name}[${RATE_WINDOW}])` }];
  if (kind === 'ticks' && !real?.series.length) return [{ record: `snmp:${name}:seconds`, expr: `${name} / 100` }];
  const byUnit = new Map<string, string[]>();
  for (const series of real?.series ?? []) {
    const expr = expressionOf(own, series, byOid);
    const unit = UNIT_NAMES[series.unit ?? ''] ?? identifier(series.unit ?? 'scaled').toLowerCase();
    if (expr) byUnit.set(unit, [...(byUnit.get(unit) ?? []), expr]);
  }
  return [...byUnit].map(([unit, parts]) => ({
    record: `snmp:${name}:${unit}`,
    expr: parts.length > 1 ? parts.map((part) => `(${part})`).join(' or ') : parts[0],
  }));
}

/** Undefined if the scale is not known, or if a metric that it needs cannot be exported. */
function expressionOf(own: Exported, series: Series, byOid: ReadonlyMap<string, Exported>): string | undefined {
  const { formula, conditions } = series;
  const needed = conditions.map(({ column }) => byOid.get(column.oid ?? ''));
  if (!formula || needed.includes(undefined)) return undefined;
  const rows = needed.reduce(
    (expr, column, at) => (column ? `(${expr} and ${havingValue(column, conditions[at].value)})` : expr),
    readingsOf(own, series.skipped),
  );
  const sum = (terms: Term[]): string | undefined => {
    if (!terms.every(({ oid }) => byOid.has(oid))) return undefined;
    const parts = terms.map(({ oid, weight }) => {
      const term = byOid.get(oid) === own ? rows : readingsOf(byOid.get(oid) ?? own, []);
      return `${weight < 0 ? '-' : '+'} ${times(term, Math.abs(weight))}`;
    });
    return terms.length > 1 ? `(${parts.join(' ').slice(2)})` : parts[0].slice(2);
  };
  switch (formula.kind) {
    case 'linear': {
      const { factor, offset } = formula;
      if (factor < 0) return `${offset} - ${times(rows, -factor)}`;
      return `${times(rows, factor)}${offset === 0 ? '' : ` ${offset < 0 ? '-' : '+'} ${Math.abs(offset)}`}`;
    }
    case 'dBm':
      return `10 * log10(${times(`(${rows} > 0)`, 1000 * formula.factor)})`;
    case 'lastPercentage':
      return rows;
    case 'blocks': {
      const size = byOid.get(formula.sizeOid);
      return size && `${rows} * ${size.metric.name}`;
    }
    case 'share': {
      const part = sum(formula.part);
      const whole = sum(formula.whole);
      return part && whole && `100 * ${part} / (${whole} > 0)`;
    }
  }
}

/** A metric's series, without the reserved values and the `skipped` rows. */
function readingsOf({ metric, layout }: Exported, skipped: readonly string[]): string {
  const indexes = layout?.indexes ?? [];
  // Only an index of plain numbers has labels that can be told from the instance here.
  const rows = indexes.every(({ type }) => type === 'gauge')
    ? skipped.map((instance) => [...arcsByLabel(indexes, instance)])
    : [];
  const selectors = rows.map(
    (labels) => `${metric.name}{${labels.map(([label, arcs]) => `${label}="${arcs.join()}"`).join()}}`,
  );
  const isSimple = indexes.length === 1 && rows.length > 0;
  const series = isSimple ? `${metric.name}{${indexes[0].labelname}!~"${skipped.join('|')}"}` : metric.name;
  const reserved = discardedOf(metric.resolved)
    .map((number) => ` != ${number}`)
    .join('');
  const expr = [series + reserved, ...(isSimple ? [] : selectors)].join(' unless ');
  return expr === series ? series : `(${expr})`;
}

/** The right side of an `and`: the rows in which a column has a value. */
function havingValue(column: Exported, value: string): string {
  const { name, values, kind } = column.metric;
  const label = kind === 'text' ? value : values.find((named) => String(named.value) === value)?.name;
  return label === undefined || column.type === 'gauge'
    ? `${name} == ${value}`
    : `ignoring(${name}) ${withLabels(column, [label])}`;
}

/** The series of an enumeration or a text that has one of these labels. */
function withLabels({ metric: { name }, type }: Exported, labels: string[]): string {
  const pattern = labels.map((label) => label.replace(/[^\w ,%°-]/g, '\\$&')).join('|');
  const selector = `{${name}=~${JSON.stringify(pattern)}}`;
  return type === 'EnumAsStateSet'
    ? `${name}${selector} == 1`
    : `${name}${type === 'EnumAsInfo' ? '_info' : ''}${selector}`;
}

function times(expr: string, factor: number): string {
  const divisor = Number((1 / factor).toPrecision(12));
  if (divisor === 1) return expr;
  return Number.isInteger(divisor) ? `${expr} / ${divisor}` : `${expr} * ${Number(factor.toPrecision(12))}`;
}

function alertsOf(own: Exported): object[] {
  const { name, real } = own.metric;
  const row = own.lookups.at(0)?.label.name ?? own.layout?.indexes.at(0)?.labelname;
  const where = `{{ $labels.instance }}${row ? ` {{ $labels.${identifier(row)} }}` : ''}`;
  return SEVERITIES.flatMap(([state, suffix, severity]) => {
    const bad = real?.states?.filter((named) => named.state === state) ?? [];
    if (bad.length === 0) return [];
    const isNumber = own.type === 'gauge';
    const labels = bad.map((named) => named.name);
    // Braces in a label would be a template to Prometheus.
    const said = isNumber ? labels.join(' or ').replace(/[{}]/g, '') : `{{ $labels.${name} }}`;
    return {
      alert: `${capitalized(name)}${suffix}`,
      expr: isNumber ? bad.map(({ value }) => `${name} == ${value}`).join(' or ') : withLabels(own, labels),
      labels: { severity },
      annotations: { summary: `${where}: ${real?.words} is ${said}` },
    };
  });
}
