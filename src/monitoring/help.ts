/** What a metric's number means, in words. A series keeps the scale that it always had, so the rest of the factor is said here. */
import { scaleObjectsOf } from '../measure/measure';
import type { Scale } from '../measure/scale';
import { groupBy } from '../model/arrays';
import { firstSentence, listSome, oneLine } from '../model/text';
import type { Metric } from './plan';

/** The help of a chassis with hundreds of sensors stays one line. */
const MOST_SCALES = 8;

/** One line. `scaled` says that the target applies the decimals itself. */
export function helpOf(metric: Metric, scaled: boolean): string {
  const { resolved, kind, decimals } = metric;
  const units = kind === 'ticks' ? (scaled ? 'seconds, as converted' : 'hundredths of a second') : resolved.units;
  const byMib = [units && `in ${units}`, !scaled && decimals > 0 && `divide by ${10 ** decimals}`];
  const scale = scaleNote(metric, scaled);
  const details = [...(scale ? [scale] : byMib), reservedNote(metric, scaled)].filter(Boolean);
  const sentence = firstSentence(resolved.object.description, 300) || resolved.object.name;
  return oneLine(`${sentence}${details.length > 0 ? ` (${details.join('; ')})` : ''}`.replace(/\p{Cc}/gu, ' '));
}

/** The scale of every row, if they have the same. */
export function commonScale(metric: Metric): Scale | undefined {
  const scales = scalesOf(metric);
  return scales.length === 1 && !metric.resolved.measure?.byRow ? scales[0].scale : undefined;
}

/** What is left of a scale's factor once a target has applied the decimals. */
export function factorLeft({ factor }: Scale, decimals: number): number {
  return Number((factor * 10 ** decimals).toPrecision(12));
}

/** How to get from the stored number to the real value, or why that is not known. Undefined if there is nothing to say. */
export function scaleNote(metric: Metric, scaled: boolean): string | undefined {
  const { resolved, amounts } = metric;
  if (!isAmount(metric)) return undefined;
  const decimals = scaled ? metric.decimals : 0;
  const scales = scalesOf(metric);
  const sources = scaleObjectsOf(resolved.measure).map(({ name }) => name);
  if (sources.length > 0) {
    const general = `its unit and factor depend on ${sources.join(', ')}`;
    const seen = scales.slice(0, MOST_SCALES).map(({ scale, instances }) => {
      const rows = resolved.table && instances.length < (metric.answers?.size ?? 0);
      return `${rows ? `at ${listSome(instances)} ` : ''}${conversion(scale, decimals)}`;
    });
    const more = scales.length > MOST_SCALES ? '; and others' : '';
    return seen.length > 0 ? `${general}. In the walk: ${seen.join('; ')}${more}` : general;
  }
  if (scales.length > 1)
    return scales.map(({ scale, instances }) => `at ${listSome(instances)} ${conversion(scale, decimals)}`).join('; ');
  if (scales.length === 1) return conversion(scales[0].scale, decimals);
  // UNITS that were not understood are still worth quoting, unless the device contradicts them.
  const doubt = [...(amounts?.values() ?? [])].find((amount) => amount.state === 'unscaled');
  return doubt && resolved.measure?.scale ? `its scale is not known: ${doubt.reason}` : undefined;
}

/** The stored numbers that stand for "unknown" or the like. */
export function reservedNote(metric: Metric, scaled: boolean): string | undefined {
  const numbers = isAmount(metric) ? [...(metric.resolved.measure?.reserved.keys() ?? [])] : [];
  const stored = numbers.map((number) => (scaled ? number / 10 ** metric.decimals : number));
  return stored.length > 0 ? `${stored.join(' or ')} is not a reading` : undefined;
}

function isAmount({ kind, numberText }: Metric): boolean {
  return kind === 'gauge' || kind === 'float' || numberText !== undefined;
}

/** Those that the walk shows, each with its rows, or else the MIB's. None if the device's values contradict that. */
function scalesOf({ resolved: { measure }, amounts }: Metric): { scale: Scale; instances: string[] }[] {
  const readings = [...(amounts ?? [])].filter(([, { state }]) => state !== 'reserved');
  if (readings.length === 0) return measure?.scale && !measure.byRow ? [{ scale: measure.scale, instances: [] }] : [];
  const known = readings.flatMap(([instance, amount]) => (amount.state === 'known' ? { instance, ...amount } : []));
  return [...groupBy(known, ({ scale }) => `${scale.factor} ${scale.offset} ${scale.unit}`).values()].map((rows) => ({
    scale: rows[0].scale,
    instances: rows.map(({ instance }) => instance),
  }));
}

/** "in tenths of a percent: divide by 10 for %". */
function conversion(scale: Scale, decimals: number): string {
  const { offset, unit, wording } = scale;
  const factor = factorLeft(scale, decimals);
  if (factor === 1 && offset === 0)
    return decimals > 0 ? `in ${unit || 'whole units'}, as converted` : `in ${wording || unit}`;
  const divisor = Number((1 / factor).toPrecision(9));
  const times = Number.isInteger(divisor)
    ? `divide by ${divisor}`
    : `multiply by ${factor < 1 ? Number(factor.toPrecision(6)) : factor}`;
  const plus = offset === 0 ? '' : ` and ${offset < 0 ? 'subtract' : 'add'} ${Number(Math.abs(offset).toPrecision(6))}`;
  return `${decimals > 0 ? '' : `in ${wording}: `}${times}${plus}${unit && ` for ${unit}`}`;
}
