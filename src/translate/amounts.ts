/** Gives each value of a walk its amount, with the help of the values that say its unit and its factor. */
import { readAmount } from '../measure/amount';
import { exactAmount } from '../measure/format-amount';
import { scaleObjectsOf } from '../measure/measure';
import { readable, toOctets } from './octets';
import { formatOpaque } from './opaque';
import type { Value } from './value';
import type { Reading } from './walk';

export function addAmounts(readings: readonly Reading[]): void {
  const wanted = new Set<string | undefined>();
  for (const resolved of new Set(readings.map((reading) => reading.resolved)))
    for (const object of scaleObjectsOf(resolved?.measure)) wanted.add(object.oid);
  // In a log, a trap's variables go together. In two walks one after the other, an OID may have two values.
  const texts = new Map<string, string | undefined>();
  for (const { raw, oid, resolved, trap } of readings) {
    if (!raw || !resolved || !wanted.has(resolved.oid)) continue;
    const key = `${trap?.number} ${oid}`;
    const text = sentText(raw);
    texts.set(key, texts.has(key) && texts.get(key) !== text ? undefined : text);
  }
  for (const reading of readings) {
    const { raw, resolved, instance, trap } = reading;
    const text = raw && resolved?.measure && instance ? sentText(raw) : undefined;
    if (text === undefined) continue;
    const amount = readAmount(resolved?.measure, text, ({ oid, isScalar }) =>
      texts.get(`${trap?.number} ${oid}.${isScalar ? 0 : instance}`),
    );
    if (amount) reading.amount = amount;
    if (amount?.state === 'known') reading.scaled = exactAmount(amount.value, amount.scale.unit);
  }
}

/** An integer's digits, a float, or a string. Undefined for a value that is in doubt, or that a tool may have scaled. */
export function sentText(value: Value): string | undefined {
  if (value.problem) return undefined;
  if (value.form === 'integer') return value.type === 'TimeTicks' ? undefined : value.digits;
  if (value.form === 'shown') return value.type === 'Opaque' ? readable(value.text) : undefined;
  if (value.form !== 'octets' || value.type === 'IpAddress') return undefined;
  return value.type === 'Opaque' ? formatOpaque(toOctets(value.bytes)) : readable(value.bytes);
}
