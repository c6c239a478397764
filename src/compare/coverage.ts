/**
 * Tells what a device no longer has from what a walk did not ask for. A file does not say what was asked, so a value
 * counts as missing from the device only where the other walk shows that it passed that place.
 */
import { compareOids, parentOid } from '../model/oid';
import type { Reading } from '../translate/walk';
import { type Snapshot, objectOf } from './snapshot';

/** The readings of one walk that the other lacks, each list in the order of the OIDs. */
export interface Missing {
  /** The device lacked their whole row. */
  inRows: Reading[];
  /** The device lacked just these. */
  values: Reading[];
  /** The other walk may not have asked for them. */
  uncovered: Reading[];
}

/** Rows come and go, but scalars and columns seldom do. A walk that lacks more than this many is of chosen parts. */
const MOST_MISSING_OBJECTS = 2;

/** For an OID that no module covers, the last arc is taken for its instance. */
const columnOf = (reading: Reading): string => objectOf(reading)?.oid ?? parentOid(reading.oid);
const tableOf = (reading: Reading): string | undefined => objectOf(reading)?.table?.oid;
const rowOf = (reading: Reading): string => `${tableOf(reading)} ${reading.instance}`;
const indexOf = ({ resolved, instance }: Reading): string =>
  `${resolved?.table?.index.map(({ name }) => name).join()} ${instance}`;
const isScalar = (reading: Reading): boolean => !tableOf(reading) && reading.oid.endsWith('.0');
/** Its module, or the subtree that no module covers. */
const areaOf = (reading: Reading): string => objectOf(reading)?.module ?? reading.subtree;

export function findMissing(own: Snapshot, other: Snapshot): Missing {
  const lacking = own.readings.filter(({ oid }) => !other.byOid.has(oid) && !other.unread.has(oid));
  const missing: Missing = { inRows: [], values: [], uncovered: [] };
  if (lacking.length === 0) return missing;
  const coverage = new Coverage(other, lacking);
  const isInLostRow = (reading: Reading): boolean => tableOf(reading) !== undefined && !coverage.hasRow(reading);
  // One column is enough to show that a row is gone, even if the walk ends before the others.
  const lostRows = new Set(lacking.filter((reading) => isInLostRow(reading) && coverage.passed(reading)).map(rowOf));
  for (const reading of lacking) {
    if (isInLostRow(reading)) (lostRows.has(rowOf(reading)) ? missing.inRows : missing.uncovered).push(reading);
    else (coverage.passed(reading) ? missing.values : missing.uncovered).push(reading);
  }
  return missing;
}

/** Where a walk has been. */
class Coverage {
  private readonly columns = new Set<string>();
  private readonly rows = new Set<string>();
  private readonly rowCounts = new Map<string | undefined, number>();
  private readonly areas = new Set<string>();
  private readonly scalarGroups = new Set<string>();
  /** Modules of which it lacks a scalar or a column, and tables whose rows it has under the same index elsewhere. */
  private readonly leftOut = new Set<string | undefined>();
  /** Tables of which it has one row and not every column, as `snmpget` gives them. */
  private readonly picked = new Set<string | undefined>();
  private readonly isOfChosenParts: boolean;

  constructor(
    private readonly walk: Snapshot,
    lacking: readonly Reading[],
  ) {
    const indexes = new Set<string>();
    for (const reading of walk.readings) {
      const table = tableOf(reading);
      this.columns.add(columnOf(reading));
      this.areas.add(areaOf(reading));
      if (isScalar(reading)) this.scalarGroups.add(parentOid(columnOf(reading)));
      if (!table || this.hasRow(reading)) continue;
      this.rows.add(rowOf(reading));
      indexes.add(indexOf(reading));
      this.rowCounts.set(table, (this.rowCounts.get(table) ?? 0) + 1);
    }
    const last = walk.readings.at(-1)?.oid ?? '';
    const skipped = lacking.filter(
      (reading) => !this.columns.has(columnOf(reading)) && (isScalar(reading) || this.hasRow(reading)),
    );
    for (const table of skipped.map(tableOf)) if (this.rowCounts.get(table) === 1) this.picked.add(table);
    // That a walk was cut short says nothing against the part that is there.
    const beforeEnd = skipped.filter(({ oid }) => compareOids(oid, last) < 0);
    const skipsModule = lacking.some(
      (reading) => compareOids(reading.oid, last) < 0 && !this.areas.has(areaOf(reading)),
    );
    this.isOfChosenParts = skipsModule || new Set(beforeEnd.map(columnOf)).size > MOST_MISSING_OBJECTS;
    for (const reading of beforeEnd) this.leftOut.add(areaOf(reading));
    for (const reading of lacking)
      if (tableOf(reading) && indexes.has(indexOf(reading))) this.leftOut.add(tableOf(reading));
  }

  hasRow(reading: Reading): boolean {
    return this.rows.has(rowOf(reading));
  }

  /** Whether the walk would have had this value, if the device had. */
  passed(reading: Reading): boolean {
    const { readings, denied } = this.walk;
    const column = columnOf(reading);
    if (denied.has(reading.oid) || (denied.has(column) && !this.columns.has(column))) return true;
    const [first, last] = [readings.at(0), readings.at(-1)];
    if (!first || !last || compareOids(reading.oid, first.oid) < 0 || compareOids(reading.oid, last.oid) > 0)
      return false;
    if (this.picked.has(tableOf(reading))) return false;
    if (this.columns.has(column)) return true;
    // A column that is missing from rows that are there was most likely left out.
    if (this.hasRow(reading)) return false;
    if (this.isOfChosenParts) return false;
    if (isScalar(reading)) return this.scalarGroups.has(parentOid(column));
    // Nothing is left of it, as when a table of neighbours or alarms empties. The walk must have the rest of its module.
    const area = areaOf(reading);
    return (
      this.scalarGroups.size > 0 &&
      this.areas.has(area) &&
      !this.leftOut.has(area) &&
      !this.leftOut.has(tableOf(reading))
    );
  }
}
