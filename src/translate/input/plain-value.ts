/** A value from a tool other than Net-SNMP, which applies no hints and escapes nothing. */
import { type Bytes, fromHex, toBytes } from '../octets';
import type { Entry } from './items';
import { trim, trimEnd } from './lines';
import { namesHex, typeNamed } from './type-names';

const EXCEPTION = /^(?:no[ _]?such[ _]?(?:object|instance|name)|end[ _]?of[ _]?mib|NULL TYPE\/VALUE)/i;
/** MG-SOFT's `lab [6C.61.62 (hex)]` and `00.1A.2B (hex)` */
const MARKED_HEX = /(?:^|\[)((?:[\dA-F]{2}\.)*[\dA-F]{2}) \(hex\)\]?$/;
/** Go's `[108 97 98]` */
const DECIMAL_OCTETS = /^\[(\d{1,3}(?: \d{1,3})+)\]$/;
/** Windows's `<0x00><0x1a>` */
const BRACKETED_OCTETS = /^(?:<0x[\da-f]{2}>)+$/i;

/** Undefined if the text is not what its type says. */
export function plainValue(written: Bytes, typeName?: string): Entry['value'] {
  const type = typeNamed(typeName);
  const text = trim(written);
  if (type === 'NULL' || EXCEPTION.test(typeName ?? '')) return { form: 'absent', text: text || (typeName ?? '') };
  if (!type && EXCEPTION.test(text)) return { form: 'absent', text };
  if (type && type !== 'OCTET STRING') return { form: 'printed', type, text: unquoted(text), plain: true };
  const octets = namesHex(typeName) ? fromHex(unquoted(text)) : markedOctets(text, type !== undefined);
  if (octets) return { form: 'octets', type: 'OCTET STRING', bytes: toBytes(octets) };
  if (namesHex(typeName)) return undefined;
  if (type && text === '(zero-length)') return { form: 'octets', type, bytes: '' };
  // Some tools put spaces before a string that they write in hex.
  const isHex = /^[\dA-F]{2}(?: +[\dA-F]{2})+$/.test(text);
  return { form: 'printed', type, text: isHex ? text : trimEnd(written), plain: true };
}

export function unquoted(text: Bytes): Bytes {
  return /^"[^"]*"$|^'[^']*'$/.test(text) ? text.slice(1, -1) : text;
}

function markedOctets(text: Bytes, isString: boolean): number[] | undefined {
  if (BRACKETED_OCTETS.test(text)) return fromHex(text.replace(/<0x|>/gi, ''));
  const hex = text.includes('(hex)') ? MARKED_HEX.exec(text)?.[1] : undefined;
  if (hex) return fromHex(hex);
  const decimal = isString ? DECIMAL_OCTETS.exec(text)?.[1].split(' ').map(Number) : undefined;
  return decimal?.every((octet) => octet < 256) ? decimal : undefined;
}
