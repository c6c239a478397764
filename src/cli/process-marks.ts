/** Marks a folder as in use by a process, so that another process does not delete it. */
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const MARK = '.in-use-by-';

/** Returns the function that removes the mark. A mark that a killed process leaves behind is ignored. */
export function markInUse(folder: string): () => void {
  const mark = join(folder, MARK + process.pid);
  const unmark = (): void => {
    process.off('exit', unmark);
    rmSync(mark, { force: true });
  };
  writeFileSync(mark, '');
  process.once('exit', unmark);
  return unmark;
}

export function isInUse(folder: string): boolean {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.some((name) => name.startsWith(MARK) && isRunning(Number(name.slice(MARK.length))));
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only checks that the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
