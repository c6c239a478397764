/** Catalogs kept between runs, so that `serve` and `translate` start at once on sources that have not changed. */
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MANIFEST } from '../catalog/format';
import { CatalogError } from '../catalog/read/store';
import type { Ledger } from '../catalog/write/ledger';
import { getOrAdd } from '../model/collections';
import { writeCatalogFolder } from './catalog-folder';
import { type Inputs, allRoots } from './inputs';
import { isInUse, markInUse } from './process-marks';

const DAY = 24 * 3600 * 1000;
const KEPT_DAYS = 30;
/** How many catalogs are kept for one set of paths, besides those that a running command uses. */
const KEPT_VERSIONS = 3;
const LEDGER = 'ledger.json';
const ABOUT = 'about.json';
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

/** What a catalog was compiled by and from, in a file small enough to read for each in the cache. */
interface About {
  compiler: string;
  /** Each path, with how many bytes it had. */
  roots: [path: string, bytes: number][];
}

const unmarks = new Map<string, () => void>();

/** The folder with the catalog of `inputs`. Only what a change to a file's name, size or date concerns is compiled again. */
export async function cachedCatalog(inputs: Inputs): Promise<string> {
  const cache = cacheFolder();
  const roots = allRoots(inputs);
  const { mtimeMs, ctimeMs } = statSync(fileURLToPath(import.meta.url));
  const about: About = {
    compiler: hash([mtimeMs, ctimeMs]),
    roots: roots.map(({ path, files }) => [path, files.reduce((sum, { size }) => sum + size, 0)]),
  };
  const family = hash([inputs.own.length, roots.map(({ path }) => path)]);
  const folder = join(cache, `${family}-${hash([about.compiler, roots.map(({ files }) => files)])}`);
  if (!existsSync(join(folder, MANIFEST))) {
    const nearest = nearestCatalog(cache, about);
    await compile(inputs, folder, about, nearest).catch((error: unknown) => {
      // The cache may be deleted at any time, and then there is nothing to patch.
      const isGone = error instanceof CatalogError || (error as NodeJS.ErrnoException).code === 'ENOENT';
      if (!nearest || !isGone) throw error;
      return compile(inputs, folder, about, undefined);
    });
  }
  getOrAdd(unmarks, folder, () => markInUse(folder));
  utimesSync(folder, new Date(), new Date());
  prune(cache, family);
  return folder;
}

/** Lets a catalog that this process no longer uses be removed. */
export function releaseCatalog(folder: string): void {
  unmarks.get(folder)?.();
  unmarks.delete(folder);
}

async function compile(inputs: Inputs, folder: string, about: About, nearest: string | undefined): Promise<void> {
  const earlierLedger = nearest && readJson<Ledger>(join(nearest, LEDGER));
  const draft = mkdtempSync(`${folder}.`);
  try {
    const earlier = nearest && earlierLedger ? { folder: nearest, ledger: earlierLedger } : undefined;
    const { ledger } = await writeCatalogFolder(inputs, draft, { mirrors: [] }, earlier);
    const modules = ledger.modules.map((module) => ({ ...module, diagnostics: [] }));
    writeFileSync(join(draft, LEDGER), JSON.stringify({ ...ledger, modules }));
    writeFileSync(join(draft, ABOUT), JSON.stringify(about));
    // Another run may have finished the same catalog meanwhile.
    if (existsSync(join(folder, MANIFEST))) return;
    rmSync(folder, { recursive: true, force: true });
    renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

/** The catalog in the cache that has the fewest bytes from other paths than these, and of such the latest. */
function nearestCatalog(cache: string, wanted: About): string | undefined {
  const bytesOnlyIn = (a: About, b: About): number =>
    a.roots.reduce((sum, [path, bytes]) => (b.roots.some(([other]) => other === path) ? sum : sum + bytes), 0);
  return entriesIn(cache)
    .flatMap(({ name }) => {
      const about = name.includes('.') ? undefined : readJson<About>(join(cache, name, ABOUT));
      return about?.compiler === wanted.compiler
        ? { folder: join(cache, name), distance: bytesOnlyIn(about, wanted) + bytesOnlyIn(wanted, about) }
        : [];
    })
    .toSorted((a, b) => a.distance - b.distance)
    .at(0)?.folder;
}

function readJson<Value>(file: string): Value | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Value;
  } catch {
    return undefined;
  }
}

/** The latest first. */
function entriesIn(cache: string): { name: string; age: number }[] {
  return readdirSync(cache)
    .filter((name) => ENTRY.test(name))
    .map((name) => ({
      name,
      age: Date.now() - (statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now()),
    }))
    .toSorted((a, b) => a.age - b.age);
}

function prune(cache: string, family: string): void {
  const entries = entriesIn(cache);
  const surplus = entries.filter(({ name }) => name.startsWith(family) && !name.includes('.')).slice(KEPT_VERSIONS);
  for (const entry of entries) {
    const stale = entry.age > (entry.name.includes('.') ? DAY : KEPT_DAYS * DAY);
    const folder = join(cache, entry.name);
    if ((stale || surplus.includes(entry)) && !isInUse(folder)) rmSync(folder, { recursive: true, force: true });
  }
}
