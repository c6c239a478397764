/** Chosen objects → a plan. The same objects give the same plan, in whatever order they were chosen. */
import type { Atlas } from '../catalog/read/atlas';
import { groupBy, uniqueBy } from '../model/arrays';
import { isPollable } from '../model/module';
import { compareOids, isPrivate, lastArc, parentOid } from '../model/oid';
import { compareText } from '../model/text';
import { Dictionary } from '../translate/dictionary';
import type { ResolvedObject } from '../translate/resolved-object';
import { labelsOf } from './labels';
import { judgeKind } from './metric-kind';
import { numberTextOf } from './number-text';
import type { Observations } from './observations';
import {
  type Metric,
  type Notification,
  type Plan,
  type Remark,
  type Table,
  identifier,
  qualifiedName,
  uniqueNames,
} from './plan';
import type { Chosen } from './selection';
import { type RealValue, realValueOf, sourcesOf } from './series';

export interface PlanOutcome {
  plan: Plan;
  leftOut: Remark[];
  adapted: Remark[];
}

export async function makePlan(
  atlas: Atlas,
  chosen: readonly Chosen[],
  seen: Observations | undefined,
  name: string | undefined,
  inRealUnits: boolean,
): Promise<PlanOutcome> {
  const all = inRealUnits ? [...chosen, ...(await sourcesFor(atlas, chosen, seen))] : chosen;
  const byOid = [...groupBy(all.toSorted(compareChosen), ({ resolved }) => resolved.oid).values()];
  const plan: Plan = {
    name: name ?? defaultName(byOid.map(([{ resolved }]) => resolved)),
    inRealUnits,
    singles: [],
    tables: [],
    notifications: [],
  };
  const leftOut: Remark[] = [];
  const adapted: Remark[] = [];
  const unique = uniqueNames();
  const tables = new Map<string, Table>();
  for (const same of byOid) {
    const { resolved } = same[0];
    if (resolved.object.kind === 'notification') {
      plan.notifications.push(await notificationOf(atlas, resolved));
      continue;
    }
    const answers = seen?.answers.get(resolved.oid);
    const { kind, reason } = judgeKind(resolved, answers);
    if (reason) (kind ? adapted : leftOut).push({ name: qualifiedName(resolved), reason });
    if (!kind) continue;
    const numberText = kind === 'text' ? numberTextOf(resolved, answers) : undefined;
    if (numberText && !reason)
      adapted.push({ name: qualifiedName(resolved), reason: 'its text is a number, and is stored as one' });
    const real = inRealUnits ? realValueOf(resolved, seen) : undefined;
    const metric: Metric = {
      name: unique(identifier(resolved.object.name)),
      resolved,
      kind,
      values: kind === 'enum' || kind === 'bits' ? uniqueBy(resolved.syntax?.values ?? [], ({ value }) => value) : [],
      decimals: kind === 'gauge' ? decimalsOf(resolved, real) : 0,
      amounts: seen?.amounts.get(resolved.oid),
      numberText,
      answers,
      real,
      isSource: same.every(({ isSource }) => isSource),
    };
    if (!resolved.table) {
      // An agent may serve a scalar at another instance than .0.
      const instances = !answers || answers.has('0') ? ['0'] : [...answers.keys()];
      if (instances.length === 1) plan.singles.push({ metric, instances, table: undefined });
      if (instances[0] !== '0') {
        const how = instances.length === 1 ? `at .${instances[0]}` : 'as if it were a column';
        (instances.length === 1 ? adapted : leftOut).push({
          name: qualifiedName(resolved),
          reason: `the device serves this scalar ${how}`,
        });
      }
      continue;
    }
    const table = tables.get(resolved.table.oid) ?? (await tableOf(atlas, resolved, seen));
    tables.set(table.oid, table);
    if (same.some(({ instance }) => !instance)) table.columns.push(metric);
    else
      plan.singles.push({
        metric,
        instances: [...new Set(same.map(({ instance = '' }) => instance))].toSorted(compareOids),
        table,
      });
  }
  plan.tables = [...tables.values()].filter(({ columns }) => columns.length > 0);
  for (const table of plan.tables) {
    table.name = unique(table.name);
    table.isWhole = await isWhole(atlas, table);
  }
  return { plan, leftOut, adapted };
}

/** Of a real value, as far as its factor is a number of decimals. That is all that Telegraf can apply. */
function decimalsOf({ syntax }: ResolvedObject, real: RealValue | undefined): number {
  const formula = real?.series.length === 1 ? real.series[0].formula : undefined;
  const decimals =
    formula?.kind === 'linear' && formula.offset === 0 ? Number((-Math.log10(formula.factor)).toFixed(6)) : NaN;
  if (Number.isInteger(decimals) && decimals > 0 && !real?.series[0].conditions.length) return decimals;
  return Number(/^d-(\d)$/.exec(syntax?.displayHint ?? '')?.[1] ?? 0);
}

/** The totals and the scale columns that the chosen objects' real values are worked out from. */
async function sourcesFor(atlas: Atlas, chosen: readonly Chosen[], seen: Observations | undefined): Promise<Chosen[]> {
  const dictionary = new Dictionary(atlas);
  const sources: Chosen[] = [];
  for (const { resolved, instance } of chosen) {
    for (const oid of new Set(sourcesOf(resolved, realValueOf(resolved, seen)))) {
      const source = seen?.objects.get(oid) ?? (await dictionary.lookUp(oid)).resolved;
      if (source?.oid === oid && oid !== resolved.oid) sources.push({ resolved: source, instance, isSource: true });
    }
  }
  return sources;
}

/** Of two modules that define one OID, the SMIv2 one has the types and hints. */
function compareChosen({ resolved: a }: Chosen, { resolved: b }: Chosen): number {
  const isOld = ({ object }: ResolvedObject): number =>
    Number(object.status !== undefined && object.status !== 'current');
  return compareOids(a.oid, b.oid) || isOld(a) - isOld(b) || compareText(qualifiedName(a), qualifiedName(b));
}

/** The vendor's module that has the most of the objects, or else the standard one. */
function defaultName(objects: readonly ResolvedObject[]): string {
  const vendors = objects.filter(({ oid }) => isPrivate(oid));
  const byModule = [...groupBy(vendors.length > 0 ? vendors : objects, ({ module }) => module)];
  return byModule.toSorted((a, b) => b[1].length - a[1].length).at(0)?.[0] ?? 'snmp';
}

async function notificationOf(atlas: Atlas, resolved: ResolvedObject): Promise<Notification> {
  const view = await atlas.open(resolved.module, resolved.rev);
  if (!view) throw new Error(`${qualifiedName(resolved)} is no longer in the catalog`);
  const parent = parentOid(resolved.oid);
  const withZero = `${parent}.0.${lastArc(resolved.oid)}`;
  const mayGainZero = lastArc(parent) !== '0' && (await atlas.locate(withZero)).node?.oid !== withZero;
  return { resolved, path: view.path(resolved.oid), mayGainZero };
}

async function tableOf(atlas: Atlas, column: ResolvedObject, seen: Observations | undefined): Promise<Table> {
  const view = await atlas.open(column.module, column.rev);
  const node = view?.node(column.object.name);
  const own = node && view?.tableOf(node);
  if (!view || !own || !column.table) throw new Error(`${qualifiedName(column)} is no longer in the catalog`);
  const { name, oid, index } = column.table;
  return {
    name: identifier(name),
    oid,
    index,
    readableIndex: index.filter((part) => isPollable(view.object(part) ?? {})).map((part) => part.name),
    labels: await labelsOf(atlas, view, own, seen),
    columns: [],
    isWhole: false,
  };
}

async function isWhole(atlas: Atlas, { columns }: Table): Promise<boolean> {
  const { module, rev, object } = columns[0].resolved;
  const siblings = (await atlas.open(module, rev))?.node(object.name)?.parent?.children ?? [];
  return siblings.every(
    (node) => !isPollable(node.object) || columns.some(({ resolved }) => resolved.oid === node.object.oid),
  );
}
