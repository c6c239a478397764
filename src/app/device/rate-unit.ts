/** The unit in which a counter's rate is given. */
import { BITS_A_SECOND } from '../../measure/format-amount';
import type { ResolvedObject } from '../../translate/resolved-object';

/** RMON's etherStatsPkts64Octets counts packets of that size. */
const COUNTS_OTHER =
  /(?:Pkts|Packets|Frames)\w*\dOctets|(?:Octets?|Bytes?)(?:Pkts|Packets|Frames)|(?:[KMG]|Kilo|Mega|Giga)(?:[Oo]ctets|[Bb]ytes)/;
const DIRECTION = /(?:In|Out|Rx|Tx|RX|TX|Sent|Recv|Rcvd|Received|Transmitted)(?![a-z])/;
const STORAGE = /disk|read|writ|swap|memory/i;

/** Traffic is counted in octets and spoken of in bits. `factor` leads from the counter's own unit to `unit`. */
export function rateUnitOf({ units, object: { name } }: Pick<ResolvedObject, 'units' | 'object'>): {
  unit: string;
  factor: number;
} {
  const byName = COUNTS_OTHER.test(name) ? undefined : /Octets|Bytes/.exec(name)?.[0].toLowerCase();
  const counted = units ?? byName ?? '';
  const isTraffic = /^octets?$/i.test(counted) || (/^bytes?$/i.test(counted) && DIRECTION.test(name));
  return isTraffic && !STORAGE.test(name) ? { unit: BITS_A_SECOND, factor: 8 } : { unit: `${counted}/s`, factor: 1 };
}
