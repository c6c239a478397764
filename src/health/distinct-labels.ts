/** Tells apart readings that have one label, as a port's received and sent power do. */
import { groupBy } from '../model/arrays';
import type { HealthReading } from './health';

export interface NamedReading extends HealthReading {
  /** What sets it apart from the others of its label: words of its object's name, or else arcs of its instance. */
  detail?: string;
}

export function withDistinctLabels(readings: readonly HealthReading[]): NamedReading[] {
  const details = new Map<HealthReading, string>();
  for (const alike of groupBy(readings, ({ label }) => label).values()) {
    if (alike.length === 1) continue;
    const objects = [...groupBy(alike, ({ name }) => name)];
    const words = differingParts(objects.map(([name]) => name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []));
    objects.forEach(([, rows], object) => {
      const arcs = differingParts(rows.map(({ oid }) => oid.split('.')));
      rows.forEach((reading, row) =>
        details.set(reading, `${words[object].join(' ').toLowerCase()} ${arcs[row].join('.')}`.trim()),
      );
    });
  }
  return readings.map((reading) => ({ ...reading, detail: details.get(reading) || undefined }));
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
