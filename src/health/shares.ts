/** Memory, storage and supplies: a percentage, or an amount that is used or left beside its total. */
import { numberIn } from '../measure/amount';
import { formatAmount } from '../measure/format-amount';
import { sentText } from '../translate/amounts';
import { type Finding, type Term, complement, linear } from './reading';
import { type Sample, kindOfRow, summaryOf } from './sample';

type Share = 'memory' | 'storage' | 'supplies';
type Role = 'used' | 'free' | 'total';

const SUBJECTS: [Share, RegExp][] = [
  ['supplies', /\b(?:marker supplies|toner|ink)\b/],
  ['memory', /\b(?:mem|memory|d?ram\w*|swap|heap)\b/],
  ['storage', /\b(?:disk|dsk|storage|flash|partition|volume|file ?system|fs|hdd|zpool|dataset|lun|raid)\b/],
];
const ROLES: [Role, RegExp][] = [
  ['used', /\b(?:used|usage|in use|use|allocated|alloc|busy|uti\w*|load|percent\w*|pct|occupied)\b|utilization/g],
  ['free', /\b(?:free|freed|avail|available|unused|remaining|level)\b/g],
  ['total', /\b(?:total|size|(?:max )?capacity|installed)\b/g],
];
/** Shares of one process or one buffer, and counts of things other than space. */
const NOT_SPACE =
  /\b(?:process(?! mem)|proc|task|thread|run|inodes?|node$|files|reads?|writes?|io|ops|failures?|shared|cached?|buffers?|largest|blocks? size|la|temp\w*|fragment\w*|sessions?|pages?)\b/;
const CACHE = /\b(?:buffers?|cached?)$/;

/** `isPresentValue` has passed the sample. Undefined if it is none of these, or if another value of its row stands for it. */
export function shareIn(sample: Sample): Finding | undefined {
  const quantity = subjectOf(sample);
  const role = roleOf(sample);
  const number = quantity && numberOf(sample);
  if (!quantity || number === undefined || role === 'total' || (!role && quantity !== 'memory')) return undefined;
  const { amount } = sample.reading;
  if (amount?.state === 'known' && amount.scale.unit === '%' && quantity !== 'supplies') {
    const evidence = `${amount.scale.wording}, by ${amount.scale.evidence}`;
    if (amount.value < 0 || amount.value > 100)
      return { quantity, note: `it would be ${amount.value}%, which is absurd` };
    if (role !== 'free') return { quantity, value: amount.value, unit: '%', evidence, formula: linear(amount.scale) };
    return {
      quantity,
      value: 100 - amount.value,
      formula: complement(amount.scale),
      unit: '%',
      what: `${nameOf(quantity, sample)} used`,
      evidence: `100% less the free share, in ${evidence}`,
    };
  }
  if (!role) return undefined;
  const share = shareOfTotal(sample, quantity, role, number);
  if (share !== undefined) return share ?? undefined;
  if (amount?.state === 'known' && amount.scale.unit === (quantity === 'supplies' ? '%' : 'B'))
    return {
      quantity,
      value: amount.value,
      unit: amount.scale.unit,
      formula: linear(amount.scale),
      evidence: `${amount.scale.wording}, by ${amount.scale.evidence}`,
    };
  if (amount?.state === 'known' && amount.scale.unit && quantity !== 'supplies') return undefined;
  return {
    quantity,
    note: amount?.state === 'unscaled' ? amount.reason : 'the MIB states no unit, and the walk has no total',
  };
}

function subjectOf(sample: Sample): Share | undefined {
  const { words, resolved } = sample;
  if (NOT_SPACE.test(words) && !/buffer pool utili|memory usage|memory utili/.test(summaryOf(resolved)))
    return undefined;
  // Many vendors' names start with letters such as `fs` or `mem`, which are no word.
  const own =
    /^(?:fs|mem)\b/.test(words) && SUBJECTS.some(([, pattern]) => pattern.test(words.slice(3)))
      ? words.slice(3)
      : words.replace(/^fs /, '');
  const named = SUBJECTS.find(([, pattern]) => pattern.test(own))?.[0];
  if (named !== 'storage')
    return (
      named ??
      (/^(?:\S+ ){0,4}(?:memory|buffer pool) (?:usage|utili|load)/.test(summaryOf(resolved)) ? 'memory' : undefined)
    );
  // One table may list both, as hrStorageTable does. Its rows for caches are always full.
  const kind = kindOfRow(sample);
  if (/\b(?:cached?|buffers?|shared|available)\b/i.test(sample.rowName ?? '') && /\b(?:other|ram|memory)\b/.test(kind))
    return undefined;
  const rowName = sample.rowName ?? '';
  if (/\b(?:proc|dev|sys)fs\b/.test(rowName)) return undefined;
  // Agents give the type of RAM to file systems that are kept in it, too.
  const isMemory = rowName
    ? /\b(?:mem\w*|swap|ram)\b/i.test(rowName) && !/^\/|mounted/.test(rowName) && !/\b(?:disk|disc|flash)\b/.test(kind)
    : /\b(?:ram|virtual memory)\b(?! disk)/.test(kind);
  return isMemory ? 'memory' : 'storage';
}

function roleOf({ words, resolved }: Sample): Role | undefined {
  const has = (role: Role): boolean => ROLES.some(([each, pattern]) => each === role && words.search(pattern) >= 0);
  // `memUtilFree` is free, and `memUtilTotal` a total, but `memTotalUsed` is used.
  if (has('free')) return 'free';
  if (/\b(?:total|size|capacity)$/.test(words) && !/\bused\b/.test(words)) return 'total';
  return has('used') || /\bmemory (?:usage|load)/.test(summaryOf(resolved))
    ? 'used'
    : has('total')
      ? 'total'
      : undefined;
}

/** What is left of a name without its role, by which the values of one thing are known. */
function stemOf({ words }: Sample): string {
  return ROLES.reduce((rest, [, pattern]) => rest.replace(pattern, ''), words).replace(
    /\b(?:space|bytes|[km]b|[km]?bytes)\b| /g,
    '',
  );
}

function numberOf({ reading: { raw, amount } }: Sample): number | undefined {
  return amount?.state === 'reserved' || !raw ? undefined : numberIn(sentText(raw) ?? '')?.number;
}

/** One step of the number in bytes, or undefined where no unit is stated. */
function stepOf({ reading: { amount } }: Sample): number | undefined {
  return amount?.state === 'known' && amount.scale.unit ? amount.scale.factor : undefined;
}

/** Undefined if the row has no total. Null if there is nothing to report, as the row's used amount says it or it is empty. */
function shareOfTotal(
  sample: Sample,
  quantity: Share,
  role: 'used' | 'free',
  number: number,
): Finding | null | undefined {
  const isAmount = (other: Sample): boolean =>
    numberOf(other) !== undefined &&
    !(other.reading.amount?.state === 'known' && other.reading.amount.scale.unit === '%' && quantity !== 'supplies');
  const alike = sample.row.filter((other) => other !== sample && stemOf(other) === stemOf(sample) && isAmount(other));
  const total = alike.find((other) => roleOf(other) === 'total');
  const counterpart = alike.find((other) => roleOf(other) === (role === 'used' ? 'free' : 'used'));
  const other = total ?? counterpart;
  if (!other) return undefined;
  // With no unit stated, a "usage" beside a total may as well be a percentage.
  const isVague = (each: Sample): boolean =>
    stepOf(each) === undefined &&
    /usage|\buti|load|percent|pct/.test(each.words) &&
    !/\b(?:used|free|total)\b/.test(each.words);
  if (isVague(sample) || isVague(other)) return undefined;
  if (role === 'free' && counterpart && !isVague(counterpart)) return null;

  // Two amounts of one thing are in the same unit, unless the MIB says otherwise.
  const weightOf = (each: Sample): number => {
    const step = stepOf(each);
    const ownStep = stepOf(sample);
    return step && ownStep ? step / ownStep : 1;
  };
  const inOwnSteps = (each: Sample): number => (numberOf(each) ?? 0) * weightOf(each);
  const whole = total ? inOwnSteps(total) : number + inOwnSteps(other);
  if (whole === 0) return null;
  if (number < 0 || number > whole) return undefined;
  // An operating system fills spare memory with caches, and gives it back when it is needed.
  const caches =
    quantity === 'memory' && role === 'free' && !/swap/.test(sample.words)
      ? sample.row.filter((each) => CACHE.test(each.words))
      : [];
  const cached = caches.reduce((sum, each) => sum + inOwnSteps(each), 0);
  const counted = number + cached <= whole ? caches : [];
  const isOwnPart = quantity === 'supplies' || role === 'used';
  const part = isOwnPart ? number : whole - number - (counted.length > 0 ? cached : 0);
  const termsOf = (samples: Sample[], sign: number): Term[] =>
    samples.map((each) => ({ oid: each.resolved.oid, weight: sign * weightOf(each) }));
  const wholeTerms = termsOf(total ? [total] : [sample, other], 1);
  const partTerms = isOwnPart ? termsOf([sample], 1) : [...wholeTerms, ...termsOf([sample, ...counted], -1)];

  const { amount } = sample.reading;
  const inBytes =
    amount?.state === 'known' && amount.scale.unit === 'B'
      ? (steps: number): string => formatAmount(steps * amount.scale.factor, 'B')
      : String;
  const sources = [sample, other, ...counted].map(({ resolved }) => resolved.object.name).join(', ');
  return {
    quantity,
    value: Number(((100 * part) / whole).toFixed(2)),
    unit: '%',
    formula: { kind: 'share', part: partTerms, whole: wholeTerms },
    what: quantity === 'supplies' ? 'Left' : `${nameOf(quantity, sample)} used`,
    evidence: `${inBytes(part)} of ${inBytes(whole)}, from ${sources}`,
  };
}

function nameOf(quantity: Share, { words }: Sample): string {
  return /\bswap\b/.test(words) ? 'Swap' : quantity === 'memory' ? 'Memory' : 'Space';
}
