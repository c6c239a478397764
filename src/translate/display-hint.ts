/** DISPLAY-HINT: RFC 2579, section 3.1. */
import { type Octets, fromNumber, fromText, toHex, toNumber, toText } from './octets';

interface Specification {
  /** The first octet says how often to apply it. */
  repeats: boolean;
  length: number;
  format: string;
  separator: string;
  terminator: string;
}

const RADIX: Record<string, number> = { x: 16, d: 10, o: 8, b: 2 };

function parseHint(hint: string): Specification[] | undefined {
  const parts = [...hint.matchAll(/(\*?)(\d+)([xdoat])([^\d*]?)([^\d*]?)/gy)];
  if (parts.length === 0 || parts.reduce((length, [part]) => length + part.length, 0) !== hint.length) return undefined;
  return parts.map(([, star, length, format, separator, terminator]) => ({
    repeats: star === '*',
    length: Number(length),
    format,
    separator,
    terminator,
  }));
}

/** Whether the hint shows octets as anything but plain text. */
export function isNumericHint(hint: string | undefined): hint is string {
  return hint !== undefined && (parseHint(hint)?.some(({ format }) => format in RADIX) ?? false);
}

/** Undefined if the hint is malformed, or asks for text where there is none. */
export function formatOctetsByHint(octets: Octets, hint: string): string | undefined {
  const specifications = parseHint(hint);
  // The last specification repeats until the octets run out, so its length must not be zero.
  if (!specifications || specifications[specifications.length - 1].length === 0) return undefined;
  let text = '';
  for (let at = 0, step = 0; at < octets.length; step++) {
    const { repeats, length, format, separator, terminator } =
      specifications[Math.min(step, specifications.length - 1)];
    for (let count = repeats ? octets[at++] : 1; count > 0 && at < octets.length; count--) {
      const part = octets.slice(at, at + length);
      at += length;
      const shown =
        part.length === 0
          ? ''
          : format === 'x'
            ? toHex(part, '')
            : format in RADIX
              ? toNumber(part).toString(RADIX[format])
              : toText(part);
      if (shown === undefined) return undefined;
      text += shown;
      if (at < octets.length && !(terminator && count === 1)) text += separator;
    }
    if (at < octets.length) text += terminator;
  }
  return text;
}

/** The reverse, for hints without repeat counts. Undefined if the text does not follow the hint. */
export function parseOctetsByHint(text: string, hint: string): number[] | undefined {
  const specifications = parseHint(hint);
  if (!specifications || specifications.some(({ repeats, length }) => repeats || length === 0)) return undefined;
  const octets: number[] = [];
  for (let rest = text, step = 0; rest; step++) {
    const { length, format, separator } = specifications[Math.min(step, specifications.length - 1)];
    const digits =
      format === 'x'
        ? `[\\da-f]{1,${2 * length}}`
        : format === 'd'
          ? '\\d+'
          : format === 'o'
            ? '[0-7]+'
            : `.{1,${length}}`;
    const part = new RegExp(`^${digits}`, 'is').exec(rest)?.[0];
    if (part === undefined) return undefined;
    const prefix = format === 'x' ? '0x' : format === 'o' ? '0o' : '';
    const more = format in RADIX ? fromNumber(BigInt(prefix + part), length) : fromText(part);
    rest = rest.slice(part.length);
    if (!more || (rest && !rest.startsWith(separator))) return undefined;
    for (const octet of more) octets.push(octet);
    rest = rest.slice(separator.length);
  }
  return octets;
}

/** `d-2` shows 1234 as 12.34. An unknown hint changes nothing. */
export function formatIntegerByHint(digits: string, hint: string): string {
  const [, format, places] = /^([xob]|d(?=-))(?:-(\d{1,2}))?$/.exec(hint) ?? [];
  if (!format) return digits;
  if (format !== 'd') return BigInt(digits).toString(RADIX[format]);
  const padded = digits.replace('-', '').padStart(Number(places) + 1, '0');
  const point = padded.length - Number(places);
  return `${digits.startsWith('-') ? '-' : ''}${padded.slice(0, point)}${point < padded.length ? '.' : ''}${padded.slice(point)}`;
}
