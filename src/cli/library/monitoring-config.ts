/** `mib-atlas config` as a function of the library. */
import { type MonitoringConfig, writeConfig } from '../../monitoring/config';
import { TARGET_NAMES, type ConfigTarget } from '../../monitoring/targets';
import { walkFrom } from '../../translate/read-walk';
import { openAtlas } from '../cache/open-atlas';

export interface MonitoringOptions {
  /** Names, OIDs and modules. With none, all that the walk has. */
  objects?: string[];
  /** The content of a walk, in any format that `translate` reads. */
  walk?: Uint8Array | string;
  name?: string;
  /** As `--recommended`. */
  recommended?: boolean;
  /** Files, folders and archives, to add to the shipped MIBs and the collections. */
  mibs?: string[];
  system?: boolean;
}

export async function monitoringConfig(target: ConfigTarget, options: MonitoringOptions): Promise<MonitoringConfig> {
  if (!TARGET_NAMES.includes(target))
    throw new Error(`there is no target ${target}: choose from ${TARGET_NAMES.join(', ')}`);
  const { objects = [], walk: content, name, recommended } = options;
  const { atlas } = await openAtlas(options);
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const walk = bytes && (await walkFrom(bytes, atlas));
  return writeConfig(atlas, target, { objects, walk, name, recommended });
}
