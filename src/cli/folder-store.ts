import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { MANIFEST } from '../catalog/format';
import { CatalogError, type Store, parseManifest } from '../catalog/read/store';

/** A catalog on disk. */
export function folderStore(folder: string): Store {
  return {
    manifest: async () => parseManifest(await readFile(join(folder, MANIFEST), 'utf8')),
    // Its files are small, and a patch asks for thousands at once, which would use up the open files.
    async read(path): Promise<Uint8Array> {
      try {
        const bytes = gunzipSync(readFileSync(join(folder, path)));
        return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
      } catch {
        throw new CatalogError(`The catalog file ${path} is damaged or missing. It is safe to delete ${folder}.`);
      }
    },
  };
}
