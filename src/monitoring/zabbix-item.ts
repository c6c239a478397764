/** How Zabbix should store and show one metric. */
import { formatValues } from '../model/syntax';
import { oneLine } from '../model/text';
import { commonScale, factorLeft, reservedNote, scaleNote } from './help';
import { type Metric, type NumberText, isNumber } from './plan';

export interface Step {
  type: string;
  parameters: string[];
  error_handler?: 'DISCARD_VALUE';
}

export interface Reading {
  delay: string;
  trends?: string;
  /** Absent for the default, which is an unsigned number. */
  value_type?: 'FLOAT' | 'CHAR' | 'TEXT';
  units?: string;
  description?: string;
  preprocessing?: Step[];
}

/** The units that Zabbix can put a prefix to. A "!" keeps it from doing so with any other. */
const UNITS: [RegExp, string][] = [
  [/^(?:bytes?|octets?)$/i, 'B'],
  [/^(?:seconds?|secs?)$/i, 's'],
  [/^(?:percent(?:age)?|%)$/i, '%'],
  [/^(?:bits? per second|bps|bits?\/s(?:ec(?:ond)?)?)$/i, 'bps'],
  [/^(?:degrees? |°)?(?:celsius|centigrade|C)$/i, '°C'],
];
/** With no MIB, Zabbix gets a DateAndTime as hex. */
const DATE_SCRIPT = [
  'if (!/^([0-9A-F]{2}\\s*){8,11}$/.test(value)) return value;',
  'var b = value.trim().split(/\\s+/).map(function (hex) { return parseInt(hex, 16); });',
  "function two(at) { return ('0' + b[at]).slice(-2); }",
  "var zone = b.length === 11 ? ' ' + (b[8] === 45 ? '-' : '+') + two(9) + ':' + two(10) : '';",
  "return b[0] * 256 + b[1] + '-' + two(2) + '-' + two(3) + ' ' + two(4) + ':' + two(5) + ':' + two(6) + zone;",
].join('\n');

/** It gets a text as hex too, if that has a NUL or a degree sign. */
const TEXT_SCRIPT = [
  'if (!/^[0-9A-F]{2}(\\s+[0-9A-F]{2})+\\s*$/.test(value)) return value;',
  'return value.trim().split(/\\s+/).map(function (hex) {',
  "  return hex < '20' || hex > '7E' ? ' ' : String.fromCharCode(parseInt(hex, 16));",
  "}).join('');",
].join('\n');

/** Zabbix has no way to escape a macro, but a space after the brace makes it text. */
export function asText(text: string): string {
  return text.replace(/\{(?=[$#?{A-Z])/g, '{ ').replace(/[^\P{Cc}\n]/gu, ' ');
}

export function readingOf(metric: Metric): Reading {
  const { kind, values, resolved, numberText } = metric;
  const notes = [scaleNote(metric, true), reservedNote(metric, true)].filter(Boolean).join('; ');
  const about = [
    notes && `Stored value: ${notes}.`,
    resolved.object.description,
    kind === 'bits' && `Bits: ${formatValues(values, ', ')}`,
  ]
    .filter(Boolean)
    .join('\n\n');
  const description = about ? asText(about).slice(0, 16_000) : undefined;
  if (isNumber(kind) || numberText) {
    const { value_type, units, preprocessing } = numberText ? numberInText(metric, numberText) : numberOf(metric);
    return { delay: '1m', value_type, units, description, preprocessing };
  }
  const isLong = kind === 'octets' || (resolved.syntax?.sizes ?? []).some(({ max }) => Number(max) > 255);
  const steps = [
    ...(kind === 'date' ? [step('JAVASCRIPT', DATE_SCRIPT)] : []),
    step('DISCARD_UNCHANGED_HEARTBEAT', '1d'),
  ];
  return {
    delay: kind === 'bits' ? '1m' : '15m',
    trends: '0',
    value_type: isLong ? 'TEXT' : 'CHAR',
    description,
    preprocessing: steps,
  };
}

/** The steps that get the number out of a text. A row that says "N/A" gets no value, and stays supported. */
export function numberSteps({ numberText }: Metric): Step[] {
  if (!numberText) return [];
  const extract: Step = { type: 'REGEX', parameters: [numberText.pattern, '\\1'], error_handler: 'DISCARD_VALUE' };
  return numberText.isPlainAscii ? [extract] : [step('JAVASCRIPT', TEXT_SCRIPT), extract];
}

function numberInText(metric: Metric, { units }: NumberText): Partial<Reading> {
  return {
    value_type: 'FLOAT',
    units: units.length > 1 ? undefined : (storedUnits(metric) ?? unitsOf(units.at(0) ?? metric.resolved.units).units),
    preprocessing: numberSteps(metric),
  };
}

/** By the scale that every row has. A number in tenths of a percent is not labelled "%". */
function storedUnits(metric: Metric): string | undefined {
  const scale = commonScale(metric);
  if (!scale?.unit) return undefined;
  if (factorLeft(scale, metric.decimals) === 1 && scale.offset === 0)
    return /^[Bs]$/.test(scale.unit) ? scale.unit : unitsOf(scale.unit).units;
  return metric.decimals > 0 ? undefined : unitsOf(scale.wording).units;
}

/** As they are written, and as Zabbix takes them. */
function unitsOf(text: string | undefined): { written?: string; units?: string } {
  const written = text && asText(oneLine(text)).slice(0, 200);
  return { written, units: written && (UNITS.find(([pattern]) => pattern.test(written))?.[1] ?? `!${written}`) };
}

function numberOf(metric: Metric): Partial<Reading> {
  const { kind, name, decimals, values, resolved, answers } = metric;
  const { written, units: byMib } = unitsOf(resolved.units);
  const units = (kind === 'counter' ? undefined : storedUnits(metric)) ?? byMib;
  if (kind === 'counter') {
    const rate = step('CHANGE_PER_SECOND', '');
    if (/^if(?:HC)?(?:In|Out)Octets$/.test(name))
      return { value_type: 'FLOAT', units: 'bps', preprocessing: [rate, step('MULTIPLIER', '8')] };
    const isBytes = units === 'B' || (!units && /(?:Octets|Bytes)$/.test(name));
    return { value_type: 'FLOAT', units: isBytes ? 'Bps' : `!${written ?? ''}/s`, preprocessing: [rate] };
  }
  if (kind === 'ticks')
    return {
      value_type: 'FLOAT',
      units: /uptime/i.test(name) ? 'uptime' : 's',
      preprocessing: [step('MULTIPLIER', '0.01')],
    };
  if (decimals > 0)
    return { value_type: 'FLOAT', units, preprocessing: [step('MULTIPLIER', (10 ** -decimals).toFixed(decimals))] };
  const sendsNegative = [...(answers?.values() ?? [])].some(
    (value) => value.form === 'integer' && value.digits.startsWith('-'),
  );
  // Agents answer -1 for "not known", whatever range the MIB gives an INTEGER.
  const isSigned =
    kind === 'enum'
      ? values.some(({ value }) => value < 0)
      : !/^(?:Gauge32|Unsigned32|Counter64)$/.test(resolved.syntax?.base ?? '');
  return { value_type: isSigned || sendsNegative ? 'FLOAT' : undefined, units: kind === 'enum' ? undefined : units };
}

export function step(type: string, parameter: string): Step {
  return { type, parameters: [parameter] };
}
