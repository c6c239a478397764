/** Nodes of the tree over all modules, put together from the rows of the catalogs' tables of OIDs. */
import { groupBy, uniqueBy } from '../../model/arrays';
import { compareText } from '../../model/text';
import { vendorKey } from '../../model/vendor';
import { RANK, type Target } from '../format';
import type { OidRow } from '../rows';
import type { Catalog } from './catalog';

export interface OidNode {
  oid: string;
  /** The best first. None for an arc that no module names. */
  definitions: Target[];
  hasChildren: boolean;
  /** For a child of `enterprises`: its name in IANA's register. */
  owner?: string;
  /** Definitions of an enterprise's arc by modules that seem to have no claim to it. */
  strays?: Target[];
}

/**
 * Orders several definitions of one object, the best first. The module counts for more than the status:
 * IP-MIB, which deprecates an object, is newer than RFC1213-MIB, which calls it mandatory.
 */
export function compareTargets(a: Target, b: Target): number {
  const rankWithoutStatus = ({ rank }: Target): number => rank & ~(RANK.notCurrent | RANK.undescribed);
  return (
    rankWithoutStatus(a) - rankWithoutStatus(b) ||
    a.rank - b.rank ||
    Number(!a.local) - Number(!b.local) ||
    compareText(a.module, b.module)
  );
}

export function nodesIn(catalog: Catalog, rows: OidRow[]): OidNode[] {
  return rows.map((row) => {
    const { oid } = row;
    if (row.type === 'definition') return { oid, definitions: [catalog.withOrigin(row.target)], hasChildren: false };
    if (row.type === 'owner') return { oid, definitions: [], hasChildren: false, owner: row.owner };
    return { oid, definitions: [], hasChildren: true };
  });
}

export function mergeNodes(nodes: OidNode[]): OidNode[] {
  return [...groupBy(nodes, ({ oid }) => oid)].map(([oid, same]) =>
    withoutStrays({
      oid,
      definitions: withoutShadowed(same.flatMap(({ definitions }) => definitions)).toSorted(compareTargets),
      hasChildren: same.some(({ hasChildren }) => hasChildren),
      owner: same.find(({ owner }) => owner)?.owner,
    }),
  );
}

/** Drops what is published under the same name and module as something of the visitor's, which comes first. */
export function withoutShadowed<Found extends Target>(targets: readonly Found[]): Found[] {
  return uniqueBy(targets, ({ module, rev, name, oid }) => `${module} ${rev} ${name} ${oid}`);
}

/**
 * Some modules put themselves at another company's number by mistake, often at 1. Where the modules disagree on an
 * enterprise's name, only names like the owner's count, or else the one that most of them use.
 */
function withoutStrays(node: OidNode): OidNode {
  const { owner, definitions } = node;
  if (owner === undefined || definitions.length < 2) return node;
  const ownerKey = vendorKey(owner);
  const keyOf = ({ name }: Target): string => vendorKey(name);
  const alike = definitions.filter(
    (target) => ownerKey.includes(keyOf(target)) || keyOf(target).startsWith(ownerKey.slice(0, 4)),
  );
  const usual = [...groupBy(definitions, keyOf).values()].find(({ length }) => 2 * length > definitions.length) ?? [];
  const kept = [...new Set([...alike, ...usual])];
  if (kept.length === definitions.length) return node;
  return { ...node, definitions: kept, strays: definitions.filter((target) => !kept.includes(target)) };
}
