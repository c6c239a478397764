/** What a drop holds, and where each of its files goes among those already stored. */
import { dateOf } from '../../compiler/revisions';
import { baseName, safePath } from '../../model/paths';
import { messageOf } from '../../model/text';
import { mapWithWorkers } from '../../model/workers';
import { checkFileSize } from '../../smi/archive';
import { SourceText } from '../../smi/source-text';
import { type Note, emptyScan, mergeScans, parseFile, scanFile } from '../../sources/scan';
import type { StoredFile } from '../my-mibs/database';

export interface Incoming {
  path: string;
  content: Blob;
}

export interface IncomingFiles {
  files: StoredFile[];
  passedOver: Note[];
  refused: Note[];
}

/** In a backup, so that its files go back to their own paths and not under the zip's name. */
export const BACKUP_MARK = 'mib-atlas-backup.json';
/** Reading a file is mostly waiting for the browser, so many are read at once. */
const READERS = Array.from({ length: 32 });

export async function readIncoming(incoming: Incoming[]): Promise<IncomingFiles> {
  const scans = await mapWithWorkers(READERS, incoming, async (_, { path: given, content }) => {
    const path = safePath(given) || 'unnamed';
    const scan = emptyScan();
    try {
      await checkFileSize(content.size, (length) => bytesOf(content.slice(0, length)));
      const bytes = await bytesOf(content);
      await scanFile(path, bytes, scan);
      if (scan.modules.length > 0 && scan.unpacked.size === 0) scan.unpacked.set(path, bytes);
    } catch (error) {
      scan.refused.push({ path, reason: messageOf(error) });
    }
    return scan;
  });
  const { passedOver, refused } = mergeScans(scans);
  const backups = passedOver.filter(({ path }) => baseName(path) === BACKUP_MARK);
  const roots = backups.map(({ path }) => path.slice(0, -BACKUP_MARK.length));
  const files = scans.flatMap(({ unpacked }) =>
    [...unpacked].map(([path, bytes]) => ({
      path: path.slice(roots.find((root) => path.startsWith(root))?.length),
      // A view into a whole tar would take all of it into storage.
      bytes: bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice(),
    })),
  );
  return { files, passedOver: passedOver.filter((note) => !backups.includes(note)), refused };
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

export interface Placement {
  added: string[];
  /** With the bytes that they had. */
  replaced: StoredFile[];
  unchanged: string[];
}

/**
 * Puts `files` into `stored`. A file replaces the one at its path only if both are the same
 * revision of the same modules, as after mending a fault. Otherwise both are kept.
 */
export function place(files: StoredFile[], stored: Map<string, Uint8Array>, mayReplace: boolean): Placement {
  const placement: Placement = { added: [], replaced: [], unchanged: [] };
  const placed = new Set<string>();
  for (const { path: wanted, bytes } of files) {
    for (let copy = 1; ; copy++) {
      const path = copy === 1 ? wanted : wanted.replace(/(\.[a-z]+)?$/i, ` (${copy})$&`);
      const earlier = stored.get(path);
      if (!earlier) placement.added.push(path);
      else if (earlier.length === bytes.length && earlier.every((byte, at) => byte === bytes[at]))
        placement.unchanged.push(path);
      else if (mayReplace && !placed.has(path) && identityOf(wanted, earlier) === identityOf(wanted, bytes))
        placement.replaced.push({ path, bytes: earlier });
      else continue;
      stored.set(path, bytes);
      placed.add(path);
      break;
    }
  }
  return placement;
}

/** The same for a path and for all the numbered copies that `place` may make of it. */
export function withoutCopyNumber(path: string): string {
  return path.replace(/ \(\d+\)/g, '');
}

function identityOf(path: string, bytes: Uint8Array): string {
  return parseFile(path, new SourceText(bytes))
    .map((node) => `${node.name} ${dateOf({ node })}`)
    .join();
}
