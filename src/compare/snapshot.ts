/** A walk as one value for each OID. */
import { compareOids } from '../model/oid';
import { type ResolvedObject, hasInstances } from '../translate/resolved-object';
import { type Reading, type Walk, isReading } from '../translate/walk';

export interface Snapshot {
  /** Those with a value, in the order of their OIDs. */
  readings: Reading[];
  byOid: Map<string, Reading>;
  /** The OIDs of which the agent said that it has none. */
  denied: Set<string>;
  /** The OIDs that are there, but whose values could not be read. */
  unread: Set<string>;
  /** A number of lines. */
  unreadable: number;
  /** How many OIDs have several different values. */
  conflicts: number;
}

/** Net-SNMP prints this beside the last OID, which it has just given a value. */
const END_OF_VIEW = /^No more variables/;

export function snapshotOf({ lines }: Walk): Snapshot {
  const byOid = new Map<string, Reading>();
  const [denied, unread, conflicting] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const all = lines.filter(isReading);
  for (const reading of all) {
    const { oid, raw, trap, value } = reading;
    if (trap) continue;
    if (!raw) unread.add(oid);
    else if (raw.form !== 'absent') {
      if (byOid.has(oid) && byOid.get(oid)?.value !== value) conflicting.add(oid);
      byOid.set(oid, reading);
    } else if (!END_OF_VIEW.test(raw.text)) denied.add(oid);
  }
  const readings = [...byOid.values()].toSorted((a, b) => compareOids(a.oid, b.oid));
  return { readings, byOid, denied, unread, unreadable: lines.length - all.length, conflicts: conflicting.size };
}

/** The scalar or column that a reading is an instance of, if a module covers it. */
export function objectOf({ resolved, instance }: Reading): ResolvedObject | undefined {
  return resolved && instance && hasInstances(resolved) ? resolved : undefined;
}
