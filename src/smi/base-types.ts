import type { BaseType } from '../model/module';

/** The types that the SMI's own modules define. SMIv1's Counter and Gauge are the same on the wire. */
export const SMI_TYPES: ReadonlyMap<string, BaseType> = new Map([
  ['Integer32', 'Integer32'],
  ['Unsigned32', 'Unsigned32'],
  ['Gauge32', 'Gauge32'],
  ['Gauge', 'Gauge32'],
  ['Counter32', 'Counter32'],
  ['Counter', 'Counter32'],
  ['Counter64', 'Counter64'],
  ['TimeTicks', 'TimeTicks'],
  ['IpAddress', 'IpAddress'],
  ['NetworkAddress', 'NetworkAddress'],
  ['Opaque', 'Opaque'],
]);

/** By the number in `[APPLICATION n]`. */
export const TAGGED_TYPES: readonly (BaseType | undefined)[] = [
  'IpAddress',
  'Counter32',
  'Gauge32',
  'TimeTicks',
  'Opaque',
  undefined,
  'Counter64',
];

const ASN1_TYPES: BaseType[] = ['INTEGER', 'OCTET STRING', 'OBJECT IDENTIFIER', 'BITS', 'SEQUENCE', 'SEQUENCE OF'];

function letters(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

const BY_LETTERS = new Map<string, BaseType>([
  // RFC 1442's name for it.
  ['uinteger32', 'Unsigned32'],
  ...ASN1_TYPES.map((type) => [letters(type), type] as const),
  ...[...SMI_TYPES].map(([name, type]) => [letters(name), type] as const),
]);

/** A base type by any spelling of its name: `Integer`, `OctetString`, `COUNTER32`. */
export function baseTypeNamed(name: string): BaseType | undefined {
  return BY_LETTERS.get(letters(name));
}
