import { CATALOG_VERSION } from '../../catalog/format';
import { CatalogError, type Store } from '../../catalog/read/store';
import { type CompiledCatalog, database, readCatalog } from './database';

/** Marks a catalog path as that of an original file. */
export const ORIGINAL = 'files/';

/**
 * The catalog of the visitor's own MIBs, if there are any and storage answers.
 * `compile` is called where the files have no catalog that this release can read.
 */
export async function localStore(compile?: () => Promise<unknown>): Promise<Store | undefined> {
  try {
    let catalog = await readCatalog();
    // Only an older catalog is compiled again. Otherwise an old tab and a new one would keep replacing each other's.
    if ((catalog?.version ?? 0) < CATALOG_VERSION && compile && (await (await database()).count('files')) > 0) {
      await compile();
      catalog = await readCatalog();
    }
    return catalog?.version === CATALOG_VERSION && catalog.packs.length > 0 ? storeOf(catalog) : undefined;
  } catch {
    // The published catalog works without. The page of the visitor's MIBs says what is wrong.
    return undefined;
  }
}

/** A later pack's file replaces an earlier one's of the same path. */
export function storeOf({ version, release, packs }: CompiledCatalog): Store {
  const places = new Map(
    packs.flatMap(({ blob, files }) => files.map(([path, start, end]) => [path, { blob, start, end }] as const)),
  );
  const read = async (path: string): Promise<Uint8Array | undefined> => {
    if (path.startsWith(ORIGINAL)) return (await (await database()).get('files', path.slice(ORIGINAL.length)))?.bytes;
    const place = places.get(path.replace(`index/${release}/`, '').replace(/\.gz$/, ''));
    return place && new Uint8Array(await place.blob.slice(place.start, place.end).arrayBuffer());
  };
  return {
    manifest: async () => ({ version, release, mirrors: [] }),
    async read(path): Promise<Uint8Array> {
      const bytes = await read(path).catch(() => undefined);
      if (!bytes) throw new CatalogError('A file of your own MIBs could not be read from the browser’s storage.', true);
      return bytes;
    },
  };
}
