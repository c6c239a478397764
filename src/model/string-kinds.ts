/** What an OCTET STRING holds, as far as its type tells: text, an address, or other octets. */
import type { Typed } from './resolved-module';

export type AddressKind = 'ipv4' | 'ipv6' | 'ipv4z' | 'ipv6z' | 'mac' | 'name';

export const ADDRESS_LENGTHS: Record<AddressKind, number | undefined> = {
  ipv4: 4,
  ipv6: 16,
  ipv4z: 8,
  ipv6z: 20,
  mac: 6,
  name: undefined,
};

/** The labels of InetAddressType, AddressFamilyNumbers, LLDP's subtypes and vendors' copies of them, in lower case. */
const KINDS = new Map<string, AddressKind>([
  ['ip', 'ipv4'],
  ['ipv4', 'ipv4'],
  ['ipv6', 'ipv6'],
  ['ipv4z', 'ipv4z'],
  ['ipv6z', 'ipv6z'],
  ['all802', 'mac'],
  ['mac', 'mac'],
  ['macaddress', 'mac'],
  ['dns', 'name'],
]);

/** The kind of address that a value of an enumeration announces. */
export function addressKindOf({ syntax }: Typed, value: number): AddressKind | undefined {
  return KINDS.get(syntax?.values?.find((named) => named.value === value)?.name.toLowerCase() ?? '');
}

export function isAddressType({ syntax }: Typed): boolean {
  return syntax?.values?.some(({ name }) => KINDS.has(name.toLowerCase())) ?? false;
}

export function isAddress({ syntax, types }: Typed): boolean {
  return (
    syntax?.base === 'IpAddress' ||
    syntax?.base === 'NetworkAddress' ||
    types.some((type) => /^InetAddress(IPv[46]z?)?$|^Ipv6Address$/.test(type))
  );
}

/** Whether a DISPLAY-HINT, or for want of one the type's name, says that it is text. */
export function isText({ syntax, types }: Typed): boolean {
  const hint = syntax?.displayHint;
  return hint
    ? /^(?:\d+[at][^\d*]?)+$/.test(hint)
    : types.some((type) => /(?:Display|Admin|Owner|Utf8)String/i.test(type));
}

/** Whether it is known not to be text, however printable its octets happen to be. */
export function isBinary(typed: Typed): boolean {
  if (isText(typed)) return false;
  const { syntax, types } = typed;
  return (
    syntax?.base === 'BITS' ||
    isAddress(typed) ||
    (syntax?.base === 'OCTET STRING' && /\d[xdo]/.test(syntax.displayHint ?? '')) ||
    types.some((type) =>
      /(?:Port|Vlan)(?:List|Set|Map)$|Bit(?:map|mask|s$)|(?:Mac|Phys|^T)Address$|^BridgeId$|EngineID/i.test(type),
    )
  );
}

export function fitsSize(length: number, { syntax }: Typed): boolean {
  return syntax?.sizes?.some(({ min, max }) => length >= Number(min) && length <= Number(max)) ?? true;
}
