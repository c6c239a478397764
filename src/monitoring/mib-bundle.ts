/** The MIBs that snmp_exporter's generator needs for a config. */
import type { Atlas } from '../catalog/read/atlas';
import { exportableOf } from '../catalog/read/exportable';
import { bundle } from '../export/bundle';
import type { MonitoringConfig } from './config';

export async function mibBundle(atlas: Atlas, modules: MonitoringConfig['modules']): Promise<Uint8Array> {
  const views = await Promise.all(modules.map(({ name, rev }) => atlas.open(name, rev)));
  return bundle(views.flatMap((view) => (view ? exportableOf(atlas, view) : [])));
}
