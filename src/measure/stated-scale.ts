/** Reads a unit and a factor from a UNITS clause, a label, a name or a description. */
import { type Unit, type UnitMention, baseOf, unitsIn } from './units';

/** What one text says. */
export interface Statement {
  unit?: Unit;
  /** How many of that unit one step of the number is. Undefined where the text gives none. */
  multiple?: number;
  /** The words that say it. */
  quote: string;
  /** The text speaks of scaling, in a way that was not understood or that contradicts itself. */
  isUnclear?: boolean;
}

const FRACTION_WORDS: [RegExp, number][] = [
  [/^(?:ten[ -]thousandths?|10,?000ths?)$/i, 1e-4],
  [/^(?:thousandths?|1,?000ths?)$/i, 1e-3],
  [/^(?:hundred?ths?|100ths?)$/i, 1e-2],
  [/^(?:tenths?|10ths?)$/i, 1e-1],
];
const FRACTION = String.raw`(?:ten[ -])?thousandths?|hundred?ths?|tenths?|(?:1/)?10[0,]*(?:ths?)|1 ?/ ?\d+|10 ?(?:\^|\*\*) ?\(?-?\d\)?|\d*\.\d+|\d+`;
/** A multiple, and what may stand between it and its unit: "tenths of a", "0.1 RMS". */
const MULTIPLE_BEFORE = new RegExp(
  String.raw`(?<![\w.])(?:(?:one|an?)[ -])?(${FRACTION})[ -]?(?:units? )?(?:of )?(?:an? |one |the )?(?:(?:whole|rms|ac|dc) )?$`,
  'i',
);
const INTRODUCTION =
  /(?:\bin|\bunits?(?: of| is| are)?(?: in)?|\bunits? ?[:=]|\bas an?|\bnumber of|\bresolution of|[[(*]) ?(?:whole (?:number )?|rms )?['"]?$/i;
/** "Average over 5 minutes" and "in the last minute" give a period, not a unit. */
const NOT_A_UNIT = /(?:last|past|previous|every|each|one|two|five|ten|fifteen|sixty|the|an?|first) $/i;

/** All of these mean that the number is so many times the real value. */
const SENT_TIMES = [
  /(?:multiplied|scaled(?: up)?|expanded|magnified|enlarged|amplified) (?:by |with )?(?:a factor of )?(1[0,]+)\b(?! to (?:get|obtain))/i,
  /(?:\btimes|[*×]|\bx) ?(10+)\b(?![.^]\d)/i,
  /\b(1[0,]+) (?:times|x)\b/i,
  /\b(?:divide\b[^.]{0,40}?|(?:must|should|needs? to|has to) be divided )by (1[0,]+)\b/i,
  /\bdivided by (1[0,]+) (?:to (?:get|obtain)|gives|for)\b/i,
];
const BARE_FRACTION = /\bin (?:units of )?(thousandths|hundredths|tenths)\b(?! of)/i;
/** Where one of these is left over, the number may not be in the unit that the text names. */
const SCALING =
  /\bscal(?:ed|ing)\b|multipl(?:y|ied|ier)|\bdivi(?:de|sor)|exponent|\bdecimal|fixed.point|\btenth|\bhundred|\bthousand|\b10+ths?\b|\b1 ?\/ ?\d+|\bgranularit|\bLSB\b|\bcalibrat|\bdepend(?:s|ing) (?:up)?on\b|\b(?:in|unit\W+(?:is|of)?) ?0?\.0*[15]/i;

/** A short text that is nothing but a unit: a UNITS clause, a label, or what follows a number that is sent as text. */
export function readUnitText(text: string): Statement {
  const quote = text.trim();
  const mentions = unitsIn(quote);
  const [first] = mentions;
  // "milliVolts (mV)" names one unit twice.
  if (!first || mentions.some(({ unit }) => baseOf(unit) !== baseOf(first.unit))) return { quote };
  const before = quote.slice(0, first.start).replace(/^(?:in |units? of |[*x] ?)+/i, '');
  const [, written] = MULTIPLE_BEFORE.exec(before) ?? [];
  const divisor = /^ ?(?:[/*x]|times) ?(10+)\b/.exec(quote.slice(first.end))?.[1];
  const multiple = written ? multipleOf(written) : divisor ? 1 / Number(divisor) : undefined;
  const rest = quote.slice(mentions[mentions.length - 1].end);
  return {
    unit: first,
    multiple,
    quote,
    isUnclear: multiple === undefined && (SCALING.test(before) || /\d/.test(before + rest)),
  };
}

/** `expected` is the base unit that the object's name suggests. It decides where a text names several. */
export function readProse(prose: string, expected: string | undefined): Statement {
  const text = prose.replace(/\s+/g, ' ').slice(0, 1500);
  const all = unitsIn(text).flatMap((mention) => claimOf(text, mention, expected) ?? []);
  const fitting = expected ? all.filter(({ unit }) => isLike(unit.unit, expected)) : all;
  // An object whose name says "current" may still be in any unit, but only if its text is plain about it.
  const claims =
    fitting.length > 0 ? fitting : all.filter(({ isIntroduced, unit }) => isIntroduced && unit.unit !== 's');
  const withMultiple = claims.filter(({ multiple }) => multiple !== undefined);
  const introduced = claims.filter(({ isIntroduced }) => isIntroduced);
  const best = [withMultiple, introduced, claims].find(({ length }) => length > 0) ?? [];
  const times = timesIn(text);
  const [first] = best;
  if (!first) return { ...times, quote: times?.quote ?? '', isUnclear: !times && SCALING.test(text) };

  const stepOf = ({ unit, multiple = 1 }: Claim): string =>
    `${baseOf(unit.unit)} ${(unit.factor * multiple).toPrecision(6)}`;
  const conversions = /\bdivide|to (?:get|obtain)|\bfor value/i.test(text);
  const isContradicted =
    (best.some((claim) => stepOf(claim) !== stepOf(first)) && !(conversions && first.unit.factor !== 1)) ||
    (expected ? all.filter(isPhysical) : claims).some(
      ({ unit }) => !isLike(unit.unit, baseOf(first.unit.unit)) && !isLike(first.unit.unit, baseOf(unit.unit)),
    );
  if (first.multiple !== undefined) return { ...first, isUnclear: isContradicted };
  // "In millivolts: divide by 1000 for volts" says one thing twice.
  if (times && times.multiple === first.unit.factor) return { ...first, isUnclear: isContradicted };
  if (times)
    return { ...first, multiple: times.multiple, quote: `${first.quote} … ${times.quote}`, isUnclear: isContradicted };
  return { ...first, isUnclear: isContradicted || SCALING.test(text) };
}

/** Times and percentages are named in passing. Another unit that is announced means that the unit varies. */
function isPhysical({ unit, isIntroduced }: Claim): boolean {
  return isIntroduced && !['s', '%', 'B'].includes(baseOf(unit.unit));
}

interface Claim {
  unit: Unit;
  multiple?: number;
  quote: string;
  /** It follows "in", "unit:" or the like, and so is surely meant as the unit. */
  isIntroduced: boolean;
}

function claimOf(text: string, mention: UnitMention, expected: string | undefined): Claim | undefined {
  const before = text.slice(Math.max(0, mention.start - 60), mention.start);
  const match = MULTIPLE_BEFORE.exec(before);
  const lead = match ? before.slice(0, match.index) : before;
  const introduction = INTRODUCTION.exec(lead)?.[0];
  const isIntroduced = introduction !== undefined;
  const quote = `${/^\w/.test(introduction ?? '') ? introduction : ''}${match?.[0] ?? ''}${text.slice(mention.start, mention.end)}`;
  const isTime = mention.unit === 's';
  if (match) {
    const multiple = multipleOf(match[1]);
    const isWord = /[a-z]/i.test(match[1]);
    // A number before a unit is mostly an example, a range or a period. As a multiple it has to be announced.
    const isAnnounced =
      (multiple < 1 ? /^[\w*]/ : /^\w/).test(introduction ?? '') &&
      (!(isTime || multiple > 1000) || multiple < 1 || /unit/i.test(lead.slice(-12)));
    const isStep =
      isWord ||
      (isAnnounced && (/^(?:0?\.0*[125]|10*|1 ?\/.*|10 ?[\^*].*)$/.test(match[1]) || /unit/i.test(introduction ?? '')));
    return isStep ? { unit: mention, multiple, quote, isIntroduced: true } : undefined;
  }
  if (/\d ?$/.test(before) || (isTime && NOT_A_UNIT.test(before))) return undefined;
  if (mention.isLetter && !(isIntroduced && (expected === baseOf(mention.unit) || /unit/i.test(introduction))))
    return undefined;
  // Prose is full of times and bytes. The other units are seldom named for another reason.
  const standsAlone = mention.unit === '%' || (expected !== undefined && isLike(mention.unit, expected) && !isTime);
  if (!isIntroduced && !standsAlone) return undefined;
  const divisor = /^ ?\/ ?(10+)\b/.exec(text.slice(mention.end))?.[1];
  return { unit: mention, multiple: divisor ? 1 / Number(divisor) : undefined, quote, isIntroduced };
}

/** Power comes in three units. */
function isLike(unit: string, expected: string): boolean {
  return (
    baseOf(unit) === expected ||
    (expected === 'W' && (unit === 'dBm' || unit === 'VA')) ||
    (expected === 'rpm' && unit === '%')
  );
}

function timesIn(text: string): { multiple: number; quote: string } | undefined {
  const fraction = BARE_FRACTION.exec(text);
  if (fraction) return { multiple: multipleOf(fraction[1]), quote: fraction[0] };
  const matches = SENT_TIMES.map((pattern) => pattern.exec(text)).filter((match) => match !== null);
  const divisors = new Set(matches.map((match) => Number(match[1].replaceAll(',', ''))));
  // "Multiply it by 10 to get watts" goes the other way, and is left as unclear.
  if (divisors.size !== 1 || /\b(?:multiply|be multiplied)\b/i.test(text)) return undefined;
  return { multiple: 1 / [...divisors][0], quote: matches[0][0] };
}

function multipleOf(written: string): number {
  const word = FRACTION_WORDS.find(([pattern]) => pattern.test(written.replace(/^1\//, '')));
  if (word) return word[1];
  const divisor = /^1 ?\/ ?(\d+)/.exec(written)?.[1];
  const power = /^10 ?[\^*]+ ?\(?(-?\d)/.exec(written)?.[1];
  return divisor ? 1 / Number(divisor) : Number(power ? `1e${power}` : written);
}
