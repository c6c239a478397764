/** The words that network engineers use for one thing. They are the field's, never one vendor's. */
import { getOrAdd } from '../../model/arrays';
import { VARIANT_WEIGHT } from '../weights';
import { stem } from '../words';

/** Words of a group mean the same. These include the abbreviations that are not simply a word's first letters, and two words joined. */
const SAME = [
  'in inbound incoming input ingress received rx rcv recv rcvd',
  'out outbound outgoing output egress sent send transmitted tx xmit',
  'utilization utilisation usage load busy',
  'status state condition',
  'interface if intf',
  'packets pkts',
  'octets bytes traffic',
  'count number num cnt',
  'cpu processor',
  'memory mem ram',
  'free available unused',
  'disk drive hdd',
  'discards drops',
  'version revision rev',
  'average avg',
  'maximum max',
  'minimum min',
  'unicast ucast',
  'multicast mcast',
  'broadcast bcast',
  'temperature thermal',
  'voltage volts vcc',
  'transceiver sfp xcvr',
  'firmware fw',
  'hardware hw',
  'software sw',
  'psu ps powersupply',
  'os operatingsystem',
  'sn serialnumber',
  'fan blower',
  'management mgmt',
  'configuration cfg',
  'controller ctrl ctlr',
  'message msg',
  'power pwr',
  'percent percentage pct',
  'server srv svr',
  'latency delay',
];

/** Words of a group are often used for one another, but may differ. */
const RELATED = [
  'utilization usage used',
  'status health',
  'interface port',
  'packets frames',
  'traffic bits octets bytes bandwidth throughput',
  'capacity size space',
  'free remaining',
  'disk storage',
  'speed rpm',
  'session connection',
  'client station',
  'firmware software operatingsystem',
  'version release',
  'model product',
  'mac physical',
  'psu supply',
  'toner ink supplies',
  'failed fault bad',
  'reason cause',
  'optical transceiver sfp ddm dom laser',
  'consumption usage watts',
  'charge capacity',
  'runtime autonomy',
  'humidity hygro',
];

const WEIGHTS = [
  [RELATED, VARIANT_WEIGHT.related],
  [SAME, VARIANT_WEIGHT.sameMeaning],
] as const;

let byStem: Map<string, Map<string, number>> | undefined;

/** The stems that may stand for this one, each with how much it counts beside the word itself. */
export function synonymsOf(word: string): ReadonlyMap<string, number> {
  if (!byStem) {
    byStem = new Map();
    for (const [groups, weight] of WEIGHTS) {
      for (const stems of groups.map((group) => group.split(' ').map(stem))) {
        for (const one of stems)
          for (const other of stems) if (other !== one) getOrAdd(byStem, one, () => new Map()).set(other, weight);
      }
    }
  }
  // `5m` is also written `5min`.
  const [, count, unit] = /^(\d+)(s|sec|m|min|h|hour)$/.exec(word) ?? [];
  const units = [
    ['s', 'sec'],
    ['m', 'min'],
    ['h', 'hour'],
  ].find((same) => same.includes(unit));
  return units
    ? new Map([[count, VARIANT_WEIGHT.related], ...units.map((each) => [count + each, 1] as const)])
    : (byStem.get(word) ?? new Map());
}
