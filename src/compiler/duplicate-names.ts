/**
 * Generated MIBs give one name to many objects. None is dropped: one keeps the name, and the others
 * are listed as `name~N`, N being the definition's place among them.
 */
import type { ReferenceNode } from '../smi/ast';
import { findReferred } from './lookup';
import { oidOf } from './oids';
import type { Definition, Scope } from './scope';

/** The name that a definition is listed under, or null if it only repeats another. */
export function nameOf(definition: Definition): string | null {
  const { scope, node } = definition;
  const duplicates = scope.duplicates.size > 0 ? scope.duplicates.get(node.name) : undefined;
  if (duplicates && duplicates[0].listedAs === undefined) assignNames(duplicates);
  return definition.listedAs === undefined ? node.name : definition.listedAs;
}

function assignNames(duplicates: Definition[]): void {
  // Definitions at the same OID are one object. Keep the one with clauses over a bare OBJECT IDENTIFIER.
  const byOid = new Map<string | Definition, Definition>();
  for (const definition of duplicates) {
    const key = oidOf(definition) ?? definition;
    const kept = byOid.get(key);
    if (!kept || kept.node.macro === 'OBJECT IDENTIFIER') byOid.set(key, definition);
  }
  const distinct = new Set(byOid.values());
  // Net-SNMP and libsmi bind the name to the last, and a copied `snmpget` should poll what the page
  // shows. But under one parent, the later ones are pasted copies that were never renamed.
  const last = duplicates.findLast((definition) => distinct.has(definition) && definition.oid) ?? duplicates[0];
  const holder =
    duplicates.find((definition) => distinct.has(definition) && definition.oid && definition.parent === last.parent) ??
    last;
  duplicates.forEach((definition, at) => {
    const { name } = definition.node;
    definition.listedAs = definition === holder ? name : distinct.has(definition) ? `${name}~${at + 1}` : null;
  });
}

/** Past this many, looking through them for each use would take quadratic time. */
const MOST_SEARCHED = 1000;

/** The object that a name in a clause means. In a row's INDEX, its own column comes first. */
export function referredObject(
  scope: Scope,
  reference: Omit<ReferenceNode, 'offset'>,
  row?: Definition,
): Definition | undefined {
  const found = findReferred(scope, reference);
  const duplicates = found?.scope.duplicates.get(found.node.name);
  if (!found || !duplicates || duplicates.length > MOST_SEARCHED) return found;
  const listed = duplicates.filter((definition) => nameOf(definition) !== null);
  return (
    listed.find(({ parent }) => row && parent === row) ?? listed.find(({ listedAs }) => listedAs === found.node.name)
  );
}
