/** A value as an agent sent it, as far as the input tells. */
import type { Bytes } from './octets';

/** The types of RFC 3416, by their BER tags. */
const TAGS = {
  INTEGER: 2,
  'OCTET STRING': 4,
  NULL: 5,
  'OBJECT IDENTIFIER': 6,
  IpAddress: 64,
  Counter32: 65,
  Gauge32: 66,
  TimeTicks: 67,
  Opaque: 68,
  Counter64: 70,
} as const;

export type WireType = keyof typeof TAGS;

/** What an agent sends in place of a value, in Net-SNMP's words. */
export const EXCEPTIONS: ReadonlyMap<number, string> = new Map([
  [128, 'No Such Object available on this agent at this OID'],
  [129, 'No Such Instance currently exists at this OID'],
  [130, 'No more variables left in this MIB View'],
]);

const TYPES = new Map<number, WireType>(Object.entries(TAGS).map(([type, tag]) => [tag, type as WireType]));

export function typeOfTag(tag: number): WireType | undefined {
  return TYPES.get(tag);
}

export type Value = {
  /** Absent where the input does not say. */
  type?: WireType;
  /** Why this may not be what the agent sent. */
  problem?: string;
} & (
  | {
      form: 'integer';
      /** Digits keep a Counter64 exact. */ digits: string;
      /** As the tool named it. */ label?: string;
    }
  | { form: 'octets'; bytes: Bytes; /** The tool wrote them as characters, not in hex. */ asText?: boolean }
  | { form: 'oid'; written: Bytes }
  /** Only the tool's own wording is left of it. */
  | { form: 'shown'; text: Bytes }
  /** An exception or a NULL. */
  | { form: 'absent'; text: string }
);
