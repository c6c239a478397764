/** What kind of metric an object is: by its MIB, unless a walk shows that the device sends something else. */
import type { Typed } from '../model/resolved-module';
import { fitsSize, isBinary, isText } from '../model/string-kinds';
import { isInteger } from '../model/syntax';
import { toOctets, toText } from '../translate/octets';
import { formatOpaque } from '../translate/opaque';
import type { Value } from '../translate/value';
import { type Answers, type MetricKind, isNumber } from './plan';

export interface Judged {
  /** Undefined if it cannot be monitored, for the `reason`. */
  kind: MetricKind | undefined;
  /** With a kind: how the device departs from its MIB. */
  reason?: string;
}

export function kindByMib(typed: Typed): MetricKind | undefined {
  const { syntax, types } = typed;
  const base = syntax?.base;
  if (base === 'Counter32' || base === 'Counter64') return types.includes('CounterBasedGauge64') ? 'gauge' : 'counter';
  if (base === 'TimeTicks') return 'ticks';
  if (isInteger(base)) return syntax?.values?.length ? 'enum' : 'gauge';
  if (base === 'IpAddress' || base === 'NetworkAddress') return 'ipv4';
  if (base === 'OBJECT IDENTIFIER') return 'oid';
  if (base === 'BITS') return syntax?.values?.length ? 'bits' : 'octets';
  if (base === 'Opaque') return types.some((type) => /^(?:Float|Double)$/.test(type)) ? 'float' : 'octets';
  if (base !== 'OCTET STRING') return undefined;
  // Vendors have types of their own with the standard names, so the hint and the size count for more than the name.
  if (isText(typed)) return 'text';
  if (types.includes('DateAndTime')) return 'date';
  if (types.includes('InetAddress')) return 'inet';
  if (types.includes('InetAddressIPv4') && hasOnlyLength(4, typed)) return 'ipv4';
  if (types.some((type) => /^(?:InetAddressIPv6|Ipv6Address)$/.test(type)) && hasOnlyLength(16, typed)) return 'ipv6';
  return isHardwareAddress(typed) && hasOnlyLength(6, typed) ? 'mac' : 'octets';
}

/** A MAC address is one, and so are the 8 octets of a Fibre Channel port and the 20 of an InfiniBand one. */
function isHardwareAddress({ syntax, types }: Typed): boolean {
  return syntax?.displayHint === '1x:' || types.some((type) => /^(?:Mac|Phys)Address$/.test(type));
}

/** Whether its SIZE allows this length and no other, except empty. snmp_exporter cuts or pads an address to its length. */
function hasOnlyLength(length: number, { syntax }: Typed): boolean {
  const sizes = syntax?.sizes?.filter(({ max }) => Number(max) > 0) ?? [];
  return sizes.length > 0 && sizes.every(({ min, max }) => Number(min) === length && Number(max) === length);
}

/** Where the MIB allows several lengths, a device can show that its addresses are MAC addresses. */
function sendsMacs(typed: Typed, values: readonly Value[]): boolean {
  const lengths = values.map((value) => (value.form === 'octets' ? value.bytes.length : -1)).filter(Boolean);
  return isHardwareAddress(typed) && fitsSize(6, typed) && lengths.length > 0 && lengths.every((each) => each === 6);
}

export function judgeKind(typed: Typed, answers: Answers | undefined): Judged {
  const byMib = kindByMib(typed);
  if (!answers)
    return {
      kind: byMib,
      reason: byMib ? undefined : `its type, ${typed.syntax?.type ?? 'if it has one'}, is not known`,
    };
  const values = [...answers.values()];
  if (byMib === 'octets' && sendsMacs(typed, values)) return { kind: 'mac' };
  const kinds = new Set(values.map((value) => kindOfValue(value, byMib, typed)));
  if (new Set([...kinds].map(isNumber)).size > 1)
    return { kind: undefined, reason: 'the device sends numbers in some rows and strings in others' };
  // Hex can show any string, and a gauge any number.
  const [first] = kinds;
  const kind = kinds.size === 1 ? first : isNumber(first) ? 'gauge' : 'octets';
  const isAsInMib = !byMib || kind === byMib || (byMib === 'octets' && kind === 'text');
  const sent = values.find((value) => kindOfValue(value, byMib, typed) !== byMib);
  if (isAsInMib) return { kind };
  const sameType = sent?.form === 'octets' && !isNumber(byMib) && byMib !== 'oid';
  return {
    kind,
    reason: sameType
      ? `the device's values are no ${typed.syntax?.type}`
      : `the device sends ${sent?.type ?? 'another type'}, not ${typed.syntax?.type}`,
  };
}

function kindOfValue(value: Value, byMib: MetricKind | undefined, typed: Typed): MetricKind {
  if (value.form === 'oid') return 'oid';
  if (value.form === 'integer') {
    if (value.type === 'TimeTicks') return 'ticks';
    if (value.type?.startsWith('Counter'))
      return byMib === 'gauge' && typed.syntax?.base === 'Counter64' ? 'gauge' : 'counter';
    return byMib === 'enum' || (!value.type && byMib && isNumber(byMib)) ? byMib : 'gauge';
  }
  if (value.form !== 'octets') return value.type === 'Opaque' ? 'float' : (byMib ?? 'text');
  const octets = toOctets(value.bytes);
  if (value.type === 'Opaque') return formatOpaque(octets) === undefined ? 'octets' : 'float';
  if (value.type === 'IpAddress') return 'ipv4';
  const lengths: Partial<Record<MetricKind, number[]>> = { mac: [0, 6], ipv4: [0, 4], ipv6: [0, 16], date: [0, 8, 11] };
  if (byMib === 'bits' || byMib === 'inet' || (byMib && lengths[byMib]?.includes(octets.length))) return byMib;
  // Agents written in C pad their text with NULs.
  const text = toText(byMib === 'text' ? octets.filter(Boolean) : octets);
  return text === undefined || (byMib === 'octets' && isBinary(typed)) ? 'octets' : 'text';
}
