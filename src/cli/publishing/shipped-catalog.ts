/** For the project's own build: the catalog that Vite copies into the site and serves in development. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_MIRRORS } from '../../fetch/mirrors';
import { writeCatalogFolder } from '../catalog-folder/write-folder';
import { findInputs } from '../input/inputs';
import { PACKAGE } from '../locations';

export async function writePublicCatalog(paths: readonly string[]): Promise<void> {
  const inputs = findInputs({ paths, shipped: true });
  const folder = join(PACKAGE, 'public', 'mibs');
  rmSync(folder, { recursive: true, force: true });
  await writeCatalogFolder(inputs, folder, { mirrors: DEFAULT_MIRRORS });
}
