/** How a value that is a measurement is worded, so that the page, the terminal and the downloads agree. */
import type { Amount } from '../measure/amount';
import { exactAmount, formatAmount } from '../measure/format-amount';
import type { Reading } from './walk';

export interface ShownAmount {
  /** The real value where it is known, and otherwise what was sent. */
  text: string;
  /** What was sent if that is another number, or why `text` is no real value. */
  aside?: string;
  /** The evidence, or the reason, as a sentence. */
  about: string;
  /** To sort by: the real value in its base unit, or the number that was sent. */
  number: number;
}

export const NO_SCALE = 'scale not known';

export function showAmount({ amount, value = '', raw }: Reading): ShownAmount | undefined {
  if (!amount) return undefined;
  const { number } = amount;
  const about = explainAmount(amount);
  const sent = raw?.form === 'integer' ? raw.digits : value;
  if (amount.state === 'reserved') return { text: sent, aside: 'reserved', about, number };
  if (amount.state === 'unscaled') return { text: sent, aside: NO_SCALE, about, number };
  const real = realText(amount);
  // A text may have a remark after its unit, and UNITS may name a unit that has no symbol here.
  const saysMore = (raw?.form !== 'integer' || !amount.scale.unit) && hasWords(value);
  const text = saysMore && haveSameNumber(real, value) ? value : real;
  return { text, aside: haveSameNumber(text, sent) ? undefined : sent, about, number: amount.value };
}

/** Where a known amount's unit and factor are stated, or why there is none. */
export function explainAmount(amount: Amount): string {
  if (amount.state === 'reserved') return `Reserved: ${amount.meaning}`;
  if (amount.state === 'unscaled') return `The scale is not known: ${amount.reason}.`;
  const { wording, evidence } = amount.scale;
  return `${wording ? `In ${wording}` : 'As sent'}, by ${evidence}.`;
}

/** `value` with what its amount adds to it: `202 (20.2%)`, and `54 watts` with nothing. */
export function valueWithAmount({ amount, value }: Reading): string | undefined {
  if (!amount || value === undefined) return value;
  if (amount.state === 'reserved') return `${value} (reserved: ${amount.meaning})`;
  if (amount.state === 'unscaled') return `${value} (${NO_SCALE}: ${amount.reason})`;
  const real = realText(amount);
  if (!haveSameNumber(real, value)) return `${value} (${real})`;
  return hasWords(value) ? value : real;
}

/** A small count of bytes, such as an MTU, is wanted to the byte. */
function realText({ value, scale: { unit, factor } }: Extract<Amount, { state: 'known' }>): string {
  return unit === 'B' && factor === 1 && value < 100_000 ? exactAmount(value, unit) : formatAmount(value, unit);
}

function haveSameNumber(a: string, b: string): boolean {
  return parseFloat(a) === parseFloat(b);
}

function hasWords(text: string): boolean {
  return Number.isNaN(Number(text));
}
