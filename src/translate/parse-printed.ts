/** Text that a tool has formatted → the value behind it, by the object's syntax. What cannot be undone is flagged. */
import type { Typed } from '../model/resolved-module';
import { fitsSize, isAddress, isBinary, isText } from '../model/string-kinds';
import { isInteger } from '../model/syntax';
import { isNumericHint, parseOctetsByHint } from './display-hint';
import type { Printed } from './input/items';
import { trim, trimEnd } from './input/lines';
import { doubtOnText } from './input/text-doubts';
import { type Bytes, decodeText, encodeText, fromAddress, fromHex, fromIpv4, toBytes } from './octets';
import { ticksIn } from './printed-time';
import type { Value } from './value';

/** What the rest of the input shows about the tool that printed a value. */
export interface Tool {
  /** Whether it had the object's MIB, and so applied its hint. Undefined if nothing shows. */
  hadMib: boolean | undefined;
  /** It prints hex for some strings, so it was not told to put dots for unprintable octets (-Oa). */
  printsHex: boolean;
  /** It prints text with a hint bare, so that quotes around such text are the text's own. Undefined if only one value has a hint. */
  printsBareText: boolean | undefined;
}

const DOTS = 'a dot may stand for any unprintable octet (-Oa): walk again with -Ox';
const NO_NUMBER = 'it was not read as a number, and is left as it was written';
const OWN_QUOTES = "the quotes are the tool's, if its MIB has no DISPLAY-HINT for this text";
const RADIX_PREFIXES: Record<string, [prefix: string, digits: RegExp]> = {
  x: ['0x', /^[\da-f]+$/i],
  o: ['0o', /^[0-7]+$/],
  b: ['0b', /^[01]+$/],
};

/** Undefined if the text is not what its type says. */
export function parsePrinted(printed: Printed, typed: Typed, tool: Tool): Value | undefined {
  const { type, text } = printed;
  const base = typed.syntax?.base;
  if (printed.quoted) return quotedString(printed, typed, tool);
  const isCutShort = !printed.plain && /^"[^"]*$/.test(text) && !(tool.hadMib && isText(typed));
  if (isCutShort) return { form: 'shown', type, text, problem: 'its closing quote is missing, so it may be cut short' };
  if (holdsText(printed, typed)) return bareString(printed, typed, tool);
  const bare = trim(text);
  if (type === 'Opaque' || (!type && base === 'Opaque')) {
    // Net-SNMP prints a float with six decimals.
    return {
      form: 'shown',
      type,
      text: bare.replace(/^(-?\d+\.\d*?)0+(?= |$)/, '$1').replace(/^(-?\d+)\.(?= |$)/, '$1'),
    };
  }
  if (type === 'OBJECT IDENTIFIER' || (!type && (base === 'OBJECT IDENTIFIER' || /^(?:\.\d|iso\.)\d*\.\d/.test(bare))))
    return { form: 'oid', written: bare };
  if (type === 'IpAddress' || (!type && (base === 'IpAddress' || base === 'NetworkAddress'))) {
    const octets = fromIpv4(bare) ?? (/^(?:[\dA-F]{2}:){3}[\dA-F]{2}$/.test(bare) ? fromHex(bare) : undefined);
    return octets ? { form: 'octets', type: 'IpAddress', bytes: toBytes(octets) } : { form: 'shown', type, text: bare };
  }
  const number = integer(bare, printed, typed, tool);
  if (number || (type && !/^-?\d*\.\d|^[\da-f]+(?: |$)/i.test(bare))) return number;
  const isNumber = type !== undefined || isInteger(base) || /^(?:Counter|Gauge|TimeTicks)/.test(base ?? '');
  return { form: 'shown', type, text: bare, problem: isNumber ? NO_NUMBER : undefined };
}

/** Whether it is a string, as opposed to a number or an OID. */
export function holdsText({ type, text }: Printed, { syntax }: Typed): boolean {
  if (type) return type === 'OCTET STRING';
  return syntax?.base ? syntax.base === 'OCTET STRING' || syntax.base === 'BITS' : /^[A-Za-z][^:]* /.test(text);
}

function integer(text: Bytes, { type, plain }: Printed, typed: Typed, tool: Tool): Value | undefined {
  const { syntax } = typed;
  const value = (digits: string | number | bigint): Value => ({ form: 'integer', type, digits: String(digits) });
  // `up(1)`, `(100) 0:00:01.00`, or iReasoning's `1 second (100)`.
  const [, label, inBrackets] =
    /^([^\s(]*) ?\((-?\d+)\)/.exec(text) ?? (type === 'TimeTicks' ? /^().*\((\d+)\)$/.exec(text) : null) ?? [];
  if (inBrackets && !/^-?[\d.]+$/.test(label))
    return { form: 'integer', type, digits: inBrackets, label: label || undefined };
  const mayBeWords = plain === true || (!typed.units && (syntax !== undefined || /\d .*\d/.test(text)));
  const ticks = ticksIn(text, mayBeWords && (type ?? syntax?.base) === 'TimeTicks');
  if (ticks !== undefined) return { form: 'integer', type: 'TimeTicks', digits: String(ticks) };
  // Net-SNMP puts the units after a space. With no type and no object, it may be any text.
  const word = plain ? withoutUnits(text, typed) : type || isInteger(syntax?.base) ? text.split(' ', 1)[0] : text;
  const rest = withoutUnits(text, typed).slice(word.length);
  // The tool's MIB may have other units than ours, but `1 234 567` or `2 ifMtu.3=1500` is more than a number with units.
  if (/^ +\d+(?: |$)|=/.test(rest)) return undefined;
  const named = syntax?.values?.find(({ name }) => name === word);
  if (named) return value(named.value);

  // Net-SNMP applies no hint to counters, times and enumerations.
  const takesHint = !plain && !syntax?.values && !/^(?:Counter|TimeTicks)/.test(type ?? syntax?.base ?? '');
  const hint = takesHint ? syntax?.displayHint : undefined;
  const decimals = /^-?\d*\.(\d+)$/.exec(word)?.[1];
  if (decimals && hint === `d-${decimals.length}`) return value(BigInt(word.replace('.', '')));
  const isDecimal = /^-?\d+$/.test(word);
  const [prefix, digits] = RADIX_PREFIXES[hint ?? ''] ?? [];
  if (!prefix || !digits?.test(word) || (isDecimal && tool.hadMib === false))
    return isDecimal ? value(word) : undefined;
  const signed = type === 'INTEGER' || (!type && /^integer/i.test(syntax?.base ?? ''));
  const applied = signed ? BigInt.asIntN(32, BigInt(prefix + word)) : BigInt(prefix + word);
  if (tool.hadMib || !isDecimal || word.startsWith('0') || word.length > 10 || String(applied) === word)
    return value(applied);
  const problem = `if the tool had this MIB, it has applied the hint "${hint}" already, and the value is ${word}`;
  return { ...value(word), problem };
}

/** Net-SNMP adds no quotes to text that has a hint. So these are the text's own, if it had the hint or more follows them. */
export function hasOwnQuotes({ text, plain }: Printed, typed: Typed, tool: Tool): boolean {
  if (plain || text === '""' || !typed.syntax?.displayHint || !isText(typed)) return false;
  return Boolean(tool.hadMib && (tool.printsBareText ?? true)) || !trimEnd(withoutUnits(text, typed)).endsWith('"');
}

/** Net-SNMP quotes a string that has no hint, and escapes the quotes and backslashes in it. */
function quotedString(printed: Printed, typed: Typed, tool: Tool): Value {
  const { text, unsureBreaks } = printed;
  const end = text.lastIndexOf('"');
  if (hasOwnQuotes(printed, typed, tool)) {
    const isSure = tool.printsBareText || !trimEnd(text).endsWith('"');
    return { ...bareString(printed, typed, tool), ...(!isSure && { problem: OWN_QUOTES }) };
  }
  const bytes = text.slice(1, end).replace(/\\(["\\])/g, '$1');
  // Text has real dots, but seldom two in a row, which any letter beyond ASCII becomes.
  if (!isBinary(typed))
    return bytes.includes('..') && !tool.printsHex ? { ...octets(bytes), problem: DOTS } : octets(bytes);
  if (bytes.includes('.') && !tool.printsHex && !looksWritten(bytes, typed)) {
    return { form: 'shown', type: 'OCTET STRING', text: text.slice(0, end + 1), problem: DOTS };
  }
  if (unsureBreaks && bytes.includes('\n')) {
    const fitting = [bytes, bytes.replaceAll('\n', '\r\n')].filter((each) => fitsSize(each.length, typed));
    if (fitting.length !== 1) return { ...octets(bytes), problem: 'a line break in it may be the octet 0a, or 0d 0a' };
    return octets(fitting[0]);
  }
  return binaryString(bytes, typed);
}

/** Text that a hint has shaped, or that a tool has written with no quotes. */
function bareString({ text: written, type, plain }: Printed, typed: Typed, tool: Tool): Value {
  const text = tool.hadMib === false || plain ? written : withoutUnits(written.replace(/\r$/, ''), typed);
  const hint = typed.syntax?.displayHint;
  if (!isBinary(typed) && !plain && text.endsWith('..'))
    return { ...octets(text), problem: 'Net-SNMP prints the NULs that pad a text as dots' };
  const doubt = isBinary(typed) ? undefined : doubtOnText(text, typed, Boolean(plain) || !type);
  if (doubt) return { ...octets(text), problem: doubt };
  if (!isBinary(typed)) return octets(text.replace(/\r$/, ''));
  const bare = trimEnd(text);
  // Other tools write octets as pairs of hex digits, whatever the hint.
  const pairs =
    /^0x(?:[\da-f]{2})+$/i.test(bare) ||
    /^(?:0x)?[\da-f]{2}(?:(?: {1,2}|-)[\da-f]{2})+$/i.test(bare) ||
    (plain && /^(?:0x)?[\da-f]{2}(?::[\da-f]{2})*$/i.test(bare));
  const hinted = isNumericHint(hint) && !(pairs && plain) ? parseOctetsByHint(bare, hint) : undefined;
  const read = hinted ?? (pairs ? fromHex(bare) : isAddress(typed) && plain ? fromAddress(bare) : undefined);
  if (read) return { form: 'octets', type: 'OCTET STRING', bytes: toBytes(read) };
  if (!plain) return { form: 'shown', type: 'OCTET STRING', text: bare };
  if (looksWritten(bare, typed)) return octets(bare);
  return {
    form: 'shown',
    type: 'OCTET STRING',
    text,
    problem: 'the tool wrote its octets as text, which may have lost some',
  };
}

/** A file that was converted to UTF-8 has two bytes for each octet from 80 up. */
function binaryString(bytes: Bytes, typed: Typed): Value {
  const text = /[\x80-\xff]/.test(bytes) ? decodeText(bytes) : undefined;
  if (text === undefined) return octets(bytes);
  const readings = /^[^\u0100-\uffff]*$/.test(text) ? [bytes, text] : text.includes('\ufffd') ? [] : [bytes];
  const fitting = readings.filter((each) => fitsSize(each.length, typed));
  if (fitting.length === 1) return octets(fitting[0]);
  return {
    form: 'shown',
    type: 'OCTET STRING',
    text: bytes,
    problem: 'its octets were changed when the text was converted to UTF-8',
  };
}

/** Some agents send an address or a date written out, where their MIB asks for octets. */
function looksWritten(bytes: Bytes, typed: Typed): boolean {
  return (
    bytes.length > 6 &&
    /^[\w:-]+(?:[., /+][\w:+-]+)*\.?$/.test(bytes) &&
    (isAddress(typed) || !fitsSize(bytes.length, typed))
  );
}

function withoutUnits(text: Bytes, { units }: Typed): Bytes {
  const suffix = units && encodeText(` ${units}`);
  // The space is gone where -Oq has printed an empty text.
  return suffix && ` ${text}`.endsWith(suffix) ? text.slice(0, -suffix.length) : text;
}

function octets(bytes: Bytes): Value {
  return { form: 'octets', type: 'OCTET STRING', bytes, asText: true };
}
