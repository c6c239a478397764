/**
 * Generated MIBs give one name to many objects. None is dropped: one keeps the name, and the others
 * are listed as `name~N`, N being the definition's place among them.
 */
import { findObject } from './lookup';
import { oidOf } from './oids';
import type { Definition, Scope } from './scope';

/** The name that a definition is listed under, or null if it only repeats another. */
export function nameOf(definition: Definition): string | null {
  const { scope, node } = definition;
  const homonyms = scope.homonyms.size > 0 ? scope.homonyms.get(node.name) : undefined;
  if (homonyms && homonyms[0].listedAs === undefined) assignNames(homonyms);
  return definition.listedAs === undefined ? node.name : definition.listedAs;
}

function assignNames(homonyms: Definition[]): void {
  // At one OID there is one object, and the definition with clauses says more about it.
  const byOid = new Map<string | Definition, Definition>();
  for (const definition of homonyms) {
    const key = oidOf(definition) ?? definition;
    const kept = byOid.get(key);
    if (!kept || kept.node.macro === 'OBJECT IDENTIFIER') byOid.set(key, definition);
  }
  const distinct = new Set(byOid.values());
  // Net-SNMP and libsmi bind the name to the last, and a copied `snmpget` should poll what the page
  // shows. But under one parent, the later ones are pasted copies that were never renamed.
  const last = homonyms.findLast((definition) => distinct.has(definition) && definition.oid) ?? homonyms[0];
  const holder =
    homonyms.find((definition) => distinct.has(definition) && definition.oid && definition.parent === last.parent) ??
    last;
  homonyms.forEach((definition, at) => {
    const { name } = definition.node;
    definition.listedAs = definition === holder ? name : distinct.has(definition) ? `${name}~${at + 1}` : null;
  });
}

/** Past this many, looking through them for each use would take quadratic time. */
const MOST_SEARCHED = 1000;

/** The object that a name in a clause means. In a row's INDEX, its own column comes first. */
export function meantBy(scope: Scope, name: string, row?: Definition): Definition | undefined {
  const found = findObject(scope, name);
  const homonyms = found?.scope.homonyms.get(found.node.name);
  if (!found || !homonyms || homonyms.length > MOST_SEARCHED) return found;
  const listed = homonyms.filter((definition) => nameOf(definition) !== null);
  return (
    listed.find(({ parent }) => row && parent === row) ?? listed.find(({ listedAs }) => listedAs === found.node.name)
  );
}
