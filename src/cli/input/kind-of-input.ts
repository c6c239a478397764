/** Tells MIBs from walks by their content. */
import { statSync } from 'node:fs';
import { readInput } from '../../translate/input/read-input';
import { loadMibs } from '../library/load';
import { isReadable, readTransient } from './read-file';

const ENOUGH_BYTES = 256 * 1024;

/** Undefined for what is neither, or cannot be read. A pipe can be read only once, and is taken for a walk. */
export async function kindOfInput(path: string): Promise<'MIB' | 'walk' | undefined> {
  if (path === '-') return 'walk';
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFIFO() || stats?.isSocket()) return 'walk';
  if (stats?.isDirectory()) return 'MIB';
  if (!stats?.isFile() || !isReadable(path)) return undefined;
  if ((await loadMibs([path])).modules.length > 0) return 'MIB';
  for (const item of readInput(readTransient(path, ENOUGH_BYTES)))
    if (item.kind === 'entry' && item.value && !item.doubtful) return 'walk';
  return undefined;
}
