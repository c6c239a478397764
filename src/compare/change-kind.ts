/** What kind of value has changed, which decides where it is listed. */
import { nameInWords } from '../health/sample';
import type { ResolvedObject } from '../translate/resolved-object';
import type { Reading } from '../translate/walk';
import { objectOf } from './snapshot';

/** `counter` includes clocks: both change between any two walks. */
export type ChangeKind = 'state' | 'setting' | 'value' | 'counter';

const CLOCK =
  /\b(?:up ?time|date|clock|time ?stamp|last (?:change|update)\w*|elapsed|age|established time|(?:current|system|local|sys|engine) time)(?: \w+)?$/;
const NO_CLOCK = /\b(?:remain\w*|left|run ?time|time ?out|interval|delay|speed|rate|freq\w*|source|max\w*)\b/;
const TIME_OF_DAY = /\b\d?\d:\d\d:\d\d\b/;
const COUNTED = /\b(?:octets|pkts|packets|frames|counter)$/;
const STATE = /\b(?:status|state|alarms?)$/;
const MOST_STATES = 16;

export function kindOfChange(from: Reading, to: Reading): ChangeKind {
  const object = objectOf(to);
  const words = object ? nameInWords(object) : '';
  const hasLabels =
    Boolean(object?.syntax?.values?.length) || (to.raw?.form === 'integer' && to.raw.label !== undefined);
  const isWritable = /write|create/.test(object?.object.access ?? '');
  if (hasLabels && !to.amount && !from.amount) return isWritable ? 'setting' : 'state';
  if (isCounter(from, to, object, words) || isClock(from, to, object, words, isWritable)) return 'counter';
  if (isWritable) return 'setting';
  return STATE.test(words) && !to.amount ? 'state' : 'value';
}

/** With no MIB to say so, a change between two small integers is the likeliest to be one of state. */
export function mayBeState(from: Reading, to: Reading): boolean {
  return (
    !objectOf(to) &&
    [from, to].every(
      ({ raw }) =>
        raw?.form === 'integer' && (raw.type ?? 'INTEGER') === 'INTEGER' && Math.abs(Number(raw.digits)) < MOST_STATES,
    )
  );
}

function isCounter(from: Reading, to: Reading, object: ResolvedObject | undefined, words: string): boolean {
  if (from.raw?.form !== 'integer' || to.raw?.form !== 'integer' || object?.types.includes('CounterBasedGauge64'))
    return false;
  if ([from.raw.type, to.raw.type, object?.syntax?.base].some((type) => type?.startsWith('Counter'))) return true;
  return COUNTED.test(words) && Number(to.raw.digits) > Number(from.raw.digits);
}

/** A battery's time left and a configured time-out are times too, and matter. */
function isClock(
  from: Reading,
  to: Reading,
  object: ResolvedObject | undefined,
  words: string,
  isWritable: boolean,
): boolean {
  if (NO_CLOCK.test(words)) return false;
  if (object?.types.includes('DateAndTime')) return true;
  if ([from.raw?.type, to.raw?.type, object?.syntax?.base].includes('TimeTicks')) return !isWritable;
  const [before, after] = [from.value ?? '', to.value ?? ''];
  const mayTellTime = !object || /\b(?:time|date|clock)\b/.test(words);
  if (mayTellTime && TIME_OF_DAY.test(before) && TIME_OF_DAY.test(after) && !/(?::\w\w){5}/.test(after)) return true;
  return CLOCK.test(words) && !isWritable;
}
