/** Which objects tell the state of the device's own parts. */
import { isPrivate } from '../model/oid';
import { isInteger } from '../model/syntax';
import { sentText } from '../translate/amounts';
import type { ResolvedObject } from '../translate/resolved-object';
import type { Finding, State } from './reading';
import { type Sample, kindOfRow } from './sample';
import { type NamedState, stateOfLabel, statesOf } from './states';

const PARTS =
  /\b(?:fans?|blower|cooling|psu?|pwr|power|supply|batt?|battery|ups\w*|pdu|ats|inverter|rectifier|charger|breaker|fuse|temp\w*|therm\w*|volt\w*|humid\w*|sens|sensors?|probe|env\w*|disks?|drive|drv|hdd|raid|array|volume|lun|pool|controller|cpu|processor|memory|dimm|chassis|chas|module|card|board|slot|fru|shelf|subrack|enclosure|hardware|hw|device|printer|health|intrusion|pse|equipment|gps|contact|plug)\b/;
/** A vendor's word for the whole. In the standard modules these are about protocols. */
const WHOLE =
  /\b(?:system|sys|global|overall|general|unit|entity|component|operating|ha|cluster|stack\w*|redundancy|alarm|fault|phase|input|output|inp|source|ring|backup)\b/;
/** A port that is down is most often just not in use. The others are settings, or about the past. */
const NOT_HEALTH =
  /\b(?:admin|row|config\w*|cfg|enabled?|control|ctl|cmd|command|action|type|mode|cause|reason|last|prev\w*|history|hist|log|event|trap|severity|thres\w*|mask|capab\w*|settings?|ordered|patrol|supported|normal|test|ports?|eth\w*|if|interface|link|tunnel|tun|vpn|peer|session|vlan|client|sta|ap|radio|route|bgp|ospf\w*|stp|lacp|sw run|license|lic|upgrade|update|download|copy|auth\w*|led|color|priority|level)\b/;
const SAYS_STATE = /\b(?:status|state|stat|condition|health|operability|overall)(?: (?:\w{1,2}|str|string))?$/;

const MOST_STATES = 15;

const tables = new WeakMap<ResolvedObject, NamedState[] | undefined>();

/** The states of an object that tells the health of a part. Undefined for any other object. */
export function healthStatesOf(resolved: ResolvedObject, words: string): NamedState[] | undefined {
  if (!tables.has(resolved)) {
    const states = mayBeHealth(resolved, words) ? statesOf(resolved) : undefined;
    tables.set(resolved, states && tellsHealth(resolved, words, states) ? states : undefined);
  }
  return tables.get(resolved);
}

function tellsHealth(resolved: ResolvedObject, words: string, states: NamedState[]): boolean {
  const has = (...wanted: State[]): boolean => states.some(({ state }) => wanted.includes(state));
  const isEnumeration = resolved.syntax?.values !== undefined;
  const saysState = SAYS_STATE.test(words);
  // A part's status counts even with no labels to read: it is then shown as unknown.
  if (saysState && PARTS.test(words)) return isEnumeration ? has('ok', 'failed') : isInteger(resolved.syntax?.base);
  if (!has('ok')) return false;
  if (isAboutParts(resolved, words)) return saysState || (isEnumeration && has('failed', 'warning'));
  // Of anything else, such as a service, "down" may only mean that it is not in use.
  const tellsTrouble = states.some(
    ({ name, state }) => (state === 'failed' || state === 'warning') && !/down/i.test(name),
  );
  return saysState && tellsTrouble && isPrivate(resolved.oid);
}

function isAboutParts({ oid }: ResolvedObject, words: string): boolean {
  return PARTS.test(words) || (isPrivate(oid) && WHOLE.test(words));
}

function mayBeHealth({ object, table }: ResolvedObject, words: string): boolean {
  const isSetting = (object.access ?? 'read-only') !== 'read-only' && !SAYS_STATE.test(words);
  const isOfPort = table?.index.some(({ name }) => name === 'ifIndex' || name === object.name) ?? false;
  return !isSetting && !isOfPort && !NOT_HEALTH.test(words.replace(/\b(?:health check link|link monitor)\b/, ''));
}

export function statusIn(sample: Sample): Finding | undefined {
  const { reading, resolved, words } = sample;
  const sent = reading.raw && sentText(reading.raw);
  if (sent === undefined) return undefined;
  if (reading.raw?.form !== 'integer') {
    const text = sent.trim();
    const isStatus =
      /^[A-Za-z][A-Za-z -]{0,24}$/.test(text) &&
      SAYS_STATE.test(words) &&
      mayBeHealth(resolved, words) &&
      isAboutParts(resolved, words);
    return isStatus ? { quantity: 'status', state: stateOfLabel(text), text } : undefined;
  }
  const states = healthStatesOf(resolved, words);
  // HOST-RESOURCES-MIB lists network interfaces among its devices.
  if (!states || /\bnetwork$|^network interface/.test(kindOfRow(sample) || (sample.rowName ?? ''))) return undefined;
  // With no labels, a large number is a reading whose name happens to end in Status.
  if (states.length === 0 && Math.abs(Number(sent)) > MOST_STATES) return undefined;
  const named = states.find(({ value }) => value === Number(sent));
  return { quantity: 'status', state: named?.state ?? 'unknown', text: named?.name ?? sent };
}
