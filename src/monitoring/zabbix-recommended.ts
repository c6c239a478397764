/** The items and discovery rules of a template that stores real units. `zabbix.ts` puts them into its file. */
import { groupBy } from '../model/arrays';
import {
  type Metric,
  type Plan,
  type Table,
  identifier,
  joinableLabels,
  metricsOf,
  orNothing,
  uniqueNames,
} from './plan';
import type { Series } from './series';
import { asText } from './zabbix-item';
import { BLOCK_SIZE_MACRO, type RealItem, realItems, triggersOf } from './zabbix-real';

/** What a template gives to all of its parts. */
export interface TemplateParts {
  name: string;
  uuid(part: string): string;
  valueMap(metric: Metric): string;
}

/** Where an item's value is, and how its row shows in its key and its name. */
interface Place {
  instance: string;
  keyOf(key: string): string;
  nameOf(what: string): string;
  isPrototype?: boolean;
}

interface Column {
  metric: Metric;
  series: Series | undefined;
  key: string;
}

const INDEX = '{#SNMPINDEX}';
/** Zabbix refuses a template with a longer one. */
const LONGEST_FILTER = 255;

export class RecommendedParts {
  private readonly metrics: Map<string, Metric>;
  private readonly uniqueKey = uniqueNames();

  constructor(
    private readonly plan: Plan,
    private readonly template: TemplateParts,
  ) {
    this.metrics = new Map(metricsOf(plan).map((metric) => [metric.resolved.oid, metric]));
  }

  items(): object[] {
    return this.plan.singles.flatMap(({ metric, instances, table }) =>
      (metric.isSource ? [] : instances).flatMap((instance) => {
        const place: Place = {
          instance,
          keyOf: (key) => (table ? `${key}[${instance}]` : key),
          nameOf: (what) => (table ? `${what} ${instance}` : what),
        };
        const all = metric.real?.series ?? [];
        const series =
          all.find((each) => each.instances.includes(instance)) ?? (metric.answers ? undefined : all.at(0));
        // Only discovery can read a row's block size.
        const isInBlocks = metric.resolved.measure?.byRow?.blockSize !== undefined;
        return this.itemsOf({ metric, series: isInBlocks ? undefined : series, key: metric.name }, place);
      }),
    );
  }

  /** A rule for each set of a table's rows. An item for a cell that the device lacks would be "not supported". */
  rules(): object[] {
    return this.plan.tables.flatMap((table) => {
      const columns = table.columns.filter(({ isSource }) => !isSource).flatMap((metric) => this.columnsOf(metric));
      const groups = groupBy(columns, (column) => {
        const { metric, series } = column;
        const rows = [...(metric.answers?.keys() ?? [])].toSorted();
        return JSON.stringify([rows, series?.conditions.map(({ value }) => value) ?? [], skippedOf(column)]);
      });
      return [...groups.values()].map((same) => this.rule(table, same, groups.size > 1));
    });
  }

  private columnsOf(metric: Metric): Column[] {
    const all = metric.real?.series ?? [];
    if (all.length <= 1) return [{ metric, series: all.at(0), key: metric.name }];
    return all.map((series) => ({
      metric,
      series,
      key: this.uniqueKey(`${metric.name}.${identifier(series.what).toLowerCase()}`),
    }));
  }

  private rule(table: Table, columns: Column[], isOneOfSeveral: boolean): object {
    const [{ metric: probe, series, key: firstKey }] = columns;
    const rows = series?.instances ?? [...(probe.answers?.keys() ?? [])];
    const label = joinableLabels(table).find(({ answers }) => rows.every((row) => answers?.has(row)));
    const blockSize = columns.map(({ metric }) => metric.resolved.measure?.byRow?.blockSize?.oid).find(Boolean);
    const conditions = (series?.conditions ?? []).map(({ column, value }) => ({
      macro: `{#${identifier(column.name).toUpperCase()}}`,
      oid: column.oid,
      value,
    }));
    const discovered = [
      ['{#SNMPVALUE}', probe.resolved.oid],
      ...(label ? [['{#NAME}', label.oid]] : []),
      ...(blockSize && this.metrics.has(blockSize) ? [[BLOCK_SIZE_MACRO, blockSize]] : []),
      ...conditions.map(({ macro, oid }) => [macro, oid]),
    ];
    const filters = [
      // The other columns may have more rows than these.
      ...(discovered.length > 1 ? [{ macro: '{#SNMPVALUE}', operator: 'EXISTS' }] : []),
      ...conditions.flatMap(({ macro, value }) => [
        { macro, operator: 'EXISTS' },
        { macro, value: wholly([value]) },
      ]),
      ...patternsFor(skippedOf(columns[0])).map((value) => ({ macro: INDEX, value, operator: 'NOT_MATCHES_REGEX' })),
    ];
    const place: Place = {
      instance: INDEX,
      keyOf: (key) => `${key}[${INDEX}]`,
      nameOf: (what) => (label ? `{#NAME}: ${what}` : `${what} ${INDEX}`),
      isPrototype: true,
    };
    const key = `${isOneOfSeveral ? `${table.name}.${firstKey}` : table.name}.discovery`;
    return {
      uuid: this.template.uuid(`rule ${key}`),
      name: `${table.name} discovery${isOneOfSeveral ? `: ${asText(series?.what ?? probe.real?.words ?? '')}` : ''}`,
      type: 'SNMP_AGENT',
      snmp_oid: `discovery[${discovered.flat().join()}]`,
      key,
      delay: '1h',
      filter: orNothing(filters) && {
        evaltype: 'AND',
        conditions: filters.map((filter, at) => ({ ...filter, formulaid: lettersFor(at) })),
      },
      item_prototypes: columns.flatMap((column) => this.itemsOf(column, place)),
    };
  }

  private itemsOf({ metric, series, key }: Column, place: Place): object[] {
    return realItems(metric, series, key, (oid) => this.metrics.get(oid)).map((item) => this.item(item, metric, place));
  }

  private item({ key: ownKey, what, metric, reading, formula }: RealItem, owner: Metric, place: Place): object {
    const { template } = this;
    const key = place.keyOf(ownKey);
    const name = place.nameOf(asText(what).slice(0, 128));
    const last = `last(/${template.name}/${key})`;
    const triggers = (metric ? triggersOf(metric) : []).map(({ says, priority, expression, recovery }) => ({
      uuid: template.uuid(`trigger ${key} ${priority}`),
      expression: expression(last, `last(/${template.name}/${key},#2)`),
      ...(recovery && {
        recovery_mode: 'RECOVERY_EXPRESSION',
        recovery_expression: recovery(last),
        manual_close: 'YES',
      }),
      name: `${name} ${says}`,
      priority,
    }));
    const states = metric?.real?.states;
    const values = metric?.kind === 'enum' ? metric.values : states;
    return {
      uuid: template.uuid(`item ${key}`),
      name,
      ...(metric
        ? {
            type: 'SNMP_AGENT',
            snmp_oid: place.instance ? `${metric.resolved.oid}.${place.instance}` : metric.resolved.oid,
          }
        : { type: 'CALCULATED', params: formula?.(place.keyOf) }),
      key,
      ...reading,
      valuemap: metric && values?.length ? { name: template.valueMap({ ...metric, values }) } : undefined,
      tags: [{ tag: 'mib', value: asText(owner.resolved.module) }],
      [place.isPrototype ? 'trigger_prototypes' : 'triggers']: orNothing(triggers),
    };
  }
}

function skippedOf({ metric, series }: Column): string[] {
  return [...(series?.skipped ?? []), ...(metric.real?.loopbacks ?? [])];
}

/** Regular expressions that together match exactly these texts, each short enough for a filter. */
function patternsFor(texts: readonly string[]): string[] {
  const parts: string[][] = [];
  for (const text of texts) {
    const last = parts.at(-1);
    if (last && wholly([...last, text]).length <= LONGEST_FILTER) last.push(text);
    else parts.push([text]);
  }
  return parts.map(wholly);
}

/** A, B, … Z, AA, AB: the names of a filter's conditions. */
function lettersFor(at: number): string {
  return (at < 26 ? '' : lettersFor(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));
}

/** A regular expression for exactly these texts. */
function wholly(texts: readonly string[]): string {
  return `^(?:${texts.map((text) => asText(text).replace(/[^\w %°-]/g, '\\$&')).join('|')})$`;
}
