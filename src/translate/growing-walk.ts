/** A walk whose records arrive in pieces. Each piece is decoded once. */
import { scaleObjectsOf } from '../measure/measure';
import type { Dictionary } from './dictionary';
import { readInput } from './input/read-input';
import { interpret } from './interpret';
import { readWalk } from './read-walk';
import type { ResolvedObject } from './resolved-object';
import { type Reading, type Walk, isReading } from './walk';

/** Adds whole lines of a .snmprec to a walk. */
export async function addRecords(walk: Walk, records: Uint8Array, dictionary: Dictionary): Promise<void> {
  const piece = await readWalk(readInput(records), dictionary);
  const linesBefore = walk.lines.at(-1)?.line ?? 0;
  for (const line of piece.lines) {
    line.line += linesBefore;
    walk.lines.push(line);
  }
  walk.notes += piece.notes;

  // A value and the one that gives its scale or its type of address may be in different pieces.
  const readings = walk.lines.filter(isReading);
  const arrived = new Set(piece.lines.filter(isReading).map(({ resolved }) => resolved?.oid));
  const related = new Set<string | undefined>();
  for (const resolved of new Set(readings.map((reading) => reading.resolved))) {
    const group = resolved ? [resolved.oid, ...neededBy(resolved)] : [];
    if (group.length > 1 && group.some((oid) => arrived.has(oid))) for (const oid of group) related.add(oid);
  }
  const again = readings.filter(({ resolved }) => related.has(resolved?.oid));
  again.forEach(forgetInterpretation);
  await interpret({ ...walk, lines: again }, dictionary);
}

/** The OIDs of the objects that say how to read this one's values. */
function neededBy({ measure, companions }: ResolvedObject): string[] {
  return [companions.addressType, ...scaleObjectsOf(measure)].flatMap((each) => each?.oid ?? []);
}

function forgetInterpretation(reading: Reading): void {
  reading.problem = reading.amount = reading.scaled = undefined;
}
