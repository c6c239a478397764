/**
 * How unlikely an item is to be the one that someone means, whatever they ask. A search takes it off the item's
 * score, in which meeting the whole question is worth about 1.
 */
import { type MibObject, type Module, isCurrent } from '../../model/module';
import { toArcs } from '../../model/oid';
import type { TargetKind } from '../format';
import { PENALTY } from '../weights';

const SOUGHT: readonly TargetKind[] = ['table', 'notification', 'node', 'module'];
/** The arcs up to an enterprise's number, or a standard module's, are not of the author's choosing. */
const ASSIGNED_ARCS = 7;
/** A cap, because a large arc is usually a model's number or a year, not a count of earlier objects. */
const MOST_BITS = 30;
/** For what has no OID. */
const USUAL_BITS = 14;
const LIMIT = /Thresh|Limit|Hyst|(?:Max|Min)(?:imum)?(?:Val(?:ue)?)?$|(?:High|Low|Hi|Lo)(?:Alarm|Warn\w*|Crit\w*)$/;
/** `Load5Min` is no minimum. */
const MINUTES = /(?:\d|One|Five|Fifteen)Min$/;
const NAMING = /(?:Name|Descr?|Description|Index|Id|ID|Label|Location|Locale|Type)$/;

type Item = Partial<Pick<MibObject, 'oid' | 'access' | 'status'>>;

/** Returns a function for the items of this module. */
export function staticPenaltyIn({ objects }: Module): (name: string, kind: TargetKind, item: Item) => number {
  const indexes = new Set(objects.flatMap(({ index = [] }) => index.map(({ name }) => name)));
  return (name, kind, { oid, access, status }) =>
    penaltyFor(kind, indexes.has(name) ? 'not-accessible' : access) +
    (isCurrent(status) ? 0 : PENALTY.notCurrent) +
    (LIMIT.test(name) && !MINUTES.test(name) ? PENALTY.limit : 0) +
    (NAMING.test(name) ? PENALTY.naming : 0) +
    PENALTY.perBitOfArcs * (oid ? Math.min(bitsOfArcs(oid), MOST_BITS) : USUAL_BITS);
}

function penaltyFor(kind: TargetKind, access = 'read-only'): number {
  if (kind !== 'scalar' && kind !== 'column') return SOUGHT.includes(kind) ? PENALTY.sought : PENALTY.otherKind;
  if (access === 'read-only') return 0;
  return access.startsWith('read-') ? PENALTY.writable : PENALTY.unreadable;
}

/** About how many bits it takes to write the arcs that the author chose. */
function bitsOfArcs(oid: string): number {
  const chosen = toArcs(oid).slice(ASSIGNED_ARCS);
  return Math.log2(chosen.reduce((product, arc) => product * (1 + arc), 1));
}
