/** A value as a person reads it. */
import type { Syntax } from '../model/module';
import type { Typed } from '../model/resolved-module';
import { formatValue, isInteger } from '../model/syntax';
import { plural } from '../model/text';
import { formatIntegerByHint, formatOctetsByHint, isNumericHint, parseOctetsByHint } from './display-hint';
import { type Octets, fromHex, fromText, toAddress, toHex, toText } from './octets';

/** A value as a walk has it. Integers stay digits, so that a Counter64 is exact. */
export type RawValue =
  | { form: 'integer' | 'ticks'; digits: string }
  | { form: 'octets'; octets: Octets }
  | { form: 'text'; text: string }
  | { form: 'oid'; written: string }
  /** A tool has formatted it already, or it is a notice such as "No Such Instance". */
  | { form: 'shown'; text: string }
  /** With no type before it, as `snmpwalk -Oq` prints, or as a hint has formatted it. */
  | { form: 'untyped'; text: string; quoted: boolean; isString: boolean };

export const UNTYPED: Typed = { types: [] };

/** Settles what an untyped value is, by the object's syntax. */
export function settle(value: RawValue, { syntax }: Typed): Exclude<RawValue, { form: 'untyped' }> {
  if (value.form !== 'untyped') return value;
  const { text, quoted, isString } = value;
  const base = syntax?.base;
  // -Oq puts hex in quotes, and a space after each octet.
  if (quoted && /^([\dA-F]{2} \n?)+$/.test(text)) return { form: 'octets', octets: fromHex(text) ?? [] };
  if (quoted) return { form: 'text', text };
  const hinted = isNumericHint(syntax?.displayHint) ? parseOctetsByHint(text, syntax.displayHint) : undefined;
  if (hinted) return { form: 'octets', octets: hinted };
  if (isString || base === 'OCTET STRING') return { form: isNumericHint(syntax?.displayHint) ? 'shown' : 'text', text };
  const number = /^(-?\d+)( \D.*)?$/.exec(text)?.[1] ?? syntax?.values?.find(({ name }) => name === text)?.value;
  if (number !== undefined) return { form: 'integer', digits: String(number) };
  const time = /^(\d{1,4}):(\d\d?):(\d\d):(\d\d)\.(\d\d)$/.exec(text)?.slice(1).map(Number);
  if (time)
    return {
      form: 'ticks',
      digits: String((((time[0] * 24 + time[1]) * 60 + time[2]) * 60 + time[3]) * 100 + time[4]),
    };
  return base === 'OBJECT IDENTIFIER' || /^(\.\d|iso\.)/.test(text)
    ? { form: 'oid', written: text }
    : { form: 'shown', text };
}

export function formatInteger(digits: string, { syntax, units }: Typed): string {
  if (syntax?.base === 'TimeTicks') return formatTicks(digits);
  const named = syntax?.base === 'BITS' ? undefined : syntax?.values?.find(({ value }) => value === Number(digits));
  if (named) return formatValue(named);
  const number =
    syntax?.displayHint && isInteger(syntax.base) ? formatIntegerByHint(digits, syntax.displayHint) : digits;
  return units ? `${number} ${units}` : number;
}

/** Hundredths of a second as `88 days, 4:11:58.69`. */
export function formatTicks(digits: string): string {
  const ticks = Number(digits);
  if (ticks < 0 || !Number.isSafeInteger(ticks)) return digits;
  const part = (unit: number, limit: number): string => String(Math.floor(ticks / unit) % limit).padStart(2, '0');
  const days = Math.floor(ticks / 8_640_000);
  const time = `${Number(part(360_000, 24))}:${part(6000, 60)}:${part(100, 60)}.${part(1, 100)}`;
  return days > 0 ? `${plural(days, 'day')}, ${time}` : time;
}

/** A string that a tool printed as text, which may still be an address or bits that happen to be printable. */
export function formatText(text: string, typed: Typed): string {
  return showsAsText(typed) ? text : formatOctets(fromText(text), typed);
}

export function showsAsText({ syntax, types }: Typed): boolean {
  return (
    syntax?.base !== 'BITS' &&
    syntax?.base !== 'IpAddress' &&
    !isNumericHint(syntax?.displayHint) &&
    !isInetAddress(types)
  );
}

export function isInetAddress(types: readonly string[]): boolean {
  return types.some((type) => /^InetAddress(IPv[46]z?)?$|^Ipv6Address$/.test(type));
}

export function formatOctets(octets: Octets, { syntax, types }: Typed): string {
  if (syntax?.base === 'BITS') return formatBits(octets, syntax);
  const hint = syntax?.displayHint;
  // An InetAddress may be a DNS name of just an address's length.
  const isName =
    types.includes('InetAddress') && octets.length > 4 && /^[a-z][\w-]*(\.[\w-]+)+\.?$/i.test(toText(octets) ?? '');
  return (
    (types.includes('DateAndTime') ? formatDateAndTime(octets) : undefined) ??
    ((isInetAddress(types) && !isName) || syntax?.base === 'IpAddress' ? toAddress(octets) : undefined) ??
    (isNumericHint(hint) ? formatOctetsByHint(octets, hint) : undefined) ??
    // Agents written in C often send the NUL that ends their string.
    toText(hint ? octets.slice(0, octets.findLastIndex(Boolean) + 1) : octets)?.replace(/\r\n?/g, '\n') ??
    toHex(octets, ' ')
  );
}

function formatBits(octets: Octets, { values = [] }: Syntax): string {
  const names = new Map(values.map((named) => [named.value, formatValue(named)]));
  const set: string[] = [];
  for (let bit = 0; bit < octets.length * 8; bit++) {
    if (octets[bit >> 3] & (0x80 >> (bit & 7))) set.push(names.get(bit) ?? String(bit));
  }
  return set.join(', ') || '(none)';
}

function formatDateAndTime(octets: Octets): string | undefined {
  if (octets.length !== 8 && octets.length !== 11) return undefined;
  const two = (at: number): string => String(octets[at]).padStart(2, '0');
  const year = String(octets[0] * 256 + octets[1]).padStart(4, '0');
  const zone = octets.length === 11 ? ` ${octets[8] === 45 ? '-' : '+'}${two(9)}:${two(10)}` : '';
  return `${year}-${two(2)}-${two(3)} ${two(4)}:${two(5)}:${two(6)}.${octets[7]}${zone}`;
}
