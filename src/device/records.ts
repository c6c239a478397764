/** A device's values as lines of a .snmprec. From there on they are read like any other walk. */
import { OCTET_STRING, toHex } from './wire/ber';
import type { Varbind } from './wire/varbind';

/** snmpsim cannot serve a value that is not valid, so its line is a comment: `# odd value: OID|tagx|hex|reason`. */
export const ODD_VALUE_MARK = '# odd value: ';

const SPACE = 0x20;
const TILDE = 0x7e;
const ascii = new TextDecoder();

export function toRecord({ oid, tag, value, problem }: Varbind): string {
  if (typeof value === 'string') return `${oid}|${tag}|${value}\n`;
  if (problem) return `${ODD_VALUE_MARK}${oid}|${tag}x|${toHex(value)}|${problem}\n`;
  const isPrintable = tag === OCTET_STRING && value.every((octet) => octet >= SPACE && octet <= TILDE);
  // snmpsim trims a line.
  const isPlain = isPrintable && value.at(0) !== SPACE && value.at(-1) !== SPACE;
  return isPlain ? `${oid}|${tag}|${ascii.decode(value)}\n` : `${oid}|${tag}x|${toHex(value)}\n`;
}
