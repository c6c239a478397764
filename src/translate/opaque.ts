/** Numbers wrapped in an Opaque, as Net-SNMP sends them: draft-perkins-opaque-01. */
import { type Octets, toNumber } from './octets';

const COUNTER64 = 0x76;
const FLOAT = 0x78;
const DOUBLE = 0x79;
const INT64 = 0x7a;
const UINT64 = 0x7b;

/** Undefined if the octets are no such number. */
export function formatOpaque([extension, tag, length, ...content]: Octets): string | undefined {
  if (extension !== 0x9f || length !== content.length || length === 0) return undefined;
  const view = new DataView(Uint8Array.from(content).buffer);
  if (tag === FLOAT && length === 4) return String(shortestFloat(view.getFloat32(0)));
  if (tag === DOUBLE && length === 8) return String(view.getFloat64(0));
  if (tag === INT64) return String(BigInt.asIntN(8 * length, toNumber(content)));
  return tag === COUNTER64 || tag === UINT64 ? String(toNumber(content)) : undefined;
}

/** 0.1, not the 0.10000000149011612 that 32 bits make of it. */
function shortestFloat(float: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const rounded = Number(float.toPrecision(digits));
    if (Math.fround(rounded) === float) return rounded;
  }
  return Number(float.toPrecision(9));
}
