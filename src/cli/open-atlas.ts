import { Atlas } from '../catalog/read/atlas';
import { cachedCatalog } from './catalog-cache';
import { listCollections } from './collections/store';
import { folderStore } from './folder-store';
import { findInputs } from './inputs';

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
  const collections = listCollections();
  const folder = await cachedCatalog(findInputs({ paths: mibs, system, shipped: true, collections }));
  return { atlas: new Atlas(folderStore(folder)), hasCollection: collections.length > 0 };
}
