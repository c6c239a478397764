/** Which objects tell the state of the device's own parts. */
import { isPrivate } from '../model/oid';
import { sentText } from '../translate/amounts';
import type { ResolvedObject } from '../translate/resolved-object';
import type { Finding } from './reading';
import { type Sample, kindOfRow } from './sample';
import { type NamedState, stateOfLabel, statesOf } from './states';

const PARTS =
  /\b(?:fans?|blower|cooling|psu?|pwr|power|supply|batt?|battery|ups\w*|pdu|ats|inverter|rectifier|charger|breaker|fuse|temp\w*|therm\w*|volt\w*|humid\w*|sens|sensors?|probe|env\w*|disks?|drive|drv|hdd|raid|array|volume|lun|pool|controller|cpu|processor|memory|dimm|chassis|chas|module|card|board|slot|fru|shelf|subrack|enclosure|hardware|hw|device|printer|health|intrusion|pse|equipment)\b/;
/** A vendor's word for the whole. In the standard modules these are about protocols. */
const WHOLE =
  /\b(?:system|sys|global|overall|general|unit|entity|component|operating|ha|cluster|stack\w*|redundancy|alarm|fault|phase|input|output|inp|source)\b/;
/** A port that is down is most often just not in use. The others are settings, or about the past. */
const NOT_HEALTH =
  /\b(?:admin|row|config\w*|cfg|enabled?|control|ctl|cmd|command|action|type|mode|cause|reason|last|prev\w*|history|hist|log|event|trap|severity|thres\w*|mask|capab\w*|supported|normal|test|ports?|if|interface|link|tunnel|tun|vpn|peer|session|vlan|client|sta|ap|radio|route|bgp|ospf|stp|lacp|sw run|license|lic|upgrade|update|download|copy|auth\w*|led|color|priority|level)\b/;
const SAYS_STATE = /\b(?:status|state|stat|condition|health|operability)$/;

const tables = new WeakMap<ResolvedObject, NamedState[] | undefined>();

/** The states of an object that tells the health of a part. Undefined for any other object. */
export function healthStatesOf(resolved: ResolvedObject, words: string): NamedState[] | undefined {
  if (!tables.has(resolved)) {
    const states = isAboutParts(resolved, words) ? statesOf(resolved) : [];
    const has = (...wanted: string[]): boolean => states.some(({ state }) => wanted.includes(state));
    const isListed = resolved.syntax?.values !== undefined;
    const tells =
      has('ok') &&
      (has('failed', 'warning') ? isListed || SAYS_STATE.test(words) : SAYS_STATE.test(words) && PARTS.test(words));
    tables.set(resolved, tells ? states : undefined);
  }
  return tables.get(resolved);
}

function isAboutParts({ object, oid, table }: ResolvedObject, words: string): boolean {
  const isSetting = (object.access ?? 'read-only') !== 'read-only' && !SAYS_STATE.test(words);
  if (
    isSetting ||
    NOT_HEALTH.test(words) ||
    table?.index.some(({ name }) => name === 'ifIndex' || name === object.name)
  )
    return false;
  return PARTS.test(words) || (isPrivate(oid) && WHOLE.test(words));
}

export function statusIn(sample: Sample): Finding | undefined {
  const { reading, resolved, words } = sample;
  const sent = reading.raw && sentText(reading.raw);
  if (sent === undefined) return undefined;
  if (reading.raw?.form !== 'integer') {
    const text = sent.trim();
    const isStatus = /^[A-Za-z][A-Za-z -]{0,24}$/.test(text) && SAYS_STATE.test(words) && isAboutParts(resolved, words);
    return isStatus ? { quantity: 'status', state: stateOfLabel(text), text } : undefined;
  }
  const states = healthStatesOf(resolved, words);
  // HOST-RESOURCES-MIB lists network interfaces among its devices.
  if (!states || /\bnetwork$/.test(kindOfRow(sample))) return undefined;
  const named = states.find(({ value }) => value === Number(sent));
  return { quantity: 'status', state: named?.state ?? 'unknown', text: named?.name ?? sent };
}
