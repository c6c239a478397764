/** What an object's page shows that is not in its module's own file. */
import { RANK } from '../../catalog/format';
import type { ModuleView } from '../../catalog/read/module-view';
import { type Enterprise, enterpriseOid } from '../../model/enterprise';
import type { MibObject } from '../../model/module';
import { atlas } from '../data/atlas';

export interface Background {
  owner?: Enterprise;
  /** For an object of an OID list: the same object in a module that describes it, such as an earlier standard. */
  described?: { view: ModuleView; object: MibObject };
}

/** Reads the likely owner of a module's objects while the module's file is on its way. */
export function prefetchBackground(module: string): void {
  atlas
    .revisions(module)
    .then((entries) => entries.at(0)?.enterprise)
    .then((number) => (number === undefined ? undefined : atlas.ownerOf(enterpriseOid(number))))
    .catch(() => undefined);
}

export async function loadBackground(view: ModuleView, { name, oid, description }: MibObject): Promise<Background> {
  if (!oid) return {};
  const [owner, described] = await Promise.all([
    atlas.ownerOf(oid),
    // This is optional, so the page is still shown when the index cannot be reached.
    view.module.oidList && !description ? findDescribed(name, oid).catch(() => undefined) : undefined,
  ]);
  return { owner, described };
}

async function findDescribed(name: string, oid: string): Promise<Background['described']> {
  const { node } = await atlas.locate(oid);
  const target = node?.definitions.find(
    (each) => each.oid === oid && each.name === name && !(each.rank & RANK.undescribed),
  );
  const found = target && (await atlas.openTarget(target));
  return found && { view: found.view, object: found.node.object };
}
