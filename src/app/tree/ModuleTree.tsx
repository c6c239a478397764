import { type ReactNode, useMemo } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import { isCurrent } from '../../model/module';
import { lastArc, suffixOf } from '../../model/oid';
import type { ObjectNode } from '../../model/resolved-module';
import { moduleAddress } from '../routing/address';
import { type TreeItem, TreePane } from './TreePane';

const TYPES = 'types';
/** A larger module starts with only its top two levels open. */
const SMALL = 400;

function itemsOf(view: ModuleView): TreeItem[] {
  const itemOf = ({ id, object, parent, children }: ObjectNode): TreeItem => ({
    id,
    name: object.name,
    kind: object.kind,
    to: moduleAddress(view, { object: object.name }),
    oid: object.oid ?? undefined,
    arc: object.oid
      ? parent?.object.oid
        ? suffixOf(object.oid, parent.object.oid)
        : lastArc(object.oid)
      : object.unresolved?.arcs,
    retired: !isCurrent(object.status),
    children: children.length > 0 ? children.map(itemOf) : undefined,
  });
  const types = view.module.types.map(({ name, status }): TreeItem => ({
    id: `type ${name}`,
    name,
    kind: 'type',
    to: moduleAddress(view, { object: name }),
    retired: !isCurrent(status),
  }));
  const branch: TreeItem = {
    id: TYPES,
    name: 'Types',
    kind: 'node',
    to: moduleAddress(view, { view: 'types' }),
    children: types,
  };
  return [...view.roots.map(itemOf), ...(types.length > 0 ? [branch] : [])];
}

function openAtFirst(view: ModuleView, selected: ObjectNode | undefined): Record<string, boolean> {
  const open: Record<string, boolean> = { [TYPES]: view.nodes.length <= 1 };
  for (const { id, object, parent, children } of view.nodes) {
    const holdsData = children.some((child) => child.object.kind !== 'group' && child.object.kind !== 'compliance');
    if (
      object.kind === 'row' ||
      (object.kind !== 'table' && holdsData && (view.nodes.length < SMALL || !parent?.parent))
    )
      open[id] = true;
  }
  for (let node = selected; node; node = node.parent) open[node.id] = true;
  return open;
}

export function ModuleTree({ view, selected }: { view: ModuleView; selected?: string }): ReactNode {
  const items = useMemo(() => itemsOf(view), [view]);
  const node = view.node(selected ?? '');
  // oxlint-disable-next-line exhaustive-deps -- the tree reads it once, when it is made
  const open = useMemo(() => openAtFirst(view, node), [view]);
  const id = node?.id ?? (selected && view.type(selected) && `type ${selected}`);
  return <TreePane label={view.name} filterLabel="Filter this tree" items={items} selected={id} initiallyOpen={open} />;
}
