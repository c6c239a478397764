/** One value of an object → what it amounts to. */
import { exactAmount } from './format-amount';
import type { Measure } from './measure';
import { type Beside, scaleInRow } from './row-scale';
import { type Scale, applyScale, isPlausible, wordingOf } from './scale';
import { unitsIn } from './units';

export type Amount =
  /** `number` is as it was sent. */
  | { state: 'known'; number: number; value: number; scale: Scale }
  /** The MIB reserves it for "unknown", "absent" or the like. */
  | { state: 'reserved'; number: number; meaning: string }
  | { state: 'unscaled'; number: number; reason: string };

const NUMBER = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,2})?)(.*)$/is;
/** RFC 3433 has these for a sensor's overflow and underflow. */
const SENSOR_OVERFLOW = 1e9;
/** Agents send the ends of their types for "unknown", whether or not their MIB says so. */
const EXTREMES = new Set([2 ** 31 - 1, 1 - 2 ** 31, -(2 ** 31), 2 ** 32 - 1]);

/** The number in a text that is one number, perhaps with a unit and a remark after it: "53", "-2.7 dBm: Normal". */
export function numberIn(text: string): { number: number; unit?: Scale } | undefined {
  const [, digits, written = ''] = NUMBER.exec(text) ?? [];
  if (digits === undefined) return undefined;
  // Agents written in C pad their text with NULs.
  const rest = written.replaceAll('\0', '').trim();
  const number = Number(digits);
  if (!rest) return { number };
  const [unit] = unitsIn(rest.slice(0, 40));
  // A second number, other than the same in another unit, makes it a list or a sentence.
  if (unit?.start !== 0 || /\d/.test(rest.slice(unit.end).replace(/\([^()]*\)/, ''))) return undefined;
  const { factor, offset, name } = unit;
  return {
    number,
    unit: { factor, offset, unit: unit.unit, wording: wordingOf(1, name), evidence: 'the value itself' },
  };
}

/** `text` is an integer's digits, or a string. Undefined if it is no number, or nothing suggests that it is an amount. */
export function readAmount(measure: Measure | undefined, text: string, beside: Beside): Amount | undefined {
  const sent = measure && numberIn(text);
  if (!sent) return undefined;
  const { number } = sent;
  const meaning = measure.reserved.get(number);
  if (meaning) return { state: 'reserved', number, meaning };
  const scale = sent.unit ?? scaleOf(measure, beside);
  if (scale === undefined) return undefined;
  const unscaled = (reason: string): Amount => ({ state: 'unscaled', number, reason });
  if (typeof scale === 'string') return unscaled(scale);
  if (measure.byRow?.decimals && measure.byRow.prefix && Math.abs(number) >= SENSOR_OVERFLOW)
    return { state: 'reserved', number, meaning: 'The sensor is out of its range.' };
  if (!sent.unit && /[.e]/i.test(text) && scale.factor < 1 && scale.offset === 0)
    return unscaled(`it has decimals, although the MIB says ${scale.wording}`);
  const value = applyScale(number, scale);
  if (!isPlausible(value, scale.unit) || (EXTREMES.has(number) && scale.unit !== 'B'))
    return unscaled(`in ${scale.wording} it would be ${exactAmount(value, scale.unit)}, which is absurd`);
  return { state: 'known', number, value, scale };
}

/** A text is the reason why there is none. */
function scaleOf({ scale, byRow, isUnclear, suggested }: Measure, beside: Beside): Scale | string | undefined {
  if (byRow) {
    // A unit alone does not settle what the object's own text leaves unclear.
    const hasFactor = byRow.prefix ?? byRow.decimals ?? byRow.divisor ?? byRow.blockSize ?? byRow.selector;
    const inRow = scaleInRow(byRow, scale, beside);
    if (hasFactor || byRow.unclear || (!isUnclear && !scale?.unit)) return inRow;
    // Both name a unit. The row's counts if the object's own text adds no factor to its own.
    if (typeof inRow !== 'string' && scale?.factor === 1) return inRow;
    if (typeof inRow !== 'string' && scale && (inRow.unit !== scale.unit || inRow.offset !== scale.offset))
      return 'its row and its own text name different units';
  }
  if (scale) return scale;
  if (isUnclear && (suggested ?? byRow)) return 'the MIB is not clear about its scale';
  return suggested && 'the MIB states no unit';
}
