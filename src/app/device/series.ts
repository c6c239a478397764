/** The polls of a watched object → a series of numbers for each of its instances. */
import { type Sample, rateBetween } from '../../device/rates';
import { numberIn } from '../../measure/amount';
import { BITS_A_SECOND, formatAmount } from '../../measure/format-amount';
import { getOrAdd } from '../../model/arrays';
import { isBelow, suffixOf } from '../../model/oid';
import { kindByMib } from '../../monitoring/metric-kind';
import { sentText } from '../../translate/amounts';
import { type Cell, cellOf } from '../../translate/cell';
import type { ResolvedObject } from '../../translate/resolved-object';
import type { Reading } from '../../translate/walk';
import { SYS_UP_TIME } from '../../translate/well-known';
import { rateUnitOf } from './rate-unit';

export interface Series {
  instance: string;
  /** The latest value as Read shows it, or the rate in words. */
  now: Cell;
  /** One for each poll. Undefined where there was no answer, no reading, or no rate. */
  points: (number | undefined)[];
  /** Of each point, in milliseconds. */
  times: number[];
  /** Set once the points are rates or real values, and not the numbers as they were sent. */
  unit?: string;
}

const MOST_POINTS = 300;
/** A new chart has room for this many points, so that its first ones are not spread over all of it. */
export const LEAST_POINTS = 12;

export class Polls {
  private readonly series = new Map<string, Series>();
  private readonly samples = new Map<string, Sample>();

  constructor(private readonly resolved: ResolvedObject) {}

  /** `time` is in milliseconds. */
  add(readings: readonly Reading[], time: number): Series[] {
    const { resolved } = this;
    const ticks = readings.find(({ oid }) => oid === SYS_UP_TIME)?.raw;
    const uptime = ticks?.form === 'integer' ? Number(ticks.digits) : undefined;
    for (const [instance, series] of this.series)
      this.series.set(instance, {
        ...series,
        now: 'no answer',
        points: [...series.points.slice(1 - MOST_POINTS), undefined],
        times: [...series.times.slice(1 - MOST_POINTS), time],
      });
    for (const reading of readings) {
      const { oid, raw: value } = reading;
      if (!isBelow(oid, resolved.oid) || !value || value.form === 'absent') continue;
      const instance = suffixOf(oid, resolved.oid);
      const number = value.form === 'integer' ? Number(value.digits) : numberIn(sentText(value) ?? '')?.number;
      if (number === undefined && !this.series.has(instance)) continue;
      const series = getOrAdd(this.series, instance, (): Series => ({
        instance,
        now: '',
        points: [undefined],
        times: [time],
      }));
      const isGauge = resolved.types.includes('CounterBasedGauge64');
      if (
        value.form !== 'integer' ||
        isGauge ||
        !(value.type?.startsWith('Counter') || kindByMib(resolved) === 'counter')
      ) {
        setLatest(series, reading, number);
        continue;
      }
      const before = this.samples.get(instance);
      const sample: Sample = { value: BigInt(value.digits), bits: value.type === 'Counter64' ? 64 : 32, time, uptime };
      const rate = before && rateBetween(before, sample);
      this.samples.set(instance, sample);
      const { unit, factor } = rateUnitOf(resolved);
      series.unit = unit;
      series.points[series.points.length - 1] = rate && rate * factor;
      series.now =
        rate === undefined
          ? before
            ? 'restarted or cleared'
            : 'waiting for a rate'
          : formatPoint(rate * factor, unit);
    }
    return [...this.series.values()];
  }
}

/** One line never mixes two units, nor real values with numbers as they were sent. */
function setLatest(series: Series, reading: Reading, number: number | undefined): void {
  const { amount } = reading;
  const last = series.points.length - 1;
  series.now = cellOf(reading) ?? '';
  if (amount?.state === 'known') {
    if (series.unit !== amount.scale.unit) series.points.fill(undefined);
    series.unit = amount.scale.unit;
    series.points[last] = amount.value;
  } else if (amount?.state !== 'reserved' && series.unit === undefined) series.points[last] = number;
}

export function formatPoint(number: number, unit: string | undefined): string {
  if (unit !== undefined && (unit === BITS_A_SECOND || !unit.endsWith('/s'))) return formatAmount(number, unit);
  return `${number.toLocaleString('en', { maximumFractionDigits: Math.abs(number) < 100 ? 2 : 0 })} ${unit ?? ''}`.trim();
}
