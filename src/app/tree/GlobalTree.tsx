import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { RANK } from '../../catalog/format';
import type { OidNode } from '../../catalog/read/oid-nodes';
import { enterpriseOid } from '../../model/enterprise';
import { ENTERPRISES, compareOids, lastArc, pathOf, rootName } from '../../model/oid';
import { atlas, ownChanges } from '../data/atlas';
import { useSignal } from '../data/signal';
import { useAsync } from '../data/use-async';
import type { IconKind } from '../ui/KindIcon';
import { Problem } from '../ui/Notice';
import { type TreeItem, TreePane } from './TreePane';

/** Open on arrival: mib-2, and the way to enterprises. */
const HOME = [...pathOf('1.3.6.1.2.1'), '1.3.6.1.4'];

export function nameOfNode({ oid, definitions, owner }: OidNode): string {
  return rootName(oid) ?? owner ?? definitions.at(0)?.name ?? lastArc(oid);
}

export function kindOfNode({ definitions, owner }: OidNode): IconKind {
  return owner ? 'vendor' : (definitions.at(0)?.kind ?? 'node');
}

/** The children of a node. Among the enterprises is also the selected one, even if no module defines it. */
async function childrenOf(oid: string, selected = ''): Promise<OidNode[]> {
  const children = await atlas.children(oid);
  const owner = oid === ENTERPRISES ? await atlas.ownerOf(selected) : undefined;
  if (!owner || children.some((child) => child.oid === enterpriseOid(owner.number))) return children;
  const added = { oid: enterpriseOid(owner.number), definitions: [], hasChildren: false, owner: owner.name };
  return [...children, added].toSorted((a, b) => compareOids(a.oid, b.oid));
}

/** The tree over all modules, loaded as it is opened. */
export function GlobalTree({ selected }: { selected?: string }): ReactNode {
  const [opened, setOpened] = useState<readonly string[]>(() => (selected ? pathOf(selected) : HOME));
  const changes = useSignal(ownChanges);
  const { value, error, retry } = useAsync(
    useCallback(async () => {
      const parents = new Set(['', ...opened, ...pathOf(selected ?? '')]);
      const levels = await Promise.all(
        [...parents].map(async (oid) => [oid, await childrenOf(oid, selected)] as const),
      );
      return { selected, changes, children: new Map(levels) };
    }, [opened, selected, changes]),
  );
  // A level that fails to load leaves the rest in place.
  const [loaded, setLoaded] = useState(value);
  if (value && value !== loaded) setLoaded(value);

  const items = useMemo(() => {
    const itemsUnder = (parent: string): TreeItem[] =>
      (loaded?.children.get(parent) ?? []).map((node) => ({
        id: node.oid,
        name: nameOfNode(node),
        kind: kindOfNode(node),
        to: { oid: node.oid },
        oid: node.oid,
        arc: lastArc(node.oid),
        retired: ((node.definitions.at(0)?.rank ?? 0) & RANK.notCurrent) !== 0,
        children: node.hasChildren ? itemsUnder(node.oid) : undefined,
      }));
    return itemsUnder('');
  }, [loaded]);
  const open = useMemo(() => Object.fromEntries(opened.map((oid) => [oid, true])), [opened]);
  const load = useCallback((oid: string) => setOpened((known) => (known.includes(oid) ? known : [...known, oid])), []);
  return (
    <TreePane
      label="All OIDs"
      filterLabel="Filter the open branches"
      items={items}
      selected={loaded?.selected}
      initiallyOpen={open}
      onToggle={load}
    >
      {error && <Problem message={error} retry={retry} />}
    </TreePane>
  );
}
