/** Small helpers for files that other commands, or the user, may change at any moment. */
import { readdirSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';

const cleanUps = new Set<() => void>();
process.once('exit', () => cleanUps.forEach((cleanUp) => cleanUp()));

/** Returns a function that runs `cleanUp` once. If nothing has called it when the process ends, it is called then. */
export function atLatestOnExit(cleanUp: () => void): () => void {
  const once = (): void => {
    if (cleanUps.delete(once)) cleanUp();
  };
  cleanUps.add(once);
  return once;
}

/** None if the folder is gone. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    throw error;
  }
}

/** For tidying, which a later command does again. Returns whether it worked. */
export function ignoringErrors(tidy: () => void): boolean {
  try {
    tidy();
    return true;
  } catch {
    return false;
  }
}

/** The paths of all files below a folder, relative to it, with "/" between folders. */
export function listFiles(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? listFiles(folder, `${prefix}${entry.name}/`) : prefix + entry.name,
  );
}

/** The system refuses to remove a folder that has anything in it, so nothing can slip in between a check and this. */
export function removeIfEmpty(folder: string): void {
  ignoringErrors(() => rmdirSync(folder));
}
