/**
 * A walk → how its device is doing. The rules follow the standards' conventions and the usual words of MIBs. None is
 * for one vendor or object.
 *
 *   settings.ts   what is a threshold or a setting, and no reading
 *   status.ts     the states of parts, by the labels that states.ts reads
 *   shares.ts     memory, storage and supplies
 *   sensors.ts    processors' load, and all that sensors measure
 */
import { getOrAdd, groupBy } from '../model/arrays';
import { sentText } from '../translate/amounts';
import { subtreesOf } from '../translate/report';
import { type ResolvedObject, isUnknown } from '../translate/resolved-object';
import { rowNamer } from '../translate/row-namer';
import { type Reading, type Walk, isReading } from '../translate/walk';
import { inWords } from './labels';
import type { Finding, Health, HealthReading } from './reading';
import { type Sample, samplesOf } from './sample';
import { sensorIn } from './sensors';
import { isPresentValue } from './settings';
import { shareIn } from './shares';
import { saysAbsent } from './states';
import { statusIn } from './status';

export type { Health, HealthReading, Quantity, State } from './reading';

export interface Found {
  sample: Sample;
  finding: Finding;
}

/** The words by which two objects with one reading differ: in its precision, its unit or its type. */
const FORM_WORDS =
  /\b(?:adv|advance|basic|base|high prec\w*|deg|[cf]|celsius|fahrenheit|int|integer|str|string|dbm|uw|mw|binary|value|rev)\b| /g;

/** `all` also has the readings that repeat another, and those of absent parts. */
export function findHealth(readings: readonly Reading[]): { found: Found[]; all: Found[] } {
  const present = new Map<ResolvedObject, boolean>();
  const all = samplesOf(readings, rowNamer(readings)).flatMap((sample): Found[] => {
    const { resolved, words } = sample;
    const isAmount = getOrAdd(
      present,
      resolved,
      () => !resolved.syntax?.values?.length && isPresentValue(resolved, words),
    );
    const finding = statusIn(sample) ?? (isAmount ? (shareIn(sample) ?? sensorIn(sample)) : undefined);
    return finding ? [{ sample, finding }] : [];
  });
  return { found: withoutRepeats(withoutAbsent(all)), all };
}

export function healthOf({ lines }: Walk): Health {
  const readings = lines.filter(isReading).filter(({ trap, raw }) => !trap && raw);
  const { found } = findHealth(readings);
  const unitless = found.filter(({ sample, finding }) => sample.resolved.isListed && finding.note);
  return {
    readings: found.map(toHealthReading),
    subtrees: subtreesOf(readings.filter(({ resolved, instance }) => isUnknown(resolved, instance))),
    listsWithoutUnits: [...new Set(unitless.map(({ sample }) => sample.resolved.module))],
  };
}

/** An empty slot, or a sensor that cannot be read, has zeros for its readings. */
function withoutAbsent(all: Found[]): Found[] {
  const absentRows = new Set(
    all.filter(({ finding }) => finding.text && saysAbsent(finding.text)).map(({ sample }) => sample.row),
  );
  return all.filter(
    ({ sample: { row, reading, resolved }, finding }) =>
      finding.quantity === 'status' || !resolved.table || !absentRows.has(row) || reading.amount?.number !== 0,
  );
}

/** Many MIBs give a reading twice: in Celsius and in Fahrenheit, or in whole units and in tenths. The most exact is kept. */
function withoutRepeats(all: Found[]): Found[] {
  const keyOf = ({ sample: { words, resolved, reading }, finding }: Found): string => {
    const numbers = resolved.object.name.replace(/\D/g, '');
    const name = finding.quantity === 'status' ? resolved.oid : words.replace(FORM_WORDS, '');
    return `${finding.quantity} ${resolved.module} ${name} ${numbers} ${reading.instance}`;
  };
  const coarseness = ({
    sample: {
      reading: { amount },
    },
    finding,
  }: Found): number => {
    if (finding.value === undefined) return Infinity;
    return amount?.state === 'known'
      ? amount.scale.factor + Math.abs(amount.scale.offset) + Number(amount.scale.unit !== finding.unit)
      : 1;
  };
  const kept = new Set<Found>();
  for (const same of groupBy(all, keyOf).values()) {
    const best = same.reduce((a, b) => (coarseness(b) < coarseness(a) ? b : a));
    kept.add(best);
    // `tempA`, `tempB` and `tempC` are three readings.
    for (const other of same) if (differ(other.finding.value, best.finding.value)) kept.add(other);
  }
  return all.filter((each) => kept.has(each));
}

function differ(a: number | undefined, b: number | undefined): boolean {
  return a !== undefined && b !== undefined && Math.abs(a - b) > 1 + 0.03 * Math.abs(b);
}

function toHealthReading({ sample: { reading, resolved, rowName }, finding }: Found): HealthReading {
  const { quantity, what = inWords(resolved), formula: _, ...rest } = finding;
  const { oid, instance, raw, value = '' } = reading;
  const row = rowName ?? (resolved.table ? `${what} ${instance}` : undefined);
  return {
    quantity,
    oid,
    module: resolved.module,
    rev: resolved.rev,
    name: resolved.object.name,
    label: row ?? what,
    what: rowName ? what : undefined,
    raw: raw?.form === 'integer' ? raw.digits : ((raw && sentText(raw)) ?? value),
    ...rest,
  };
}
