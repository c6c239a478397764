/** The files under the paths that a user names. */
import { type Stats, readdirSync, realpathSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { compareText } from '../../model/text';
import type { Note } from '../../sources/scan';
import { Failure, reasonOf } from '../printing/terminal';

export interface DiskFile {
  /** Absolute, with "/" between folders. */
  path: string;
  size: number;
  modified: number;
}

export interface Root {
  /** As the user wrote it. */
  given: string;
  path: string;
  files: DiskFile[];
  unreadable: Note[];
}

/** Lists each file once, even if several links or paths lead to it. That also stops links that loop. */
export function findFiles(paths: readonly string[]): Root[] {
  const seen = new Set<string>();
  const roots = paths.map((given): Root => ({
    given,
    path: resolve(given).split(sep).join('/'),
    files: [],
    unreadable: [],
  }));
  for (const root of roots.toSorted((a, b) => compareText(a.path, b.path))) {
    let stats: Stats;
    try {
      stats = statSync(root.path);
    } catch (error) {
      throw new Failure(`${root.given}: ${reasonOf(error)}`);
    }
    if (!stats.isFile() && !stats.isDirectory()) throw new Failure(`${root.given}: it is neither a file nor a folder`);
    // Links are followed last, so that a file that is also here directly is listed under its real path.
    const links = [root.path];
    for (const link of links) visit(root, link, undefined, seen, links);
  }
  return roots;
}

function visit(root: Root, path: string, knownReal: string | undefined, seen: Set<string>, links: string[]): void {
  try {
    const real = knownReal ?? realpathSync.native(path);
    if (seen.has(real)) return;
    seen.add(real);
    const stats = statSync(path);
    if (stats.isFile()) root.files.push({ path, size: stats.size, modified: stats.mtimeMs });
    if (!stats.isDirectory()) return;
    for (const entry of readdirSync(path, { withFileTypes: true }).toSorted((a, b) => compareText(a.name, b.name))) {
      if (entry.isDirectory() && /^(\.git|\.hg|\.svn|node_modules)$/.test(entry.name)) continue;
      if (entry.isSymbolicLink()) links.push(`${path}/${entry.name}`);
      else visit(root, `${path}/${entry.name}`, real + sep + entry.name, seen, links);
    }
  } catch (error) {
    root.unreadable.push({ path, reason: reasonOf(error) });
  }
}
