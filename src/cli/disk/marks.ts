/**
 * Lets commands that run at the same time share folders. A command says what it does with a folder by an empty file in it,
 * a mark, whose name has the process in it. So the marks of a killed process are known as such, and count for nothing.
 *
 * Many may hold a folder, to read or fill it. One may lock it, to remove or change it. Each first writes its own mark
 * and then looks for the other kind, so of two that come together at least one sees the other.
 */
import { createHash } from 'node:crypto';
import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { atLatestOnExit, ignoringErrors, namesIn } from './files';

const HOLD = '.in-use-by-';
const LOCK = '.locked-by-';
const HOST = createHash('sha1').update(hostname()).digest('hex').slice(0, 8);
/** Whether a process on another host or in another container runs cannot be asked, so its marks count for this long. */
const OTHER_HOST_MS = 24 * 3600 * 1000;
/** A lock for a removal lasts for one rename. One that is older belongs to a process that is stopped. */
const LOCK_WAIT_MS = 2000;
/** Long enough for another build to move a large site into place. */
const TURN_WAIT_MS = 120_000;
const POLL_MS = 10;

/** Takes a mark away. It may be called twice, and is called at the latest when the process ends. */
export type Release = () => void;

let namesGiven = 0;

/** A name that no other running process gives, and from which `ownerIsRunning` can tell this process. */
export function ownedName(prefix: string): string {
  return `${prefix}${process.pid}-${HOST}-${namesGiven++}`;
}

/** `name` is an entry of `folder` that `ownedName(prefix)` gave. */
export function ownerIsRunning(folder: string, name: string, prefix: string): boolean {
  const [, pid, host = HOST] = /^([1-9]\d*)(?:-([\da-f]{8})-|$)/.exec(name.slice(prefix.length)) ?? [];
  if (!pid) return false;
  if (host !== HOST) {
    const made = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return Date.now() - made < OTHER_HOST_MS;
  }
  try {
    // Signal 0 only checks that the process exists.
    return process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function isMark(name: string): boolean {
  return name.startsWith(HOLD) || name.startsWith(LOCK);
}

/** Keeps others from removing a folder. Undefined if it is gone. */
export function hold(folder: string): Release | undefined {
  const release = writeMark(folder, ownedName(HOLD));
  const pause = new Int32Array(new SharedArrayBuffer(4));
  for (let waited = 0; waited < LOCK_WAIT_MS && liveMarks(folder, LOCK).length > 0; waited += POLL_MS)
    Atomics.wait(pause, 0, 0, POLL_MS);
  if (existsSync(folder)) return release;
  release();
  return undefined;
}

/** Undefined if the folder is held or locked, also by this process. */
export function tryLock(folder: string): Release | undefined {
  // A mark changes the folder's date, which the cache takes for its last use, so none is written in vain.
  if (liveMarks(folder, HOLD).length > 0) return undefined;
  const own = ownedName(LOCK);
  const release = writeMark(folder, own);
  const others = [...liveMarks(folder, HOLD), ...liveMarks(folder, LOCK)].filter((name) => name !== own);
  if (others.length === 0) return release;
  release();
  return undefined;
}

/** Waits for the folder's lock, and runs `work` with it. */
export async function whileLocked<Result>(folder: string, work: () => Result): Promise<Result> {
  for (const start = Date.now(); Date.now() - start < TURN_WAIT_MS;) {
    const release = tryLock(folder);
    if (!release) {
      // At random, or two that have both stepped back would meet again.
      await setTimeout(POLL_MS + Math.random() * 10 * POLL_MS);
      continue;
    }
    try {
      return work();
    } finally {
      release();
    }
  }
  throw new Error(`another command keeps ${folder} locked: if none is running, delete the ${LOCK}… file there`);
}

/** Where no mark can be written, as on a full or a read-only disk, reading and removing must still work without it. */
function writeMark(folder: string, name: string): Release {
  const mark = join(folder, name);
  ignoringErrors(() => writeFileSync(mark, ''));
  return atLatestOnExit(() => ignoringErrors(() => rmSync(mark, { force: true })));
}

/** Also clears away the marks of processes that have ended. */
function liveMarks(folder: string, kind: string): string[] {
  return namesIn(folder)
    .filter((name) => name.startsWith(kind))
    .filter((name) => {
      const isLive = ownerIsRunning(folder, name, kind);
      if (!isLive) ignoringErrors(() => rmSync(join(folder, name), { force: true }));
      return isLive;
    });
}
