/** Tells apart readings that have one label, as a port's received and sent power do. */
import { groupBy } from '../model/arrays';
import { nameWords } from '../model/name-words';
import type { HealthReading } from './reading';

export interface NamedReading extends HealthReading {
  /** What its label leaves open: what is measured, or else the words or arcs that set it apart from others of that label. */
  detail?: string;
}

export function withDistinctLabels(readings: readonly HealthReading[]): NamedReading[] {
  // Under "Temperature" a row's name is enough, but not where some rows are inputs and others outputs, or for a state.
  const isMixed = new Set(readings.flatMap(({ what }) => what ?? [])).size > 1;
  const whatOf = ({ what = '', state, unit }: HealthReading): string =>
    isMixed || state || unit === 'B' ? what.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()) : '';
  const details = new Map<HealthReading, string>();
  for (const alike of groupBy(readings, (reading) => `${reading.label}\n${whatOf(reading)}`).values()) {
    if (alike.length === 1) continue;
    const objects = [...groupBy(alike, ({ name }) => name)];
    const words = differingParts(objects.map(([name]) => nameWords(name)));
    objects.forEach(([, rows], object) => {
      const arcs = differingParts(rows.map(({ oid }) => oid.split('.')));
      rows.forEach((reading, row) => details.set(reading, `${words[object].join(' ')} ${arcs[row].join('.')}`.trim()));
    });
  }
  return readings.map((reading) => ({
    ...reading,
    detail: `${whatOf(reading)} ${details.get(reading) ?? ''}`.trim() || undefined,
  }));
}

/** Each list without what all of them start and end with. Of a single list, nothing is left. */
function differingParts(lists: readonly (readonly string[])[]): string[][] {
  const [first] = lists;
  const shortest = lists.reduce((least, { length }) => Math.min(least, length), Infinity);
  const isShared = (at: number): boolean => lists.every((list) => list.at(at) === first.at(at));
  let start = 0;
  while (start < shortest && isShared(start)) start++;
  let end = 0;
  while (start + end < shortest && isShared(-1 - end)) end++;
  return lists.map((list) => list.slice(start, list.length - end));
}
