/**
 * Where the cache is, how its entries are named, and which of them are kept.
 *
 * An entry is `PATHS-STATE-RANDOM`: a hash of the paths that were compiled, a hash of the compiler and of the files'
 * names, sizes and dates, and what makes each commit's name new. Its folder's date is when it was last used.
 */
import { mkdirSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Draft, removeAbandonedDrafts, removeUnlessHeld } from '../disk/draft';
import { atLatestOnExit, namesIn } from '../disk/files';
import { readAbout } from './entry';

const KEPT_MS = 30 * 24 * 3600 * 1000;
/** How many entries are kept for one set of paths, besides those that a running command holds. */
const KEPT_VERSIONS = 3;
/** Earlier releases' entries have no random part, or a dot before it. */
const ENTRY = /^[\da-f]{12}-[\da-f]{12}([-.]\w{6})?$/;

let temporary: string | undefined;

/** Where the usual folder cannot be written, one that lasts as long as this process. */
export function cacheFolder(): string {
  const folder =
    process.env.MIB_ATLAS_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'mib-atlas');
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    new Draft(folder).close();
    return folder;
  } catch {
    if (temporary) return temporary;
    const made = mkdtempSync(join(tmpdir(), 'mib-atlas-'));
    atLatestOnExit(() => rmSync(made, { recursive: true, force: true }));
    return (temporary = made);
  }
}

/** The entries' folders whose names start with `prefix`, the latest first. */
export function entriesIn(cache: string, prefix = ''): { folder: string; usedAt: number }[] {
  return namesIn(cache)
    .filter((name) => ENTRY.test(name) && name.startsWith(prefix))
    .map((name) => join(cache, name))
    .map((folder) => ({ folder, usedAt: statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .toSorted((a, b) => b.usedAt - a.usedAt);
}

/** Removes what is long unused, and of the entries for these paths the damaged and the older ones. */
export function prune(cache: string, pathsHash: string): void {
  removeAbandonedDrafts(cache);
  const ofPaths = entriesIn(cache, pathsHash).map(({ folder }) => folder);
  const kept = ofPaths.filter((folder) => readAbout(folder)).slice(0, KEPT_VERSIONS);
  for (const { folder, usedAt } of entriesIn(cache)) {
    const isSurplus = ofPaths.includes(folder) && !kept.includes(folder);
    if (isSurplus || Date.now() - usedAt > KEPT_MS) removeUnlessHeld(folder);
  }
}
