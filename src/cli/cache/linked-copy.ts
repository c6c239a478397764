/** Gives a new catalog the files of an earlier one, as hard links, which cost neither time nor space. */
import { copyFileSync, existsSync, linkSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Ledger } from '../../catalog/write/ledger';
import { UNNAMED_RELEASE } from '../catalog-folder/folder-sink';
import type { CacheEntry } from './entry';

/** Of the modules, only the files of those that are not `stale` are taken. */
export function linkCatalog(
  from: CacheEntry,
  { release, modules }: Ledger,
  stale: ReadonlySet<string>,
  to: string,
): void {
  const index = `index/${release}`;
  const kept = modules.filter(({ entry }) => !stale.has(entry.name.toLowerCase()));
  const keptPaths = new Set(kept.flatMap(({ entry }) => [entry.file, entry.source]));
  const folders = new Set<string>();
  // By the entry's list, not by what its folder has now, so that a lost file is noticed.
  for (const path of from.files()) {
    const isIndex = path.startsWith(`${index}/`);
    if (!isIndex && !keptPaths.has(path)) continue;
    const target = join(to, isIndex ? UNNAMED_RELEASE + path.slice(index.length) : path);
    if (!folders.has(dirname(target))) mkdirSync(dirname(target), { recursive: true });
    folders.add(dirname(target));
    link(from, path, target);
  }
}

function link(from: CacheEntry, path: string, target: string): void {
  const source = join(from.folder, path);
  try {
    linkSync(source, target);
  } catch {
    if (!existsSync(source)) throw from.damage(path);
    // Not every file system has links.
    copyFileSync(source, target);
  }
}
