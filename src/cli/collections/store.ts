/**
 * The user's collections on disk.
 *
 *   HOME/collections/NAME/collection.json   what it is, and which folder has its files
 *   HOME/collections/NAME/files-XXXXXX/     the files of one download
 *
 * A download is committed as a new folder, and only then is collection.json replaced. So one that fails changes nothing.
 * The earlier download stays for as long as a command holds it.
 */
import { existsSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import envPaths from 'env-paths';
import { type Draft, removeAbandonedDrafts, removeUnlessHeld } from '../disk/draft';
import { atLatestOnExit, namesIn, removeIfEmpty } from '../disk/files';
import { type Release, hold, whileLocked } from '../disk/marks';
import { say } from '../printing/terminal';
import { isCollectionName } from './known';
import { type CollectionFacts, type CollectionRecord, RECORD, readRecord, recordText } from './record';

const DOWNLOAD = 'files-';

export interface StoredCollection extends CollectionFacts {
  /** Where its MIB files are. */
  folder: string;
}

export interface HeldCollections {
  collections: StoredCollection[];
  release: Release;
}

/** The folder that has a collection's record and downloads. */
export function homeOf(name: string): string {
  return join(collectionsFolder(), name);
}

function collectionsFolder(): string {
  return join(process.env.MIB_ATLAS_HOME || envPaths('mib-atlas', { suffix: '' }).data, 'collections');
}

/** Of all that are stored, damaged ones too. */
export function collectionNames(): string[] {
  return namesIn(collectionsFolder()).filter(isCollectionName).toSorted();
}

export function recordOf(name: string): CollectionRecord {
  return isCollectionName(name) ? readRecord(homeOf(name)) : { state: 'absent' };
}

/** Why a collection cannot be used, and the way out. Undefined if it can, or if there is none. */
export function problemOf(name: string, record: CollectionRecord): string | undefined {
  if (record.state === 'newer')
    return `the collection ${name} was stored by a newer release of MIB Atlas: use that release, or remove the collection`;
  if (record.state !== 'damaged') return undefined;
  const command = record.url ? `collection add ${name}` : `collection add URL --name ${name}`;
  return `the collection ${name} in ${homeOf(name)} is damaged: download it again with "mib-atlas ${command}", or remove it`;
}

/** They stay on disk until released, also if another command replaces or removes them. Those with a problem are reported. */
export function holdCollections(names: readonly string[] = collectionNames()): HeldCollections {
  const held = names.flatMap((name) => holdCollection(name) ?? []);
  return {
    collections: held.map(({ collection }) => collection),
    release: () => held.forEach(({ release }) => release()),
  };
}

function holdCollection(name: string): { collection: StoredCollection; release: Release } | undefined {
  const record = recordOf(name);
  const problem = problemOf(name, record);
  if (problem) say(`Left out: ${problem}`);
  if (record.state !== 'sound') return undefined;
  const download = downloadOf(record);
  const letGo = hold(join(homeOf(name), download));
  // It was replaced or removed after the record was read.
  if (!letGo) return holdCollection(name);
  const release = atLatestOnExit(() => {
    letGo();
    if (!isNeeded(name, download)) removeOldDownloads(name);
  });
  return { collection: { ...record.facts, name, folder: join(homeOf(name), record.folder) }, release };
}

/**
 * Makes a draft the collection. `folder` is where in the draft the MIBs are.
 * `checkReplaceable` may refuse what is stored by now, as another command may have changed it during the download.
 */
export async function commitCollection(
  draft: Draft,
  facts: CollectionFacts,
  folder: string,
  checkReplaceable: () => void,
): Promise<void> {
  await draft.flush();
  await whileLocked(homeOf(facts.name), () => {
    checkReplaceable();
    const download = draft.commit(DOWNLOAD);
    try {
      draft.replaceFile(RECORD, recordText(facts, `${basename(download.folder)}/${folder}`));
    } catch (error) {
      download.release();
      removeUnlessHeld(download.folder);
      throw error;
    }
    download.release();
  });
}

/** Returns whether there was one. A damaged one can be removed too. */
export function removeCollection(name: string): boolean {
  if (!isCollectionName(name) || !existsSync(homeOf(name))) return false;
  // The record goes first, so that an interruption never leaves a collection with half of its files.
  rmSync(join(homeOf(name), RECORD), { force: true, recursive: true });
  removeOldDownloads(name, { all: true });
  return true;
}

/** Removes the downloads that the record does not name and no command holds. With `all`, whatever else is there too. */
export function removeOldDownloads(name: string, { all = false } = {}): void {
  const home = homeOf(name);
  removeAbandonedDrafts(home);
  for (const entry of namesIn(home)) {
    const isCandidate = all ? !entry.startsWith('.') && entry !== RECORD : entry.startsWith(DOWNLOAD);
    if (isCandidate && !removeUnlessHeld(join(home, entry), () => isNeeded(name, entry)))
      say(`${join(home, entry)} is no longer needed, but could not be removed.`);
  }
  removeIfEmpty(home);
}

/** A record that cannot be read may name any download. */
function isNeeded(name: string, download: string): boolean {
  const record = recordOf(name);
  return record.state === 'sound' ? downloadOf(record) === download : record.state !== 'absent';
}

function downloadOf({ folder }: { folder: string }): string {
  return folder.split('/')[0];
}
