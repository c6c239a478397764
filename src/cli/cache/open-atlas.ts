import { Atlas } from '../../catalog/read/atlas';
import { CurrentCatalog } from './current-catalog';

export interface AtlasOptions {
  mibs?: string[];
  system?: boolean;
}

export interface OpenedAtlas {
  atlas: Atlas;
  hasCollection: boolean;
}

/** All the MIBs that a command can look things up in: the user's, the collections' and the shipped ones. */
export async function openAtlas({ mibs = [], system }: AtlasOptions): Promise<OpenedAtlas> {
  const catalog = new CurrentCatalog({ paths: mibs, system });
  await catalog.ready;
  return { atlas: new Atlas(catalog), hasCollection: catalog.hasCollection };
}
