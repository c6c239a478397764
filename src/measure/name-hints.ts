/** What an object's name, or its type's, says about what it measures. */
import { nameWords } from '../model/name-words';
import { type Statement, readUnitText } from './stated-scale';

/** By base unit: the words that stand for its quantity in names. */
const QUANTITY_WORDS: [unit: string, words: RegExp][] = [
  ['°C', /^(?:temp+(?:er\w*)?[cf]?|therm(?:al)?|celsius|fahrenheit|dew)$/],
  ['V', /^(?:volts?|voltages?|vlt|vol|vcc|vin|vout|urms)$/],
  ['A', /^(?:amps?|amperes?|amperage|bias|irms)$/],
  ['W', /^(?:power|pwr|watts?|wattage|dbm|rssi|rsrp|opr)$/],
  ['Hz', /^(?:freq|frequency|hertz)$/],
  ['rpm', /^(?:rpm|tach\w*)$/],
  ['%', /^(?:hum|humid|humidity|hygro|percent(?:age)?|pct|util|utili[sz]ation)$/],
];
const PLAIN_ENDINGS = /^(?:value|val|reading|measured|now|cur|curr|status|level|int|integer|str|string|[a-z]|\d+)$/;

/** Without the numbers that count things: `Temp1` is `temp`. That of a period stays: `Load5Min` is `load 5min`. */
export function plainWords(name: string): string[] {
  // `CPUutilization` and `TxdBm` would be cut in the wrong place.
  const spaced = name
    .replace(/(CPU|RAM|PSU|UPS)(?=[a-z]{3})/g, '$1-')
    .replace(/dBm/g, 'Dbm')
    .replace(/(\d+)Min/g, '-$1min-');
  return nameWords(spaced).map((word) => word.replace(/(?<=[a-z])\d+$/, ''));
}

/**
 * The base unit of the quantity that a name ends in, or has last: `powerSupplyTemperature` is a temperature.
 * "Current" is an electric one only at the end, and after no other quantity: not in `tempCurrent`.
 */
export function unitSuggestedBy(name: string): string | undefined {
  const words = plainWords(name);
  const unitAt = (at: number): string | undefined => {
    // A power supply is a thing, and so is a product with "Power" at the start of each of its names.
    if (
      /^(?:power|pwr)$/.test(words[at]) &&
      /^(?:suppl(?:y|ies)|sys|unit|module|factor|on|off|up|state)$/.test(words[at + 1] ?? '')
    )
      return undefined;
    if (words[at] === 'speed' && words.some((word) => /^(?:fans?|blower)$/.test(word))) return 'rpm';
    return QUANTITY_WORDS.find(([, pattern]) => pattern.test(words[at]))?.[0];
  };
  const last = words.findLastIndex((_, at) => unitAt(at) !== undefined);
  const current = words.findLastIndex((word) => word === 'current');
  const endsInCurrent = current > last && words.slice(current + 1).every((word) => PLAIN_ENDINGS.test(word));
  const follows = last >= 0 && (last === current - 1 || unitAt(last) !== 'W');
  if (endsInCurrent && !follows) return 'A';
  return last < 0 ? undefined : unitAt(last);
}

/** A unit that the name itself spells out: `boxTemperatureC`, `hmSfpTxPowerdBm`, `DeciDegreesCelsius`. */
export function unitInName(name: string): Statement | undefined {
  const words = plainWords(name.replace(/KB(?=ytes?)/, 'Kb'));
  const text = words.join(' ');
  const degrees = /\b(?:temp\w*|deg|degrees?) ?([cf])$/.exec(text)?.[1];
  if (degrees && !/\b(?:tenths?|deci|centi|milli)\b/.test(text)) return readUnitText(degrees.toUpperCase());
  const [spelt] =
    /\b(?:(?:tenths?|hundredths?|thousandths?)(?: of)?(?: an?)? |(?:deci|centi|milli|micro|kilo|mega) ?)?(?:degrees? )?(?:celsius|fahrenheit|volts|amps|amperes|watts|hertz|dbm|rpm|percent(?:age)?|pct|[kmg]?bytes|minutes|seconds)\b/.exec(
      text,
    ) ?? [];
  if (!spelt) return undefined;
  // In `cpuLoad5Minutes` the time is a period, and `100thPercent` has a scale that is not read here.
  const isPeriod = /minutes|seconds/.test(spelt) && /\d|one|five|ten|fifteen|sixty|last/i.test(name);
  return isPeriod ? undefined : { ...readUnitText(spelt), ...(/\d0|x\d/i.test(name.slice(3)) && { isUnclear: true }) };
}
