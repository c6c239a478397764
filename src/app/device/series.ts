/** The polls of a watched object → a series of numbers for each of its instances. */
import { type Sample, rateBetween } from '../../device/rates';
import { getOrAdd } from '../../model/arrays';
import { isBelow, suffixOf } from '../../model/oid';
import { kindByMib } from '../../monitoring/metric-kind';
import { formatAny } from '../../translate/format-value';
import { readInput } from '../../translate/input/read-input';
import type { ResolvedObject } from '../../translate/resolved-object';
import type { Value } from '../../translate/value';
import { SYS_UP_TIME } from '../../translate/well-known';

export interface Series {
  instance: string;
  /** The latest value or rate, in words. */
  now: string;
  /** One for each poll. Undefined where there was no answer, or no rate. */
  points: (number | undefined)[];
}

export const MOST_POINTS = 60;

export function valuesIn(records: readonly string[]): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const item of readInput(new TextEncoder().encode(records.join(''))))
    if (item.kind === 'entry' && item.value && item.value.form !== 'printed') values.set(item.name, item.value);
  return values;
}

export class Polls {
  private readonly series = new Map<string, Series>();
  private readonly samples = new Map<string, Sample>();

  constructor(private readonly resolved: ResolvedObject) {}

  /** `time` is in milliseconds. */
  add(values: ReadonlyMap<string, Value>, time: number): Series[] {
    const { resolved } = this;
    const ticks = values.get(SYS_UP_TIME);
    const uptime = ticks?.form === 'integer' ? Number(ticks.digits) : undefined;
    for (const [instance, { points }] of this.series)
      this.series.set(instance, { instance, now: 'no answer', points: [...points.slice(1 - MOST_POINTS), undefined] });
    for (const [oid, value] of values) {
      if (!isBelow(oid, resolved.oid) || value.form !== 'integer') continue;
      const instance = suffixOf(oid, resolved.oid);
      const series = getOrAdd(this.series, instance, (): Series => ({ instance, now: '', points: [undefined] }));
      const isGauge = resolved.types.includes('CounterBasedGauge64');
      if (isGauge || !(value.type?.startsWith('Counter') || kindByMib(resolved) === 'counter')) {
        series.points[series.points.length - 1] = Number(value.digits);
        series.now = formatAny(value, resolved, {}).text;
        continue;
      }
      const before = this.samples.get(instance);
      const sample: Sample = { value: BigInt(value.digits), bits: value.type === 'Counter64' ? 64 : 32, time, uptime };
      const rate = before && rateBetween(before, sample);
      this.samples.set(instance, sample);
      series.points[series.points.length - 1] = rate;
      series.now =
        rate === undefined ? (before ? 'restarted or cleared' : 'waiting for a rate') : formatRate(rate, resolved);
    }
    return [...this.series.values()];
  }
}

function formatRate(rate: number, { units, object }: ResolvedObject): string {
  const what = units ?? (object.name.endsWith('Octets') ? 'octets' : '');
  return `${rate.toLocaleString('en', { maximumFractionDigits: rate < 100 ? 2 : 0 })} ${what}/s`;
}
