/**
 * The user's collections on disk (docs/collections.md). They are the user's data, and must open in every later release.
 *
 *   HOME/collections/NAME/collection.json   what it is, and which folder has its files
 *   HOME/collections/NAME/files-XXXXXX/     the files of one download
 *
 * A download fills a new folder, and only then replaces collection.json. So one that fails changes nothing.
 */
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, relative, sep } from 'node:path';
import envPaths from 'env-paths';
import { safePath } from '../../model/paths';
import { isInUse, markInUse } from '../process-marks';
import { Failure, say } from '../terminal';
import { isCollectionName } from './known';

/** Raising it needs a migration in `readCollection`, and a test that opens a collection of each earlier version. */
const FORMAT_VERSION = 1;
const RECORD = 'collection.json';

export interface CollectionFacts {
  name: string;
  url: string;
  credit: string;
  /** When it was downloaded, in ISO 8601. */
  added: string;
  modules: number;
  files: number;
  bytes: number;
}

export interface StoredCollection extends CollectionFacts {
  /** Where its MIB files are. On disk, this is relative to the record. */
  folder: string;
}

export interface Draft {
  /** An empty folder to fill. */
  folder: string;
  /** Makes it the collection, in one step. `root` is the folder in it that has the MIBs. */
  commit(facts: CollectionFacts, root: string): StoredCollection;
  /** Removes it, unless it was committed. */
  close(): void;
}

export function collectionsFolder(): string {
  return join(process.env.MIB_ATLAS_HOME || envPaths('mib-atlas', { suffix: '' }).data, 'collections');
}

/** All of them, by name. One that cannot be read is reported and left out. */
export function listCollections(): StoredCollection[] {
  const names = existsSync(collectionsFolder()) ? readdirSync(collectionsFolder()).toSorted() : [];
  return names.flatMap((name) => {
    try {
      return readCollection(name) ?? [];
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      say(`Left out: ${error.message}`);
      return [];
    }
  });
}

export function readCollection(name: string): StoredCollection | undefined {
  const home = join(collectionsFolder(), name);
  if (!isCollectionName(name) || !existsSync(join(home, RECORD))) return undefined;
  const damaged = new Failure(`the collection ${name} is damaged: add it again, or remove it`);
  let record: Partial<StoredCollection & { formatVersion: number }> | null;
  try {
    record = JSON.parse(readFileSync(join(home, RECORD), 'utf8')) as typeof record;
  } catch (error) {
    throw error instanceof SyntaxError ? damaged : error;
  }
  const { formatVersion = 0, folder, ...facts } = record ?? {};
  if (formatVersion > FORMAT_VERSION)
    throw new Failure(`the collection ${name} was stored by a newer release of MIB Atlas`);
  if (formatVersion !== FORMAT_VERSION || typeof folder !== 'string' || !existsSync(join(home, safePath(folder))))
    throw damaged;
  return { ...(facts as CollectionFacts), name, folder: join(home, safePath(folder)) };
}

/** Returns whether there was one. A damaged one can be removed too. */
export function removeCollection(name: string): boolean {
  const home = join(collectionsFolder(), name);
  if (!isCollectionName(name) || !existsSync(home)) return false;
  // The record goes first, so that an interruption never leaves a collection with half of its files.
  rmSync(join(home, RECORD), { force: true });
  rmSync(home, { recursive: true, force: true });
  return true;
}

export function startDraft(name: string): Draft {
  const home = join(collectionsFolder(), name);
  mkdirSync(home, { recursive: true });
  const folder = mkdtempSync(join(home, 'files-'));
  const unmark = markInUse(folder);
  let committed = false;
  const close = (): void => {
    process.off('exit', close);
    unmark();
    if (!committed) rmSync(folder, { recursive: true, force: true });
    if (existsSync(home) && readdirSync(home).length === 0) rmSync(home, { recursive: true });
  };
  process.once('exit', close);
  const commit = (facts: CollectionFacts, root: string): StoredCollection => {
    const record = { formatVersion: FORMAT_VERSION, ...facts, folder: relative(home, root).split(sep).join('/') };
    writeFileSync(join(folder, RECORD), `${JSON.stringify(record, undefined, 2)}\n`, { flush: true });
    renameSync(join(folder, RECORD), join(home, RECORD));
    committed = true;
    // The earlier download, and whatever a killed one left behind.
    for (const other of readdirSync(home)
      .filter((entry) => entry.startsWith('files-'))
      .map((entry) => join(home, entry)))
      if (other !== folder && !isInUse(other)) rmSync(other, { recursive: true, force: true });
    return { ...facts, folder: root };
  };
  return { folder, commit, close };
}
