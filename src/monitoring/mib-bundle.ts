/** The MIBs that snmp_exporter's generator needs for a config. */
import type { Atlas } from '../catalog/read/atlas';
import { exportableOf } from '../catalog/read/exportable';
import { bundle, contentsOf } from '../export/bundle';
import type { Exportable } from '../model/exportable';
import { listSome } from '../model/text';

type Modules = readonly { name: string; rev?: string }[];

export async function mibBundle(atlas: Atlas, modules: Modules): Promise<Uint8Array> {
  return bundle(await open(atlas, modules));
}

/** From 0.26 the generator stops on any parse error, and a missing import is one. */
export async function bundleWarnings(atlas: Atlas, modules: Modules): Promise<string[]> {
  const { missing, listed } = await contentsOf(await open(atlas, modules));
  const lacking = [...missing, ...listed];
  return lacking.length > 0 ? [`The generator needs MIB text that is not at hand: ${listSome(lacking, 5)}.`] : [];
}

async function open(atlas: Atlas, modules: Modules): Promise<Exportable[]> {
  const views = await Promise.all(modules.map(({ name, rev }) => atlas.open(name, rev)));
  return views.flatMap((view) => (view ? exportableOf(atlas, view) : []));
}
