/** How a recommended config gets from the numbers of one object to the values that `health` shows. */
import type { Found } from '../health/health';
import { inWords } from '../health/labels';
import { type Formula, linear } from '../health/reading';
import { nameInWords } from '../health/sample';
import type { NamedState } from '../health/states';
import { healthStatesOf } from '../health/status';
import { BITS_A_SECOND } from '../measure/format-amount';
import type { ScaleObject } from '../measure/row-scale';
import { baseOf } from '../measure/units';
import { groupBy } from '../model/arrays';
import { isBelow } from '../model/oid';
import { capitalized } from '../model/text';
import { sentText } from '../translate/amounts';
import type { ResolvedObject } from '../translate/resolved-object';
import type { Observations } from './observations';

/** Rows of one object that are worked out in the same way. A table of mixed sensors has several. */
export interface Series {
  /** What it is, in words. */
  what: string;
  unit: string | undefined;
  /** Undefined where the scale is not known, and the number is stored as it is sent. */
  formula: Formula | undefined;
  /** Its rows are those in which these columns have these values, */
  conditions: { column: ScaleObject; value: string }[];
  /** but for these, which in the walk were something else, or no reading. */
  skipped: string[];
  /** Its rows in the walk. */
  instances: string[];
}

export interface RealValue {
  /** The object's name in words. */
  words: string;
  /** Empty for what is no amount, such as a counter, a text or a status. */
  series: Series[];
  /** For the status of a part. */
  states: NamedState[] | undefined;
  /** For an interface's column: the rows that are the device talking to itself. */
  loopbacks: string[];
}

/** IF-MIB gives this speed in millions, in words that no rule for units reads. */
const IF_HIGH_SPEED = '1.3.6.1.2.1.31.1.1.1.15';
const IF_SPEED = '1.3.6.1.2.1.2.2.1.5';
const IF_TYPE = '1.3.6.1.2.1.2.2.1.3';
const SOFTWARE_LOOPBACK = '24';
const INTERFACE_TABLES = ['1.3.6.1.2.1.2.2', '1.3.6.1.2.1.31.1.1'];

/** What engineers call the standard objects that every template has. */
const USUAL_WORDS = new Map([
  ['sysDescr', 'System description'],
  ['sysName', 'System name'],
  ['sysLocation', 'System location'],
  ['sysUpTime', 'Uptime'],
  ['ifAlias', 'Description'],
  ['ifOperStatus', 'Link'],
  ['ifSpeed', 'Speed'],
  ['ifHighSpeed', 'Speed'],
  ['ifInOctets', 'Bits received'],
  ['ifHCInOctets', 'Bits received'],
  ['ifOutOctets', 'Bits sent'],
  ['ifHCOutOctets', 'Bits sent'],
]);

export function wordsFor(resolved: ResolvedObject): string {
  return USUAL_WORDS.get(resolved.object.name) ?? capitalized(inWords(resolved).replace(/^Ident /, ''));
}

/** For an interface's speed: what makes it bits a second. */
export function speedFactorOf(oid: string): number | undefined {
  return oid === IF_HIGH_SPEED ? 1e6 : oid === IF_SPEED ? 1 : undefined;
}

export function realValueOf(resolved: ResolvedObject, seen: Observations | undefined): RealValue {
  const words = wordsFor(resolved);
  const found = seen?.findings.get(resolved.oid) ?? [];
  const amounts = found.filter(({ finding }) => finding.quantity !== 'status');
  const isStatus = seen ? amounts.length < found.length : true;
  return {
    words,
    series: seen && amounts.length > 0 ? seriesInWalk(resolved, amounts, seen) : seriesByMib(resolved, words, seen),
    states: isStatus ? healthStatesOf(resolved, nameInWords(resolved)) : undefined,
    loopbacks: INTERFACE_TABLES.some((table) => isBelow(resolved.oid, table)) ? loopbacksIn(seen) : [],
  };
}

function loopbacksIn(seen: Observations | undefined): string[] {
  const types = [...(seen?.answers.get(IF_TYPE) ?? [])];
  return types.filter(([, type]) => sentText(type) === SOFTWARE_LOOPBACK).map(([instance]) => instance);
}

/**
 * The reserved numbers that are not stored. One that is also an everyday reading is: a sensor that says 255 when it is
 * absent, and counts in tenths, would have a gap whenever it is 25.5 °C.
 */
export function discardedOf({ measure }: ResolvedObject): number[] {
  const isEveryday = (number: number): boolean => number > 0 && number < 999 && (measure?.scale?.factor ?? 1) < 1;
  return [...(measure?.reserved.keys() ?? [])].filter((number) => !isEveryday(number));
}

/** The other objects whose values a series is worked out from. */
export function sourcesOf({ measure }: ResolvedObject, { series }: RealValue): string[] {
  return series.flatMap(({ formula, conditions }) => [
    ...conditions.flatMap(({ column }) => column.oid ?? []),
    ...(formula?.kind === 'share' ? [...formula.part, ...formula.whole].map(({ oid }) => oid) : []),
    ...(formula && measure?.byRow?.blockSize?.oid ? [measure.byRow.blockSize.oid] : []),
  ]);
}

function seriesInWalk(resolved: ResolvedObject, found: Found[], seen: Observations): Series[] {
  const { blockSize, ...others } = resolved.measure?.byRow ?? {};
  const columns = (Object.values(others) as ScaleObject[]).filter(({ isScalar }) => !isScalar);
  const valueIn = (column: { oid?: string }, instance: string): string | undefined => {
    const value = seen.answers.get(column.oid ?? '')?.get(instance);
    return value && sentText(value);
  };
  const described = found.map(({ sample: { reading }, finding }) => {
    const isPlain = !finding.formula || finding.formula.kind === 'share';
    const conditions = (isPlain ? [] : columns).flatMap((column) => {
      const value = valueIn(column, reading.instance);
      return value === undefined ? [] : { column, value };
    });
    const inBlocks = blockSize?.oid && finding.formula?.kind === 'linear';
    const formula: Formula | undefined = inBlocks ? { kind: 'blocks', sizeOid: blockSize.oid ?? '' } : finding.formula;
    return { instance: reading.instance, finding, formula, conditions };
  });
  const all = [...(seen.answers.get(resolved.oid)?.keys() ?? [])];
  const groups = groupBy(described, ({ formula, conditions }) =>
    JSON.stringify([formula, conditions.map(({ value }) => value)]),
  );
  return [...groups.values()].map((rows) => {
    const { formula, conditions, finding } = rows[0];
    const instances = new Set(rows.map(({ instance }) => instance));
    const fits = (instance: string): boolean =>
      conditions.every(({ column, value }) => valueIn(column, instance) === value);
    // A row that says what kind of sensor it is has one, even if it had no reading: a port may get light later.
    const mayRead = (instance: string): boolean =>
      conditions.length > 0 && discardedOf(resolved).includes(Number(valueIn(resolved, instance)));
    const whats = new Set(rows.map((row) => row.finding.what));
    const isMixed = groups.size > 1 && formula !== undefined && !finding.what;
    return {
      what: whats.size > 1 ? 'Used' : (finding.what ?? (isMixed ? capitalized(finding.quantity) : wordsFor(resolved))),
      unit: formula?.kind === 'dBm' ? 'dBm' : finding.unit,
      formula,
      conditions,
      skipped: all.filter((instance) => !instances.has(instance) && fits(instance) && !mayRead(instance)),
      instances: [...instances],
    };
  });
}

/** By the one scale that the definition states, unless the device's values contradict it. */
function seriesByMib({ oid, measure }: ResolvedObject, what: string, seen: Observations | undefined): Series[] {
  const plain = { what, conditions: [], skipped: [], instances: [...(seen?.answers.get(oid)?.keys() ?? [])] };
  const speedFactor = speedFactorOf(oid);
  if (speedFactor) return [{ ...plain, unit: BITS_A_SECOND, formula: linear({ factor: speedFactor, offset: 0 }) }];
  const amounts = [...(seen?.amounts.get(oid)?.values() ?? [])];
  const { scale, byRow } = measure ?? {};
  if (byRow?.blockSize?.oid && (!seen || seen.answers.has(byRow.blockSize.oid)))
    return [{ ...plain, unit: 'B', formula: { kind: 'blocks', sizeOid: byRow.blockSize.oid } }];
  const isContradicted = amounts.some(
    (amount) => amount.state === 'unscaled' || (amount.state === 'known' && amount.scale !== scale),
  );
  if (!scale || byRow || isContradicted || (seen && amounts.length === 0)) return [];
  return [{ ...plain, unit: baseOf(scale.unit) || undefined, formula: linear(scale) }];
}
