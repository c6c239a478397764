/** Which objects an expert's template has, and in which group each is offered. */
import { nameInWords } from '../health/sample';
import { isLevel, isPresentValue } from '../health/settings';
import { healthStatesOf } from '../health/status';
import { isCurrent, isPollable } from '../model/module';
import { isBelow, isPrivate } from '../model/oid';
import type { ResolvedObject } from '../translate/resolved-object';
import { SYSTEM } from '../translate/well-known';
import { judgeKind } from './metric-kind';
import type { Observations } from './observations';
import { isNumber } from './plan';
import type { Chosen } from './selection';

/** In the order in which they are offered. */
export const GROUPS = ['identity', 'health', 'interfaces', 'polled'] as const;
export type Group = (typeof GROUPS)[number];

const MIB_2 = '1.3.6.1.2.1';
const ifTable = (column: number): string => `${MIB_2}.2.2.1.${column}`;
const ifXTable = (column: number): string => `${MIB_2}.31.1.1.1.${column}`;

/** sysDescr, sysUpTime, sysName and sysLocation. */
const IDENTITY = new Set([1, 3, 5, 6].map((arc) => `${SYSTEM}.${arc}`));
const IDENTITY_WORDS =
  /\b(?:serial(?: (?:number|num|no))?|model(?: name| number)?|(?:firmware|software|fw|sw|os|sys) (?:version|ver|revision|rev)|product name)$/;

/** Each is a column, and what stands in for it on a device that lacks it. */
const INTERFACES: [oid: string, fallback?: string][] = [
  [ifTable(8)], // ifOperStatus
  [ifXTable(18)], // ifAlias
  [ifXTable(15), ifTable(5)], // ifHighSpeed, ifSpeed
  [ifXTable(6), ifTable(10)], // ifHCInOctets, ifInOctets
  [ifXTable(10), ifTable(16)], // ifHCOutOctets, ifOutOctets
  ...[13, 14, 19, 20].map((column): [string] => [ifTable(column)]), // discards and errors
];

/**
 * The standard subtrees that are about the device itself: Printer-MIB, UPS-MIB, Power over Ethernet, the host's system
 * and printers, and the states of BGP's peers and OSPF's neighbours. The rest are protocols' counters, address and route
 * tables, inventories and process lists.
 */
const ABOUT_THE_DEVICE = ['43.10', '33', '105.1.3', '25.1', '25.3.5', '15.3.1.2', '14.10.1.6'].map(
  (arcs) => `${MIB_2}.${arcs}`,
);
const LISTS =
  /\b(?:routes?|arp|fdb|mac|addr|address|process(?! total)|proc|task|client|sta|station|neighbor|cdp|log|history|event|icmp|snmp|tcp|udp)\b/;
const LEAST_PROFILES = { vendor: 2, standard: 5, beyondHealth: 3 };
/** A longer table is a list of things that come and go. */
const MOST_ROWS = 100;

/** Of what one name stands for, or of a whole walk. */
export function recommendedOf(all: Chosen[], seen: Observations | undefined): Chosen[] {
  const known = all.filter(({ resolved, byName }) => byName || groupOf(resolved, seen));
  // No public profile polls this module and there is no walk, so only its definitions can tell.
  return known.length > 0 || seen ? known : all.filter(({ resolved }) => readsAsHealth(resolved));
}

function readsAsHealth(resolved: ResolvedObject): boolean {
  const { object, measure } = resolved;
  const words = nameInWords(resolved);
  if (!isPollable(object) || !isCurrent(object.status)) return false;
  return healthStatesOf(resolved, words) !== undefined || (!!measure?.scale?.unit && isPresentValue(resolved, words));
}

/** Undefined for what a recommended config leaves out. */
export function groupOf(resolved: ResolvedObject, seen: Observations | undefined): Group | undefined {
  const { oid, object, table } = resolved;
  const words = nameInWords(resolved);
  if (object.kind === 'notification') return undefined;
  if (IDENTITY.has(oid)) return hasText(resolved, seen) ? 'identity' : undefined;
  if (isInterfaceColumn(resolved, seen)) return 'interfaces';
  if (seen?.findings.has(oid)) return 'health';
  if (!isCommonlyPolled(resolved, seen)) return undefined;
  if (!table && IDENTITY_WORDS.test(words) && isPrivate(oid)) return hasText(resolved, seen) ? 'identity' : undefined;
  return isWorthPolling(resolved, words, seen) ? 'polled' : undefined;
}

function isInterfaceColumn(resolved: ResolvedObject, seen: Observations | undefined): boolean {
  const { oid } = resolved;
  const isChosen = INTERFACES.some(
    ([first, fallback]) => oid === first || (oid === fallback && seen && !seen.answers.has(first)),
  );
  return isChosen && hasText(resolved, seen);
}

/** False for a text that is empty in every row. */
function hasText({ oid }: ResolvedObject, seen: Observations | undefined): boolean {
  const values = seen?.answers.get(oid)?.values();
  return !values || [...values].some((value) => value.form !== 'octets' || value.bytes.trim() !== '');
}

function isCommonlyPolled({ oid, profiles = 0 }: ResolvedObject, seen: Observations | undefined): boolean {
  // A device's own health is known from its walk, so beyond that more agreement is asked for.
  if (isPrivate(oid)) return profiles >= (seen ? LEAST_PROFILES.beyondHealth : LEAST_PROFILES.vendor);
  const isAboutDevice = !seen || ABOUT_THE_DEVICE.some((root) => oid === root || isBelow(oid, root));
  const isProtocol = ['2', '3', '4', '5', '6', '7', '11', '25.4', '25.5', '25.6', '31'].some((arcs) =>
    isBelow(oid, `${MIB_2}.${arcs}`),
  );
  return isAboutDevice && !isProtocol && profiles >= (seen ? LEAST_PROFILES.standard : LEAST_PROFILES.vendor);
}

/** A number or a state that changes, and that health does not report in another form. */
function isWorthPolling(resolved: ResolvedObject, words: string, seen: Observations | undefined): boolean {
  const { oid, table, object } = resolved;
  const answers = seen?.answers.get(oid);
  const { kind } = judgeKind(resolved, answers);
  if (!kind || !isNumber(kind) || seen?.coveredByHealth.has(oid)) return false;
  if (
    table &&
    (LISTS.test(`${words} ${table.name.replace(/[A-Z]/g, ' $&').toLowerCase()}`) || (answers?.size ?? 0) > MOST_ROWS)
  )
    return false;
  if (!seen && !isCurrent(object.status)) return false;
  // sysUpTime is there already.
  if (/up ?time$/.test(words)) return false;
  if (kind === 'enum')
    return /\b(?:status|state|source|indicator|cause|results?)$/.test(words) && !/\b(?:admin|row)\b/.test(words);
  // Many vendors' levels are called counts, so only the names of settings and identifiers are left out.
  return isLevel(resolved, words.replace(/ (?:count|cnt|number|num|errors?|rate)$/, ''));
}
