/** An object's name as a person would say it. */
import { nameWords } from '../model/name-words';
import { capitalized } from '../model/text';
import type { ResolvedObject } from '../translate/resolved-object';

const CAPITALS = /^(?:cpu|psu|ups|pdu|ram|raid|rpm|sfp|fru|ha|ac|dc|[rt]x|poe|ats|dimm|l\d|[a-z])\d*$/;
const FILLER =
  /^(?:adv|advance|basic|base|info|ent|entry|table|mib|value|val|reading|cur|curr|mgmt|stats|ext|phy|hw|env|mon|sys|oper|deg)$/;
const LONGEST_PREFIX = 5;
/** A short first word is the module's prefix, unless it is one of these. */
const MEANINGFUL =
  /^(?:cpu|mem|memory|swap|disk|fan|power|temp\w*|volt\w*|battery|input|output|system|sensor|raid|humidity|inner|outer|internal|external|ambient|chassis|module|board|supply|psu|rx|tx|used|free|total)\d*$/;

/** `upsHighPrecBatteryTemperature` → "Battery temperature". */
export function inWords({ object }: ResolvedObject): string {
  const all = nameWords(
    object.name
      .replace(/HighPrec(?:ision)?/, '')
      .replace(/dBm|DegC$/g, '')
      .replace(/(\d+)(min|sec)/i, '-$1-$2')
      .replace(/(CPU|RAM)(?=[a-z]{3})/, '$1-'),
  );
  const own = all.length > 1 && all[0].length <= LONGEST_PREFIX && !MEANINGFUL.test(all[0]) ? all.slice(1) : all;
  const telling = own.filter((word, at) => !FILLER.test(word) && !(word === 'status' && at < own.length - 1));
  const text = (telling.length > 0 ? telling : own)
    .map((word) => (CAPITALS.test(word) ? word.toUpperCase() : word))
    .join(' ');
  return capitalized(text);
}
