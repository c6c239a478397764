/** Catalogs kept between runs, so that `serve` and `translate` start at once on sources that have not changed. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MANIFEST } from '../catalog/format';
import { type Store, parseManifest, unpacked } from '../catalog/read/store';
import { writeCatalogFolder } from './catalog-folder';
import { type Inputs, allRoots } from './inputs';
import { isInUse, markInUse } from './process-marks';

const DAY = 24 * 3600 * 1000;
const KEPT_DAYS = 30;
/** How many catalogs are kept for one set of paths, besides those that a running command uses. */
const KEPT_VERSIONS = 3;
const ENTRY = /^[\da-f]{12}-[\da-f]{12}(\.\w{6})?$/;

function hash(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}

function cacheFolder(): string {
  const folder =
    process.env.MIB_ATLAS_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'mib-atlas');
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    rmSync(mkdtempSync(join(folder, 'probe-')), { recursive: true });
    return folder;
  } catch {
    const temporary = mkdtempSync(join(tmpdir(), 'mib-atlas-'));
    process.once('exit', () => rmSync(temporary, { recursive: true, force: true }));
    return temporary;
  }
}

/** The folder with the catalog of `inputs`. It is compiled only if a file's name, size or date has changed. */
export async function cachedCatalog(inputs: Inputs): Promise<string> {
  const cache = cacheFolder();
  const roots = allRoots(inputs);
  const compiler = statSync(fileURLToPath(import.meta.url));
  const family = hash([inputs.own.length, roots.map(({ path }) => path)]);
  const folder = join(
    cache,
    `${family}-${hash([compiler.mtimeMs, compiler.ctimeMs, roots.map(({ files }) => files)])}`,
  );
  if (!existsSync(join(folder, MANIFEST))) {
    const draft = mkdtempSync(`${folder}.`);
    try {
      await writeCatalogFolder(inputs, draft, { mirrors: [] });
      // Another run may have finished the same catalog meanwhile.
      if (!existsSync(join(folder, MANIFEST))) {
        rmSync(folder, { recursive: true, force: true });
        renameSync(draft, folder);
      }
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  markInUse(folder);
  utimesSync(folder, new Date(), new Date());
  prune(cache, family);
  return folder;
}

function prune(cache: string, family: string): void {
  const entries = readdirSync(cache)
    .filter((name) => ENTRY.test(name))
    .map((name) => ({
      name,
      age: Date.now() - (statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now()),
    }))
    .toSorted((a, b) => a.age - b.age);
  const surplus = entries.filter(({ name }) => name.startsWith(family) && !name.includes('.')).slice(KEPT_VERSIONS);
  for (const entry of entries) {
    const stale = entry.age > (entry.name.includes('.') ? DAY : KEPT_DAYS * DAY);
    const folder = join(cache, entry.name);
    if ((stale || surplus.includes(entry)) && !isInUse(folder)) rmSync(folder, { recursive: true, force: true });
  }
}

export function folderStore(folder: string): Store {
  return {
    manifest: async () => parseManifest(await readFile(join(folder, MANIFEST), 'utf8')),
    read: async (path) => unpacked(path, new Uint8Array(await readFile(join(folder, path)))),
  };
}
