/** A device's values as lines of a .snmprec. From there on they are read like any other walk. */
import type { Varbind } from 'net-snmp';

const [OCTET_STRING, COUNTER64] = [4, 70];

export function toRecord({ oid, type = 5, value }: Varbind): string {
  if (!Buffer.isBuffer(value)) return `${oid}|${type}|${String(value ?? '')}\n`;
  // Some agents leave out the zero byte that keeps a large counter positive.
  if (type === COUNTER64) return `${oid}|${type}|${BigInt(`0x0${value.toString('hex')}`)}\n`;
  const text = value.toString('latin1');
  // snmpsim trims a line.
  const isPlain = type === OCTET_STRING && /^[ -~]*$/.test(text) && text === text.trim();
  return isPlain ? `${oid}|${type}|${text}\n` : `${oid}|${type}x|${value.toString('hex')}\n`;
}
