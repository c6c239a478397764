/** A value as a person reads it. */
import type { Syntax } from '../model/module';
import type { Typed } from '../model/resolved-module';
import { ADDRESS_LENGTHS, type AddressKind, isAddress, isBinary, isText } from '../model/string-kinds';
import { formatValue, isInteger } from '../model/syntax';
import { plural } from '../model/text';
import { formatIntegerByHint, formatOctetsByHint, isNumericHint } from './display-hint';
import { type Bytes, type Octets, readable, toAddress, toHex, toOctets, toText } from './octets';
import { formatOpaque } from './opaque';
import type { Value } from './value';

export interface Formatted {
  text: string;
  /** Why it may not be what the agent meant. */
  problem?: string;
}

/** What the object's neighbours and its description add to its type. */
export interface Context {
  /** From the object that says what kind of address this one holds. */
  addressKind?: AddressKind;
  /** It is described as a bitmap. */
  bitmap?: boolean;
}

export function formatAny(value: Exclude<Value, { form: 'oid' }>, typed: Typed, context: Context): Formatted {
  switch (value.form) {
    case 'integer':
      return {
        text: value.type === 'TimeTicks' ? formatTicks(value.digits) : formatInteger(value.digits, typed, value.label),
      };
    case 'octets':
      return formatString(value, typed, context);
    case 'shown':
    case 'absent':
      return { text: readable(value.text) };
  }
}

function formatInteger(digits: string, { syntax, units }: Typed, label: string | undefined): string {
  if (syntax?.base === 'TimeTicks') return formatTicks(digits);
  const named = syntax?.base === 'BITS' ? undefined : syntax?.values?.find(({ value }) => value === Number(digits));
  if (named) return formatValue(named);
  if (label) return `${readable(label)}(${digits})`;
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

function formatString({ bytes, type, asText }: Value & { form: 'octets' }, typed: Typed, context: Context): Formatted {
  const { addressKind, bitmap } = context;
  const meantAsText = isText(typed);
  if (meantAsText && /^[ -~]*$/.test(bytes) && type !== 'IpAddress') return { text: bytes };
  const octets = toOctets(bytes);
  const hex = (): Formatted => ({ text: toHex(octets, ' ') });
  if (type === 'Opaque') {
    const number = formatOpaque(octets);
    return number === undefined ? hex() : { text: typed.units ? `${number} ${typed.units}` : number };
  }
  if (type === 'IpAddress' && octets.length === 4) return { text: octets.join('.') };
  if (typed.syntax?.base === 'BITS') return { text: formatBits(octets, typed.syntax) };
  // Agents written in C often send the NUL that ends their string.
  const text = toText(meantAsText ? octets.slice(0, octets.findLastIndex(Boolean) + 1) : octets)?.replace(
    /\r\n?/g,
    '\n',
  );
  if (addressKind === 'name' && text !== undefined) return { text };
  if (addressKind && ADDRESS_LENGTHS[addressKind] === octets.length)
    return { text: toAddress(octets) ?? toHex(octets, ':') };
  if (isAddress(typed)) return formatAddress(octets, text, typed, addressKind) ?? hex();
  if (typed.types.includes('DateAndTime')) return formatDateAndTime(octets, text) ?? hex();
  const hint = typed.syntax?.displayHint;
  if (isBinary(typed) && /^[\da-f]{1,2}(?:[:-][\da-f]{1,2}){5}$/i.test(text ?? ''))
    return { text: bytes, problem: 'the agent sends it written out as text, not as six octets' };
  if (isNumericHint(hint)) {
    const hinted = formatOctetsByHint(octets, hint);
    return hinted === undefined ? hex() : { text: hinted };
  }
  // Junos writes out a PortList as `1,2,3`.
  if (isBinary(typed) && /^\d[\d,]+\d$/.test(text ?? ''))
    return { ...hex(), problem: `the agent may mean the list ${text}` };
  if (isBinary(typed) || (bitmap && !meantAsText && !readsAsWords(text))) return hex();
  if (text !== undefined)
    return asText || meantAsText || isInteger(typed.syntax?.base) || readsAsWords(text) ? { text } : hex();
  return asText && isLegacyText(bytes)
    ? { text: readable(bytes), problem: 'it is not UTF-8, and was read as Windows-1252' }
    : hex();
}

/** Octets that were given in hex and have no hint are shown as text only if that is hardly by chance. */
function readsAsWords(text = ''): boolean {
  return (
    text.length >= 4 &&
    /[\p{L}\d]{2}/u.test(text) &&
    !/`|^(.)\1+$/.test(text) &&
    text.replace(/[^\p{L}\d]/gu, '').length * 2 >= text.length
  );
}

function isLegacyText(bytes: Bytes): boolean {
  return /^[\t\n\r -~\x80-\xff]*$/.test(bytes);
}

/** With no type to go by, the length tells the kind, unless the octets spell a host's name or a written address. */
function formatAddress(
  octets: Octets,
  text: string | undefined,
  { types }: Typed,
  kind: AddressKind | undefined,
): Formatted | undefined {
  const isWritten = text !== undefined && /^[\w.:-]*$/.test(text);
  const address = toAddress(octets);
  const isGeneric = types.includes('InetAddress');
  if (address === undefined || (isWritten && isGeneric && octets.length > 4)) return isWritten ? { text } : undefined;
  if (kind) return { text: address, problem: `its length does not fit its type, ${kind}` };
  const mayBeName = isWritten && isGeneric && /^[a-z]/.test(text);
  return {
    text: address,
    problem: mayBeName ? `with its type not at hand, it may also be the name "${text}"` : undefined,
  };
}

function formatBits(octets: Octets, { values = [] }: Syntax): string {
  const names = new Map(values.map((named) => [named.value, formatValue(named)]));
  const set: string[] = [];
  for (let bit = 0; bit < octets.length * 8; bit++) {
    if (octets[bit >> 3] & (0x80 >> (bit & 7))) set.push(names.get(bit) ?? String(bit));
  }
  return set.join(', ') || '(none)';
}

/** RFC 2579. All zeros is the usual way to say "never". */
function formatDateAndTime(octets: Octets, text: string | undefined): Formatted | undefined {
  const [, , month, day, hour, minute, second] = octets;
  const fits =
    (octets.length === 8 || octets.length === 11) &&
    month <= 12 &&
    day <= 31 &&
    hour < 24 &&
    minute < 60 &&
    second <= 60;
  if (!fits)
    return octets.length === 0 ? undefined : { text: text ?? toHex(octets, ' '), problem: 'it is no DateAndTime' };
  const two = (at: number): string => String(octets[at]).padStart(2, '0');
  const year = String(octets[0] * 256 + octets[1]).padStart(4, '0');
  const zone = octets.length === 11 ? ` ${octets[8] === 45 ? '-' : '+'}${two(9)}:${two(10)}` : '';
  return { text: `${year}-${two(2)}-${two(3)} ${two(4)}:${two(5)}:${two(6)}.${octets[7]}${zone}` };
}
