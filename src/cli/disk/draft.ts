/**
 * The one way in which the cache, the collections and a published site are written and removed, so that a command that is
 * killed, a full disk or a second command never leaves half of something under a name that counts.
 *
 *   write    fill a `Draft`, then commit it with a rename
 *   read     `hold` the folder (marks.ts)
 *   remove   `removeUnlessHeld` renames the folder to a draft's name, and only then deletes it
 *
 * A draft's name has its process in it. `removeAbandonedDrafts` clears away those of processes that have ended.
 */
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { batches } from '../../model/arrays';
import { atLatestOnExit, ignoringErrors, listFiles, namesIn } from './files';
import { type Release, hold, isMark, ownedName, ownerIsRunning, tryLock } from './marks';

const DRAFT = '.mib-atlas-draft-';
const FLUSHED_AT_ONCE = 32;

export class Draft {
  /** An empty folder to fill. */
  readonly folder: string;
  /** Removes what is left of the draft. Call it when done, whether or not the draft was committed. */
  readonly close: () => void;
  /** Its disappearance shows that someone has deleted the draft, even if later writes have made the folder again. */
  private readonly seal: string;

  /** It is made in the folder that it will be committed in, as a rename works only within one file system. */
  constructor(private readonly parent: string) {
    mkdirSync(parent, { recursive: true });
    removeAbandonedDrafts(parent);
    const outer = mkdtempSync(join(parent, `${ownedName(DRAFT)}-`));
    this.close = atLatestOnExit(() => removeTree(outer));
    this.folder = join(outer, 'content');
    this.seal = join(outer, 'seal');
    mkdirSync(this.folder);
    writeFileSync(this.seal, '');
  }

  /** Its files so far, sorted, as relative paths. */
  files(): string[] {
    const files = listFiles(this.folder).toSorted();
    this.checkSeal();
    return files;
  }

  /** Waits until its files would survive a power cut. Only what cannot be made again is worth the time. */
  async flush(): Promise<void> {
    const flushOne = async (file: string): Promise<void> => {
      const handle = await open(join(this.folder, file), 'r+');
      await handle.sync().finally(() => handle.close());
    };
    for (const some of batches(this.files(), FLUSHED_AT_ONCE, () => 1)) await Promise.all(some.map(flushOne));
  }

  /**
   * Gives the draft its lasting name: `prefix` and six random characters. No name is used twice, so a commit replaces
   * nothing that another command may be reading. The folder is held from the moment that it has the name.
   */
  commit(prefix: string): { folder: string; release: Release } {
    const releaseDraft = hold(this.folder);
    this.checkSeal();
    const marks = namesIn(this.folder).filter(isMark);
    const folder = join(this.parent, prefix + basename(dirname(this.folder)).slice(-6));
    renameSync(this.folder, folder);
    releaseDraft?.();
    // The draft's mark has moved with it.
    const removeMarks = (): void => marks.forEach((mark) => ignoringErrors(() => rmSync(join(folder, mark))));
    return { folder, release: atLatestOnExit(removeMarks) };
  }

  /** Replaces a file beside the draft in one step, with a text that is on the disk by then. */
  replaceFile(name: string, text: string): void {
    const written = join(dirname(this.folder), 'replacement');
    writeFileSync(written, text, { flush: true });
    renameSync(written, join(this.parent, name));
  }

  private checkSeal(): void {
    if (!existsSync(this.seal))
      throw Object.assign(new Error(`${this.parent} was deleted while it was being written`), { code: 'ENOENT' });
  }
}

/**
 * Removes a folder that no running command holds. `isNeeded` is asked last, when no one can take hold any more.
 * It never throws. Returns false if the folder should have gone, and could not be removed.
 */
export function removeUnlessHeld(folder: string, isNeeded: () => boolean = () => false): boolean {
  const trash = join(dirname(folder), ownedName(DRAFT));
  const isOutOfTheWay = ignoringErrors(() => {
    const unlock = tryLock(folder);
    try {
      if (unlock && !isNeeded()) renameSync(folder, trash);
    } finally {
      unlock?.();
    }
  });
  return (isOutOfTheWay || !existsSync(folder)) && removeTree(trash);
}

export function removeAbandonedDrafts(parent: string): void {
  for (const name of namesIn(parent))
    if (name.startsWith(DRAFT) && !ownerIsRunning(parent, name, DRAFT)) removeTree(join(parent, name));
}

function removeTree(folder: string): boolean {
  return ignoringErrors(() => rmSync(folder, { recursive: true, force: true }));
}
