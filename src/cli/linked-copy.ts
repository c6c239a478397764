/** Gives a new catalog the files of an earlier one, as hard links, which cost neither time nor space. */
import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Ledger } from '../catalog/write/ledger';
import { UNNAMED_RELEASE } from './folder-sink';

/** Of the modules, only the files of those that are not `stale` are taken. */
export function linkCatalog(from: string, { release, modules }: Ledger, stale: ReadonlySet<string>, to: string): void {
  linkFolder(join(from, 'index', release), join(to, UNNAMED_RELEASE));
  for (const name of ['modules', 'sources']) mkdirSync(join(to, name), { recursive: true });
  const kept = modules.filter(({ entry }) => !stale.has(entry.name.toLowerCase()));
  for (const path of new Set(kept.flatMap(({ entry }) => [entry.file, entry.source])))
    link(join(from, path), join(to, path));
}

function linkFolder(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true }))
    (entry.isDirectory() ? linkFolder : link)(`${from}/${entry.name}`, `${to}/${entry.name}`);
}

function link(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    // Not every file system has links.
    if (!existsSync(to)) copyFileSync(from, to);
  }
}
