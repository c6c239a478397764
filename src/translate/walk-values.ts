/** The value part of a line of a walk → what it holds. */
import { fromHex, fromIpv4 } from './octets';
import type { RawValue } from './values';

const TYPED =
  /^(INTEGER|STRING|Hex-STRING|OID|Timeticks|IpAddress|Network Address|Counter(?:32|64)?|Gauge(?:32)?|U?Integer(?:32|64)|Unsigned(?:32|64)|BITS|Opaque|OPAQUE|NULL):\s?/;
const WRONG_TYPE = /^Wrong Type \(should be [^)]*\): /;

/** What Net-SNMP prints after the OID. Undefined if it is not what its type says. */
export function parseNetSnmpValue(written: string): RawValue | undefined {
  const whole = written.startsWith('Wrong') ? written.replace(WRONG_TYPE, '') : written;
  const [prefix = '', type] = TYPED.exec(whole) ?? [];
  const text = whole.slice(prefix.length);
  switch (type) {
    case undefined:
    case 'STRING': {
      if (!type && /^No Such (Object|Instance)/.test(text)) return { form: 'shown', text };
      const inner = unquoted(text);
      if (type && inner !== undefined) return { form: 'text', text: inner };
      return { form: 'untyped', text: inner ?? text, quoted: inner !== undefined, isString: type !== undefined };
    }
    case 'Hex-STRING':
    case 'BITS': {
      // The numbers of unnamed bits may look like hex, but come after a named one or are fewer than the bits set.
      const hex = type === 'BITS' ? bitOctets(text) : fromHex(text.replace(/\s*\[.*\]\s*$/gm, ''));
      return hex && { form: 'octets', octets: hex };
    }
    case 'OID':
      return { form: 'oid', written: text.trim() };
    case 'IpAddress':
    case 'Opaque':
    case 'OPAQUE':
    case 'NULL':
      return { form: 'shown', text: text.trim() };
    case 'Network Address':
      return { form: 'shown', text: fromHex(text)?.join('.') ?? text };
    default: {
      // `5`, `5 seconds`, `up(1)` or `(100) 0:00:01.00`. A fraction has had its hint applied.
      const digits = /^-?\d+(?= |$)/.exec(text)?.[0] ?? /^[^\s(]*\((-?\d+)\)/.exec(text)?.[1];
      if (digits === undefined)
        return /^-?\d*\.\d|^[\da-f]+$/i.test(text) ? { form: 'shown', text: text.trim() } : undefined;
      return { form: type === 'Timeticks' ? 'ticks' : 'integer', digits };
    }
  }
}

/** Net-SNMP follows the octets with one word for each bit that is set. */
function bitOctets(text: string): number[] {
  const words = text.split(/\s+/).filter(Boolean);
  const octets: number[] = [];
  for (let set = 0; octets.length + set < words.length && /^[\dA-F]{2}$/i.test(words[octets.length]);) {
    const octet = parseInt(words[octets.length], 16);
    octets.push(octet);
    set += octet.toString(2).replaceAll('0', '').length;
  }
  return octets;
}

/** Where the quote that opens `text` at `from` closes, or -1. */
export function closingQuote(text: string, from: number): number {
  for (let at = from + 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"') return at;
  }
  return -1;
}

function unquoted(text: string): string | undefined {
  const trimmed = text.trimEnd();
  if (trimmed.length < 2 || !trimmed.startsWith('"') || !trimmed.endsWith('"')) return undefined;
  return trimmed.slice(1, -1).replace(/\\(["\\])/g, '$1');
}

/** The last two fields of snmpsim's `OID|tag|value`. The tag is BER's, with x for a value in hex. */
export function parseSnmprecValue(tag: string, text: string): RawValue | undefined {
  const [, number, inHex, module] = /^(\d+)(x?)(:.*)?/.exec(tag) ?? [];
  if (module) return { form: 'shown', text };
  const octets = inHex ? fromHex(text) : undefined;
  if (inHex && !octets) return undefined;
  switch (Number(number)) {
    case 4:
    case 68:
      return octets ? { form: 'octets', octets } : { form: 'text', text };
    case 5:
      return { form: 'shown', text: '' };
    case 6:
      return { form: 'oid', written: text };
    case 64:
      return { form: 'shown', text: (octets ?? fromIpv4(text))?.join('.') ?? text };
    case 2:
    case 65:
    case 66:
    case 67:
    case 70:
      return /^-?\d+$/.test(text.trim())
        ? { form: Number(number) === 67 ? 'ticks' : 'integer', digits: text.trim() }
        : undefined;
    default:
      return undefined;
  }
}
