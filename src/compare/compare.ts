/** What differs between two walks of a device. Start here: the other files of this folder each answer one question. */
import { groupBy } from '../model/arrays';
import { compareOids } from '../model/oid';
import { listSome, plural } from '../model/text';
import { type Cell, type Named, cellOf, namedOf } from '../translate/cell';
import { readInstance } from '../translate/resolved-object';
import { rowNamer } from '../translate/row-namer';
import type { Reading, Walk } from '../translate/walk';
import { SYS_OBJECT_ID, SYS_UP_TIME } from '../translate/well-known';
import { type ChangeKind, kindOfChange, mayBeState } from './change-kind';
import { type Missing, findMissing } from './coverage';
import { type Verdict, compareValues } from './same-value';
import { type Snapshot, objectOf, snapshotOf } from './snapshot';

/** An instance. One that no module covers has only its OID. */
export interface Place extends Partial<Named> {
  oid: string;
  instance?: string;
  /** The name of its row, or else its index in words. */
  row?: string;
}

/** A value that only one walk has lacks `from` or `to`. */
export interface ValueChange extends Place {
  from?: Cell;
  to?: Cell;
}

/** `name` is that of the table, and `oid` that of its row object. */
export interface RowChange extends Place {
  change: 'came' | 'went';
  values: { name: string; value: Cell }[];
}

export interface WalkComparison {
  /** How many OIDs have a value in both. */
  compared: number;
  /** What to know before trusting the rest. */
  notes: string[];
  states: ValueChange[];
  rows: RowChange[];
  values: ValueChange[];
  counters: ValueChange[];
  /** They differ as written, but a tool may have lost the octets that would show them to be the same. */
  doubtful: ValueChange[];
  /** In one walk, at places that the other may not have asked for. */
  uncovered: ValueChange[];
}

export function compareWalks(oldWalk: Walk, newWalk: Walk): WalkComparison {
  const [older, newer] = [snapshotOf(oldWalk), snapshotOf(newWalk)];
  const [went, came] = [findMissing(older, newer), findMissing(newer, older)];
  const [oldPlace, newPlace] = [placesIn(older, newer), placesIn(newer, older)];
  const changed: Record<ChangeKind | 'doubtful', [Reading, Reading][]> = {
    state: [],
    setting: [],
    value: [],
    counter: [],
    doubtful: [],
  };
  let compared = 0;
  for (const to of newer.readings) {
    const from = older.byOid.get(to.oid);
    if (!from) continue;
    compared++;
    const verdict =
      isCutOff(from, older, to, newer) || isCutOff(to, newer, from, older) ? 'doubtful' : compareValues(from, to);
    if (verdict !== 'same') changed[listFor(verdict, from, to)].push([from, to]);
  }
  const both = (pairs: [Reading, Reading][]): ValueChange[] =>
    pairs.map(([from, to]) => ({ ...newPlace(to), from: cellOf(from), to: cellOf(to) }));
  const oneSided = (list: 'values' | 'uncovered'): ValueChange[] => [
    ...went[list].map((reading) => ({ ...oldPlace(reading), from: cellOf(reading) })),
    ...came[list].map((reading) => ({ ...newPlace(reading), to: cellOf(reading) })),
  ];
  return {
    compared,
    notes: [...identityNotes(older, newer), ...coverageNotes('old', came, older), ...coverageNotes('new', went, newer)],
    states: both([...changed.state, ...changed.setting]),
    rows: [...rowChanges('went', went, oldPlace), ...rowChanges('came', came, newPlace)].toSorted((a, b) =>
      compareOids(a.oid, b.oid),
    ),
    values: [
      ...both(changed.value.toSorted((a, b) => Number(mayBeState(...b)) - Number(mayBeState(...a)))),
      ...oneSided('values'),
    ],
    counters: both(changed.counter),
    doubtful: both(changed.doubtful),
    uncovered: oneSided('uncovered'),
  };
}

function listFor(verdict: Verdict, from: Reading, to: Reading): ChangeKind | 'doubtful' {
  return verdict === 'doubtful' ? verdict : kindOfChange(from, to);
}

/** A file that was cut short may end in the middle of a value. */
function isCutOff(reading: Reading, own: Snapshot, whole: Reading, other: Snapshot): boolean {
  if (reading !== own.readings.at(-1) || whole === other.readings.at(-1)) return false;
  const [part, all] = [reading, whole].map(({ raw }) =>
    raw?.form === 'integer' ? raw.digits : raw?.form === 'octets' ? raw.bytes : raw?.form === 'oid' ? raw.written : '',
  );
  return part !== all && all.startsWith(part);
}

/** A walk of one subtree lacks the names of its rows, which the other walk may have. */
function placesIn(own: Snapshot, other: Snapshot): (reading: Reading) => Place {
  const nameOf = rowNamer([...own.readings, ...other.readings.filter(({ oid }) => !own.byOid.has(oid))]);
  return (reading) => {
    const { oid, instance } = reading;
    const object = objectOf(reading);
    if (!object) return { oid };
    if (!object.table) return { oid, ...namedOf(object), instance };
    const index = (): string | undefined =>
      readInstance(object, instance)
        .index?.map(({ value }) => value)
        .join(', ');
    return { oid, ...namedOf(object), instance, row: nameOf(reading) ?? index() ?? instance };
  };
}

function rowChanges(
  change: RowChange['change'],
  { inRows }: Missing,
  placeOf: (reading: Reading) => Place,
): RowChange[] {
  const rows = groupBy(inRows, ({ resolved, instance }) => `${resolved?.table?.oid} ${instance}`);
  return [...rows.values()].map((cells) => ({
    change,
    ...placeOf(cells[0]),
    oid: cells[0].resolved?.table?.oid ?? '',
    name: cells[0].resolved?.table?.name,
    values: cells.map((cell) => ({ name: cell.resolved?.object.name ?? '', value: cellOf(cell) ?? '' })),
  }));
}

function identityNotes(older: Snapshot, newer: Snapshot): string[] {
  const [before, after] = [older, newer].map(({ byOid }) => {
    const uptime = byOid.get(SYS_UP_TIME)?.raw;
    return {
      product: byOid.get(SYS_OBJECT_ID)?.valueOid,
      ticks: uptime?.form === 'integer' ? Number(uptime.digits) : NaN,
    };
  });
  if (before.product && after.product && before.product !== after.product)
    return ['The walks are of different products: sysObjectID differs.'];
  return after.ticks < before.ticks
    ? ['The uptime fell: the agent restarted, or the walks are in the wrong order.']
    : [];
}

/** `missing` is what this walk lacks. */
function coverageNotes(
  which: 'old' | 'new',
  { uncovered, inRows }: Missing,
  { readings, unreadable, conflicts }: Snapshot,
): string[] {
  const notes: string[] = [];
  const [first, last] = [readings.at(0), readings.at(-1)];
  if (first && last && uncovered.length > 0) {
    const isOutside = ({ oid }: Reading): boolean => compareOids(oid, first.oid) < 0 || compareOids(oid, last.oid) > 0;
    const skipped = uncovered.find((reading) => !isOutside(reading));
    const limits = [
      compareOids(uncovered[0].oid, first.oid) < 0 && `starts at ${nameOfInstance(first)}`,
      skipped && `leaves out parts such as ${nameOfInstance(skipped)}`,
      compareOids(uncovered[uncovered.length - 1].oid, last.oid) > 0 && `ends at ${nameOfInstance(last)}`,
    ].filter(Boolean);
    notes.push(
      `The ${which} walk covers less: it ${limits.join(', and ')}. Not compared: ${plural(uncovered.length, 'value')} that only the other has.`,
    );
  }
  const tables = new Set(readings.map(({ resolved }) => resolved?.table?.oid));
  const emptied = new Set(
    inRows.flatMap(({ resolved }) => (resolved?.table && !tables.has(resolved.table.oid) ? resolved.table.name : [])),
  );
  if (emptied.size > 0)
    notes.push(
      `The ${which} walk has nothing of ${listSome([...emptied])}. As it has what lies on both sides, that is taken to mean no rows.`,
    );
  if (unreadable > 0) notes.push(`${plural(unreadable, 'line')} of the ${which} walk could not be read or compared.`);
  if (conflicts > 0)
    notes.push(`The ${which} walk has several values for ${plural(conflicts, 'OID')}. The last is compared.`);
  return notes;
}

function nameOfInstance(reading: Reading): string {
  const object = objectOf(reading);
  return object ? `${object.object.name}.${reading.instance}` : reading.oid;
}
