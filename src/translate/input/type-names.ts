/** The names that tools give to SNMP's types, in any case and spelling: `Hex-STRING`, `OCTET_STRING`, `ASN_GAUGE`. */
import type { WireType } from '../value';

/** In lower case, with nothing between the words. Words such as INT are left out, as they also start texts. */
const NAMES: Record<WireType, string> = {
  INTEGER: 'integer integer32 int32',
  'OCTET STRING': 'string octetstring octetstr octets displaystring hexstring hex hexoctetstring bits bitstring',
  NULL: 'null',
  'OBJECT IDENTIFIER': 'oid objectid objid objectidentifier',
  IpAddress: 'ipaddress ipaddr networkaddress netaddr',
  Counter32: 'counter counter32',
  Gauge32: 'gauge gauge32 unsigned unsigned32 unsignedinteger unsignedinteger32 uinteger uinteger32 uint32',
  TimeTicks: 'timeticks timetick',
  Opaque: 'opaque',
  Counter64: 'counter64',
};
const TYPES = new Map(
  Object.entries(NAMES).flatMap(([type, names]) => names.split(' ').map((name) => [name, type as WireType])),
);
const BETWEEN_WORDS = '[ _-]?';

/** Any of the names, as a pattern for the flag `i`. The longest comes first. */
export const TYPE_NAME = `(?:(?:asn|snmp)${BETWEEN_WORDS})?(?:${[...TYPES.keys()]
  .toSorted((a, b) => b.length - a.length)
  .map((name) =>
    name.replace(
      /(hex|octet(?!s$)|display|bit(?!s$)|object|obj|ip|network|unsigned|time|\D(?=32|64))(?=.)/g,
      `$1${BETWEEN_WORDS}`,
    ),
  )
  .join('|')})`;

export function typeNamed(name: string | undefined): WireType | undefined {
  return TYPES.get(name?.toLowerCase().replace(/^(?:asn|snmp)|[ _-]/g, '') ?? '');
}

/** Whether the name says that the octets after it are in hex. */
export function namesHex(name: string | undefined): boolean {
  return /^hex/i.test(name ?? '');
}
