/** Finding the object at an OID, however the OID is written. */
import { ENTERPRISES, isBelow, parentOid, parseOid, suffixOf } from '../../model/oid';
import type { Atlas } from '../read/atlas';
import type { Catalog } from '../read/catalog';
import { SENT_AS_V1, notificationSentAsV1 } from '../read/v1-notification';
import { filterFor } from './filter';
import { type Hit, NO_RESULTS, type Query, type Results, passes } from './query';

/** `query.text` is the module whose definition to put first, if any. */
export async function searchOid(atlas: Atlas, catalogs: Catalog[], oid: string, query: Query): Promise<Results> {
  const [filters, found, registered] = await Promise.all([
    Promise.all(catalogs.map((catalog) => filterFor(catalog, query))),
    byOid(atlas, oid),
    atlas.ownerOf(oid),
  ]);
  const hits = found
    .filter((hit) => passes(filters[catalogs.findIndex(({ local }) => local === hit.local)], hit))
    .toSorted((a, b) => Number(b.module === query.text) - Number(a.module === query.text));
  // At or above an enterprise's own arc, its owner says more than the object does.
  const known = hits.at(0)?.oid ?? '';
  const owner = isBelow(parentOid(known), ENTERPRISES) ? undefined : registered;
  const enterprises = owner ? [{ ...owner, oid }] : [];
  return { ...NO_RESULTS, hits: hits.slice(0, query.limit), enterprises, more: hits.length > query.limit };
}

const TRAP_OID_VALUE =
  /(?:snmpTrapOID(?:\.0)?|(?:\.6\.3|snmpModules)\.1\.1\.4\.1\.0)(?: *[=:] *|\s+)(?:[a-z _]+: *)?"?(\.?[\w-]+(?:(?:::|\.)[\w-]+)+|[a-z][\w-]*(?![\w:-]))/i;

/** The value of a pasted `snmpTrapOID.0 = OID: …`. Whoever pastes one asks about the trap that it names. */
export function trapIn(text: string): string | undefined {
  const [whole, value] = TRAP_OID_VALUE.exec(text) ?? [];
  return whole && /[=:.]/.test(whole) ? value : undefined;
}

/** Numbers, or a name with numbers after it: `enterprises.9.1`, `ifDescr.3`, `iso.org.dod.internet.4`. */
export async function oidIn(atlas: Atlas, { text, module }: Query): Promise<string | undefined> {
  // A whole line of a walk may have been pasted, or a value with its label, or a line of a log with an OID in it.
  const token = text
    .replace(/\s+=.*/s, '')
    .replace(/^[a-z ]+: +/i, '')
    .replace(/^["'(]|["'),;]+$/g, '');
  const inside = /(?<![\w.])\.?(?:iso|[012])(?:\.\d+){4,}/.exec(token)?.[0];
  const numeric = /\d/.test(token) ? (parseOid(token) ?? parseOid(inside ?? '')) : undefined;
  const [, name, arcs] = /^\.?(?:[a-z][\w-]*\.)*([a-z][\w-]*)((?:\.\d+)*)\.?$/i.exec(token) ?? [];
  if (numeric || !name || !token.includes('.')) return numeric;
  const named = (await atlas.named(name)).filter((target) => target.oid);
  const base = named.find((target) => target.module === module) ?? named.at(0);
  return base && parseOid(`${base.oid}${arcs}`);
}

/** The deepest known object and, where the OID ends at it, its children. */
async function byOid(atlas: Atlas, oid: string): Promise<Hit[]> {
  const original = await notificationSentAsV1(atlas, oid);
  if (original) return original.definitions.map((target): Hit => ({ ...target, match: 'oid', note: SENT_AS_V1 }));
  const { node, reach } = await atlas.locate(oid);
  const below = reach === oid && (node?.oid !== oid || node.hasChildren) ? await atlas.children(oid) : [];
  const instance = node ? suffixOf(oid, node.oid) || undefined : undefined;
  return [
    ...(node?.definitions ?? []).map((target): Hit => ({ ...target, match: 'oid', instance })),
    ...below.flatMap(({ definitions }) =>
      definitions.slice(0, 1).map((target): Hit => ({ ...target, match: 'prefix' })),
    ),
  ];
}
