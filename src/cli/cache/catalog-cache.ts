/** Catalogs kept between runs, so that `serve` and `translate` start at once on sources that have not changed. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { CatalogError } from '../../catalog/read/store';
import type { Note } from '../../sources/scan';
import { type EarlierCatalog, writeCatalogFolder } from '../catalog-folder/write-folder';
import { Draft } from '../disk/draft';
import { hold } from '../disk/marks';
import { type Inputs, allRoots, shownPath } from '../input/inputs';
import { isReadable } from '../input/read-file';
import { BUNDLE_HASH_FILE, DATA_FILES } from '../locations';
import { diagnosticLine, say } from '../printing/terminal';
import { refusal } from '../threads/workspace';
import { cacheFolder, entriesIn, prune } from './cache-folder';
import { type About, CacheEntry, finishEntry, readAbout } from './entry';
import { linkCatalog } from './linked-copy';

type Wanted = Pick<About, 'compiler' | 'roots'>;

/**
 * The catalog of `inputs`, held until it is released. Only what a change concerns is compiled again.
 * With `afresh`, nothing in the cache is trusted: entries share files as hard links, and so their damage too.
 */
export async function cachedCatalog(inputs: Inputs, { afresh = false } = {}): Promise<CacheEntry> {
  const cache = cacheFolder();
  const compiler = compilerHash(inputs);
  const roots = allRoots(inputs).filter((root) => root !== inputs.standard);
  const pathsHash = hash([inputs.own.length, roots.map(({ path }) => path)]);
  const prefix = `${pathsHash}-${hash([compiler, roots.map(({ files }) => files)])}-`;
  const wanted: Wanted = {
    compiler,
    roots: roots.map(({ path, files }) => [path, files.reduce((sum, { size }) => sum + size, 0)]),
  };

  let entry = afresh ? undefined : await findEntry(cache, prefix);
  if (entry) warnAgain(inputs, entry.about.unreadable);
  else {
    const earlier = afresh ? undefined : nearestEntry(cache, wanted);
    try {
      entry = await compile(inputs, cache, prefix, wanted, earlier);
    } catch (error) {
      // The earlier entry was damaged, or the cache was deleted meanwhile.
      if (!(error instanceof CatalogError || isMissingFile(error))) throw error;
      entry = await compile(inputs, cacheFolder(), prefix, wanted, undefined);
    } finally {
      earlier?.release();
    }
  }
  prune(cache, pathsHash);
  return entry;
}

/** Whether a file that the entry lacks could be read now. A change of rights changes neither a size nor a date. */
function lacksReadableFile({ unreadable }: About): boolean {
  return unreadable.some(({ path }) => isReadable(path));
}

function hash(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12);
}

/** By content, since every build and every install gives these files new dates. */
function compilerHash({ standard }: Inputs): string {
  const digest = createHash('sha1');
  for (const file of [BUNDLE_HASH_FILE, ...DATA_FILES, ...standard.files.map(({ path }) => path)])
    digest.update(readFileSync(file));
  return digest.digest('hex');
}

function holdEntry(folder: string): CacheEntry | undefined {
  const release = hold(folder);
  const about = release && readAbout(folder);
  if (about) return new CacheEntry(folder, about, release);
  release?.();
  return undefined;
}

async function findEntry(cache: string, prefix: string): Promise<CacheEntry | undefined> {
  for (const { folder } of entriesIn(cache, prefix)) {
    const entry = holdEntry(folder);
    if (entry && !lacksReadableFile(entry.about) && (await entry.manifest().catch(() => undefined))) return entry;
    entry?.release();
  }
  return undefined;
}

/** The entry that has the fewest bytes from other paths than these, and of such the latest. */
function nearestEntry(cache: string, wanted: Wanted): CacheEntry | undefined {
  const bytesOnlyIn = (a: Wanted, b: Wanted): number =>
    a.roots.reduce((sum, [path, bytes]) => (b.roots.some(([other]) => other === path) ? sum : sum + bytes), 0);
  const candidates = entriesIn(cache).flatMap(({ folder }) => {
    const about = readAbout(folder);
    if (about?.compiler !== wanted.compiler) return [];
    return { folder, distance: bytesOnlyIn(about, wanted) + bytesOnlyIn(wanted, about) };
  });
  const nearest = candidates.toSorted((a, b) => a.distance - b.distance).at(0);
  return nearest && holdEntry(nearest.folder);
}

async function compile(
  inputs: Inputs,
  cache: string,
  prefix: string,
  wanted: Wanted,
  earlier: CacheEntry | undefined,
): Promise<CacheEntry> {
  const draft = new Draft(cache);
  try {
    const patchable = earlier && toPatch(earlier, draft);
    const { ledger, unreadable } = await writeCatalogFolder(inputs, draft.folder, { mirrors: [] }, patchable);
    const about = finishEntry(draft, { ...wanted, unreadable }, ledger);
    const { folder, release } = draft.commit(prefix);
    return new CacheEntry(folder, about, release);
  } finally {
    draft.close();
  }
}

function toPatch(store: CacheEntry, draft: Draft): EarlierCatalog {
  const ledger = store.ledger();
  return { store, ledger, copyUnchanged: (stale) => linkCatalog(store, ledger, stale, draft.folder) };
}

/** By its message too, because `code` is lost when an error comes from another thread. */
function isMissingFile(error: unknown): boolean {
  const { code, message = '' } = error as NodeJS.ErrnoException;
  return code === 'ENOENT' || message.startsWith('ENOENT');
}

/** What cannot be read is missing from every answer, so each command says so, not only the one that compiled. */
function warnAgain(inputs: Inputs, files: readonly Note[]): void {
  for (const note of [...allRoots(inputs).flatMap(({ unreadable }) => unreadable), ...files])
    say(diagnosticLine(shownPath(inputs, note.path), refusal(note)));
}
