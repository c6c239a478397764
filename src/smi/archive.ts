/** Zip, gzip and tar, told by their bytes and unpacked in memory. Their names never reach a disk. */
import type { Reader } from 'unzipit';
import { MAX_ARCHIVE_FILES, MAX_FILE_BYTES, MAX_UNPACKED_BYTES, MEGABYTE } from '../model/limits';
import { groupDigits, messageOf } from '../model/text';
import { isGzip } from './gzip';
import { gunzipMembers } from './gzip-members';

export type ArchiveKind = 'zip' | 'gzip' | 'tar';

/** A file of an archive, or the reason why it cannot be had. A gzip's one file has no name. */
export type Member = { name: string; bytes: Uint8Array } | { name: string; fault: string };

/** What may still be unpacked, shared by an archive and those inside it. */
export interface UnpackBudget {
  bytes: number;
  files: number;
}

export const TOO_LARGE = `it is larger than ${MAX_FILE_BYTES / MEGABYTE} MB, the limit for one file`;
const TOO_MUCH = `it unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB, the limit for an archive`;

export function fullBudget(): UnpackBudget {
  return { bytes: MAX_UNPACKED_BYTES, files: MAX_ARCHIVE_FILES };
}

export function archiveKind(bytes: Uint8Array): ArchiveKind | undefined {
  if (isGzip(bytes)) return 'gzip';
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8 && bytes[3] === bytes[2] + 1) return 'zip';
  return String.fromCharCode(...bytes.subarray(257, 262)) === 'ustar' ? 'tar' : undefined;
}

const UNREAD_ARCHIVES: [signature: RegExp, name: string, command: string][] = [
  [/^\xfd7zXZ/, 'xz', 'tar -xf, or unxz'],
  [/^BZh\d/, 'bzip2', 'tar -xf, or bunzip2'],
  [/^\x28\xb5\x2f\xfd/, 'Zstandard', 'tar -xf, or unzstd'],
  [/^7z\xbc\xaf/, '7-Zip', '7z x'],
  [/^Rar!/, 'RAR', 'unrar x'],
];

/** For an archive of another kind: what it is, and the way out. */
export function unreadArchive(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  const [, name, command] = UNREAD_ARCHIVES.find(([signature]) => signature.test(head)) ?? [];
  return name && `it is packed with ${name}, and only zip, gzip and tar are read: unpack it first (${command})`;
}

/** A tar ends with two empty blocks, but some tools write only one. One that is cut short has none, and still fails. */
export function withSecondEndBlock(tar: ReadableStream<Uint8Array>): ReadableStream<Uint8Array> {
  return tar.pipeThrough(new TransformStream({ flush: (controller) => controller.enqueue(new Uint8Array(512)) }));
}

/** Throws if a file is too large to be read into memory. An archive, known by its first bytes, may be larger than a MIB. */
export async function checkFileSize(
  size: number,
  readStart: (length: number) => Uint8Array | Promise<Uint8Array>,
): Promise<void> {
  if (size <= MAX_FILE_BYTES) return;
  const start = await readStart(512);
  if (size > MAX_UNPACKED_BYTES || !archiveKind(start)) throw new Error(unreadArchive(start) ?? TOO_LARGE);
}

/** Throws, naming the cause, if the archive as a whole is damaged or too large. */
export async function unpack(bytes: Uint8Array, kind: ArchiveKind, budget: UnpackBudget): Promise<Member[]> {
  if (kind === 'zip') return unzip(bytes, budget);
  if (kind === 'tar') return untar(bytes, budget);
  const unpacked = await gunzipMembers(bytes, (size, head) => {
    if (size > budget.bytes) throw new RangeError(TOO_MUCH);
    if (size > MAX_FILE_BYTES && !archiveKind(head)) throw new RangeError(TOO_LARGE);
  }).catch((error: unknown) => {
    throw error instanceof RangeError ? error : damaged('gzip file', error);
  });
  spend(budget, 1, unpacked.length);
  return [{ name: '', bytes: unpacked }];
}

function spend(budget: UnpackBudget, files: number, bytes: number): void {
  budget.files -= files;
  budget.bytes -= bytes;
  if (budget.bytes < 0) throw new Error(TOO_MUCH);
  if (budget.files < 0) {
    throw new Error(`it holds more than ${groupDigits(MAX_ARCHIVE_FILES)} files, the limit for an archive`);
  }
}

function damaged(what: string, error: unknown): Error {
  const cause = messageOf(error);
  return new Error(`the ${what} is damaged or cut short${cause ? ` (${cause})` : ''}`);
}

async function untar(bytes: Uint8Array, budget: UnpackBudget): Promise<Member[]> {
  const { unpackTar } = await import('modern-tar');
  const tar = new ReadableStream<Uint8Array>({
    start(controller): void {
      controller.enqueue(bytes);
      controller.close();
    },
  });
  const entries = await unpackTar(withSecondEndBlock(tar), { strict: true }).catch((error: unknown) => {
    throw damaged('tar file', error);
  });
  spend(budget, entries.length, 0);
  return entries
    .filter(({ header }) => header.type === 'file')
    .map(({ header, data }) => ({ name: header.name, bytes: data ?? new Uint8Array() }));
}

async function unzip(bytes: Uint8Array, budget: UnpackBudget): Promise<Member[]> {
  const files = await openZip({
    getLength: async () => bytes.length,
    read: async (offset, length) => new Uint8Array(bytes.subarray(offset, offset + length)),
  });
  const fits = (entry: ZipFile): boolean => entry.size <= MAX_FILE_BYTES || /\.(zip|t?gz|tar)$/i.test(entry.name);
  spend(
    budget,
    files.length,
    files.filter(fits).reduce((sum, entry) => sum + entry.size, 0),
  );
  const read = async (entry: ZipFile): Promise<Member> =>
    fits(entry) ? entry.read() : { name: entry.name, fault: TOO_LARGE };
  const members: Member[] = [];
  for (let at = 0; at < files.length; at += 32)
    members.push(...(await Promise.all(files.slice(at, at + 32).map(read))));
  return members;
}

export interface ZipFile {
  name: string;
  /** Unpacked. */
  size: number;
  read(): Promise<Member>;
}

/** Lists a zip's files without unpacking them. Throws if the zip as a whole is damaged or encrypted. */
export async function openZip(zip: Reader): Promise<ZipFile[]> {
  const [{ unzipRaw }, { default: crc }] = await Promise.all([import('unzipit'), import('crc-32')]);
  const { entries } = await unzipRaw(await withoutPadding(zip)).catch((error: unknown) => {
    throw /encryption/.test(messageOf(error)) ? new Error('the zip is encrypted') : damaged('zip', error);
  });
  const files = entries.filter((entry) => !entry.isDirectory);
  if (files.length > 0 && files.every((entry) => entry.encrypted)) {
    throw new Error('the zip is encrypted: unpack it with its password first');
  }
  const read = async (entry: (typeof files)[number]): Promise<Member> => {
    const { name } = entry;
    if (entry.encrypted) return { name, fault: 'it is encrypted: unpack it with its password first' };
    if (entry.compressionMethod !== 0 && entry.compressionMethod !== 8) {
      return { name, fault: `it is packed by zip method ${entry.compressionMethod}, and only Deflate is read` };
    }
    try {
      const data = new Uint8Array(await entry.arrayBuffer());
      // unzipit reads the checksum but leaves it unchecked, and a flipped digit is a wrong OID.
      const { crc32 } = (entry as unknown as Record<string, { crc32: number }>)['_rawEntry'];
      if (crc.buf(data) >>> 0 !== crc32 >>> 0) throw new Error('wrong checksum');
      return { name, bytes: data };
    } catch (error) {
      return { name, fault: damaged('file', error).message };
    }
  };
  return files.map((entry) => ({ name: entry.name, size: entry.size, read: () => read(entry) }));
}

/** Tools that write to a pipe or a tape fill up the last block. unzipit wants the zip to end where its directory does. */
async function withoutPadding(zip: Reader): Promise<Reader> {
  const END_RECORD = 22;
  const length = await zip.getLength();
  const from = Math.max(0, length - MEGABYTE);
  const tail = await zip.read(from, length - from);
  for (let at = tail.length - END_RECORD; at >= 0; at--) {
    if (tail[at] !== 0x50 || tail[at + 1] !== 0x4b || tail[at + 2] !== 5 || tail[at + 3] !== 6) continue;
    const end = from + at + END_RECORD + tail[at + 20] + 256 * tail[at + 21];
    return { getLength: async () => Math.min(end, length), read: (offset, size) => zip.read(offset, size) };
  }
  return zip;
}
