/** Which quantity a number is: by its unit where that is known, and else by its name or its row's. */
import { numberIn } from '../measure/amount';
import { plainWords, unitSuggestedBy } from '../measure/name-hints';
import { baseOf } from '../measure/units';
import { sentText } from '../translate/amounts';
import { type Finding, type Quantity, UNITS, complement, linear } from './reading';
import { type Sample, kindOfRow, summaryOf } from './sample';

type Measured = Exclude<Quantity, 'status'>;

const BY_UNIT: Record<string, Measured | undefined> = {
  '°C': 'temperature',
  V: 'voltage',
  A: 'current',
  W: 'power',
  Hz: 'frequency',
  rpm: 'fan',
  dBm: 'signal',
};

const CPU = /\b(?:cpus?|processor)(?:uti\w*|idle|usage|load)?\b/;
const CPU_USE = /usage|\buti|load|busy|percent|\bpct|idle|\bused?\b|active|\b(?:cur|current|total)\b|\d ?min|\bsec\b/;
/** A share of one process, or one part of the whole. */
const CPU_PART =
  /\b(?:process(?! total)|proc|task|thread|run|user|nice|kernel|interrupt|irq|wait|iowait|steal|stolen|raw|ticks|speed|freq\w*|cores|clock)\b|cpu system$/;
const OPTICAL =
  /\b(?:rx|tx|optical|optics?|laser|receive[dr]?|transmit\w*|trans|sfp|xfp|ddm|dom|opr|rssi|rsrp)\b|signal strength|[rt]xpower/;
const BATTERY = /\bbat(?:t|tery|teries)?\b|\bups/;
const GENERAL_VALUE = /\b(?:value|val|reading|measured)(?: (?:int|integer|str|string))?$/;
/** Units that the design has no quantity for. */
const OTHER_POWER =
  /\b(?:apparent|reactive|va|kva|var|energy|kwh|wh|factor|surplus|headroom|available|remaining|free|idle|potential|capacity|allocated)\b/;

/** Undefined if the value is no reading of a sensor or of a processor's load. */
export function sensorIn(sample: Sample): Finding | undefined {
  const { reading, resolved } = sample;
  const { amount, raw } = reading;
  if (resolved.syntax?.values?.length || !raw || amount?.state === 'reserved') return undefined;
  if (raw.form === 'integer' && (raw.type ?? resolved.syntax?.base) === 'TimeTicks')
    return runtimeInTicks(sample, raw.digits);
  if (!amount && !numberIn(sentText(raw) ?? '')) return cpuInSentence(sample, sentText(raw) ?? '');

  const known = amount?.state === 'known' && amount.scale.unit ? amount : undefined;
  const unit = known && baseOf(known.scale.unit);
  const quantity = quantityOf(sample, known?.scale.unit ?? resolved.measure?.scale?.unit);
  if (!quantity) return undefined;
  if (!known) return { quantity, note: amount?.state === 'unscaled' ? amount.reason : 'the MIB states no unit' };
  const evidence = `${known.scale.wording}, by ${known.scale.evidence}`;
  if (quantity === 'signal' && unit === 'W') {
    const formula = { kind: 'dBm', factor: known.scale.factor } as const;
    if (known.value <= 0) return { quantity, formula, note: 'there is no light, which has no value in dBm' };
    return {
      quantity,
      value: Number((10 * Math.log10(1000 * known.value)).toFixed(2)),
      unit: 'dBm',
      evidence: `${evidence}; converted to dBm`,
      formula,
    };
  }
  if (unit !== UNITS[quantity]) return { quantity, note: `it is in ${known.scale.wording}, not in ${UNITS[quantity]}` };
  if (unit === '%' && (known.value < 0 || known.value > (quantity === 'load' ? 300 : 100)))
    return { quantity, note: `in ${known.scale.wording} it would be ${known.value}%, which is absurd` };
  if (quantity === 'cpu' && /idle/.test(sample.words))
    return {
      quantity,
      value: Number((100 - known.value).toFixed(4)),
      unit,
      what: 'CPU busy',
      formula: complement(known.scale),
      evidence: `100% less the idle share, in ${evidence}`,
    };
  return { quantity, value: known.value, unit, evidence, formula: linear(known.scale) };
}

/** `unit` is empty or undefined where it is not known. */
function quantityOf(sample: Sample, unit: string | undefined): Measured | undefined {
  const { words, resolved } = sample;
  const isGeneral = GENERAL_VALUE.test(words) && resolved.table !== undefined;
  const rowWords = isGeneral ? `${kindOfRow(sample)} ${plainWords(sample.rowName ?? '').join(' ')}` : '';
  const base = unit ? baseOf(unit) : suggestedUnit(sample, isGeneral);
  const all = `${words} ${rowWords}`;
  if (base === 's') return isRuntime(sample) ? 'runtime' : undefined;
  if (base === 'W' && OPTICAL.test(all)) return 'signal';
  if (base === 'W' && OTHER_POWER.test(words)) return undefined;
  // The frequency of the mains is a sign of health. That of a processor or of a radio is not.
  if (base === 'Hz')
    return /\b(?:cpu|processor|clock|radio|channel|carrier|[rt]x|memory|wlan|bus|laser|dram|tuner|center|down|up)\b/.test(
      all,
    ) || (resolved.measure?.scale?.factor ?? 1) > 1
      ? undefined
      : 'frequency';
  if (base === 'rpm' && /\b(?:disk|drive|hdd)\b/.test(words)) return undefined;
  if (base === 'dBm' && /\b(?:noise|clients?|sta|station|rogue|neighbor)\b/.test(words)) return undefined;
  if (base && base !== '%') return BY_UNIT[base];

  if (unit === '% RH' || /\b(?:hum|humid|humidity|hygro)\b/.test(all)) return 'humidity';
  if (isCpu(all, summaryOf(resolved), base === '%')) return 'cpu';
  if (BATTERY.test(all) && /\b(?:capacity|charge(?: remaining)?|level|soc|percent\w*)$/.test(words)) return 'charge';
  const isPowerDevice = /\b(?:ups\w*|pdu|output|inverter|outlet|phase)\b/.test(words);
  if (isPowerDevice && /\bload\b/.test(words)) return 'load';
  return !base && isRuntime(sample) ? 'runtime' : undefined;
}

/** In a table of mixed sensors, the row says what each is. */
function suggestedUnit(sample: Sample, isGeneral: boolean): string | undefined {
  const { resolved, words, rowName = '' } = sample;
  const byKind = isGeneral ? unitOfSensor(kindOfRow(sample)) : undefined;
  const byName =
    resolved.measure?.suggested ?? (isGeneral ? unitOfSensor(words.replace(/\bcurrent\b/, '')) : undefined);
  // A name that only starts with a quantity, such as `powerSlotNumber` or `tempTrapCount`, is about something else.
  const isNearEnd = unitSuggestedBy(words.split(' ').slice(-3).join('-')) !== undefined || GENERAL_VALUE.test(words);
  if (byKind ?? (byName && isNearEnd)) return byKind ?? byName;
  return isGeneral && /\b(?:sens\w*|probe|env\w*)\b/.test(words) && !resolved.measure?.byRow?.prefix
    ? unitOfSensor(rowName)
    : undefined;
}

/** By what a sensor is called: "CPU Core Temp", "FAN 2", "+3.3V". */
function unitOfSensor(name: string): string | undefined {
  const text = plainWords(name).join(' ');
  if (/\bpower suppl/.test(text) && /\b(?:amps|watts|volts)\b/.test(text))
    return unitSuggestedBy(text.replace('power', ''));
  const unit = unitSuggestedBy(name.replace(/\W+/g, '-'));
  if (unit) return unit;
  if (/\b(?:fans?|cooling device)\b/.test(text)) return 'rpm';
  return /\d\s?v(?:sb|cc|dd)?\b|\bv(?:cc|dd|bat|core|tt)\w*/i.test(name) ? 'V' : undefined;
}

function isCpu(words: string, summary: string, isPercent: boolean): boolean {
  if (CPU_PART.test(words) || /\b(?:mem\w*|ram|buffer|heap|disk|sessions?)\b/.test(words.slice(words.search(CPU) + 1)))
    return false;
  if (/\binterrupt/.test(summary)) return false;
  if (CPU.test(words)) return isPercent || CPU_USE.test(words) || /cpu (?:usage|utili|load)/.test(summary);
  return /^(?:\S+ ){0,4}(?:cpu|processor) (?:usage|utili[sz]ation|load(?:ing)?)\b|percentage of processor/.test(
    summary,
  );
}

/** Some agents give their load over several periods in one text: "5 Secs (6%) 60 Secs (4%)". The last is the steadiest. */
function cpuInSentence({ words, resolved }: Sample, text: string): Finding | undefined {
  const last = [...text.matchAll(/(\d+(?:\.\d+)?) ?%/g)].at(-1);
  if (!last || Number(last[1]) > 100 || /idle/i.test(text + words) || !isCpu(words, summaryOf(resolved), false))
    return undefined;
  return {
    quantity: 'cpu',
    value: Number(last[1]),
    unit: '%',
    evidence: 'the last percentage in the text',
    formula: { kind: 'lastPercentage' },
  };
}

function isRuntime({ words }: Sample): boolean {
  return (
    BATTERY.test(words) &&
    /\b(?:run ?time|time|minutes|seconds) (?:remain\w*|left)|\bremain\w* (?:run ?)?time|\bautonomy|\b(?:run ?time|backup time)$/.test(
      words,
    )
  );
}

function runtimeInTicks(sample: Sample, digits: string): Finding | undefined {
  return isRuntime(sample)
    ? {
        quantity: 'runtime',
        value: Number(digits) / 100,
        unit: 's',
        evidence: 'hundredths of seconds, by its type, TimeTicks',
        formula: linear({ factor: 0.01, offset: 0 }),
      }
    : undefined;
}
