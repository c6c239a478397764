/** Arithmetic on OIDs in dotted form, with no leading dot. */
import { MAX_ARC, MAX_ARCS } from './limits';

const DOT = 46;

export const ENTERPRISES = '1.3.6.1.4.1';

/** Whether an OID is a vendor's to define. Outside `private`, OIDs belong to standards bodies. */
export function isPrivate(oid: string): boolean {
  return isBelow(oid, '1.3.6.1.4');
}

/** The arcs that ASN.1 itself names. */
export const ROOTS: ReadonlyMap<string, string> = new Map([
  ['ccitt', '0'],
  ['iso', '1'],
  ['joint-iso-ccitt', '2'],
  ['itu-t', '0'],
  ['joint-iso-itu-t', '2'],
]);

export function rootName(oid: string): string | undefined {
  return [...ROOTS].find(([, root]) => root === oid)?.[0];
}

/** Numeric order: 1.2 before 1.10, and a parent before its children. */
export function compareOids(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let at = 0;
  while (at < shared && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  if (at === shared) return a.length - b.length;
  return arcEnd(a, at) - arcEnd(b, at) || a.charCodeAt(at) - b.charCodeAt(at);
}

function arcEnd(oid: string, from: number): number {
  let at = from;
  while (at < oid.length && oid.charCodeAt(at) !== DOT) at++;
  return at;
}

/** The empty string is the parent of the three roots. */
export function parentOid(oid: string): string {
  return oid.slice(0, Math.max(0, oid.lastIndexOf('.')));
}

export function lastArc(oid: string): string {
  return oid.slice(oid.lastIndexOf('.') + 1);
}

export function isBelow(oid: string, ancestor: string): boolean {
  return oid.charCodeAt(ancestor.length) === DOT && oid.startsWith(ancestor);
}

/** The OID and its ancestors, from the root down. */
export function pathOf(oid: string): string[] {
  const path: string[] = [];
  for (let at = oid; at; at = parentOid(at)) path.push(at);
  return path.toReversed();
}

/** The arcs of `oid` that follow `ancestor`. */
export function suffixOf(oid: string, ancestor: string): string {
  return oid.slice(ancestor.length + 1);
}

export function toArcs(oid: string): number[] {
  return oid ? oid.split('.').map(Number) : [];
}

/** Reads `1.3.6`, `.1.3.6` or `iso.3.6`. Undefined for what is no OID. */
export function parseOid(text: string): string | undefined {
  const dotted = text
    .trim()
    .replace(/^\.|\.$/g, '')
    .replace(/^[a-z][a-z-]*/i, (name) => ROOTS.get(name.toLowerCase()) ?? name);
  const arcs = dotted.split('.', MAX_ARCS + 1);
  if (arcs.length > MAX_ARCS || !arcs.every((arc) => /^\d+$/.test(arc))) return undefined;
  const numbers = arcs.map(Number);
  return numbers[0] <= 2 && numbers.every((arc) => arc <= MAX_ARC) ? numbers.join('.') : undefined;
}
