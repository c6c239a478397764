/**
 * A collection's `collection.json` (docs/collections.md). Collections are the user's data, and must open in every
 * later release.
 */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { safePath } from '../../model/paths';

/** Raising it needs a migration in `readRecord`, and a test that opens a collection of each earlier version. */
const FORMAT_VERSION = 1;
export const RECORD = 'collection.json';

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

export type CollectionRecord =
  /** `folder` has the MIB files. It is relative to the record, with "/" between folders. */
  | { state: 'sound'; facts: CollectionFacts; folder: string }
  /** `url` is there if it can still be read. */
  | { state: 'damaged'; url?: string }
  | { state: 'newer' }
  | { state: 'absent' };

export function recordText(facts: CollectionFacts, folder: string): string {
  return `${JSON.stringify({ formatVersion: FORMAT_VERSION, ...facts, folder }, undefined, 2)}\n`;
}

export function readRecord(home: string): CollectionRecord {
  let text = '';
  try {
    text = readFileSync(join(home, RECORD), 'utf8');
    const { formatVersion, folder, ...facts } = JSON.parse(text) as CollectionFacts & Record<string, unknown>;
    if (Number(formatVersion) > FORMAT_VERSION) return { state: 'newer' };
    const isWhole = formatVersion === FORMAT_VERSION && typeof folder === 'string' && typeof facts.url === 'string';
    if (isWhole && safePath(folder) && existsSync(join(home, safePath(folder))))
      return { state: 'sound', facts, folder: safePath(folder) };
    // Another command may have replaced the record and removed these files, after the record was read.
    if (readFileSync(join(home, RECORD), 'utf8') !== text) return readRecord(home);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return { state: 'absent' };
  }
  return { state: 'damaged', url: /"url": *"(https?:[^"\\]+)"/.exec(text)?.[1] };
}
