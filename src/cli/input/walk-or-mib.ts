/** Tells MIBs from walks by their content. */
import { existsSync, statSync } from 'node:fs';
import { readInput } from '../../translate/input/read-input';
import { loadMibs } from '../library/load';
import { isReadable, readTransient } from './read-file';

const ENOUGH_BYTES = 256 * 1024;

/** A pipe can be read only once, and is taken for a walk. */
export async function isWalk(path: string): Promise<boolean> {
  if (isStream(path)) return true;
  if (!existsSync(path) || !statSync(path).isFile() || !isReadable(path)) return false;
  // A MIB's comments may quote a walk.
  for (const item of readInput(readTransient(path, ENOUGH_BYTES)))
    if (item.kind === 'entry' && item.value && !item.doubtful) return !(await holdsMib(path));
  return false;
}

export async function holdsMib(path: string): Promise<boolean> {
  return existsSync(path) && (await loadMibs([path])).modules.length > 0;
}

function isStream(path: string): boolean {
  const stats = existsSync(path) ? statSync(path) : undefined;
  return path === '-' || Boolean(stats?.isFIFO() || stats?.isSocket());
}
