/** The files of a tarball or a zip on disk, one at a time, so that memory stays bounded however large it is. */
import { createReadStream, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { Readable, pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { createTarDecoder } from 'modern-tar';
import { MAX_COLLECTION_BYTES, MAX_COLLECTION_FILES, MAX_FILE_BYTES, MEGABYTE } from '../../model/limits';
import { groupDigits, messageOf } from '../../model/text';
import { type Member, TOO_LARGE, archiveKind, openZip, unreadArchive, withSecondEndBlock } from '../../smi/archive';
import { isWebPage } from '../../smi/cleanup';
import { readTransient } from '../input/read-file';
import { Failure, showProgress } from '../printing/terminal';

/** A file of the archive. It must be read or skipped before the next is asked for. */
interface Entry {
  name: string;
  size: number;
  read(): Promise<Member>;
  skip(): Promise<void>;
}

/** Yields the files whose names `isWanted`. Throws if the archive is damaged or past a limit. */
export async function* archiveMembers(file: string, isWanted: (name: string) => boolean): AsyncGenerator<Member> {
  const start = readTransient(file, 1000).slice();
  const kind = archiveKind(start);
  const unread = unreadArchive(start);
  if (unread) throw new Failure(`${unread}, and give its folder to serve or to --mibs`);
  if (!kind)
    throw new Failure(
      `it is ${isWebPage(new TextDecoder().decode(start)) ? 'a web page, and ' : ''}neither a tarball nor a zip`,
    );
  let [files, bytes] = [0, 0];
  try {
    for await (const entry of kind === 'zip' ? zipEntries(file) : tarEntries(file, kind === 'gzip')) {
      if (++files > MAX_COLLECTION_FILES || (bytes += entry.size) > MAX_COLLECTION_BYTES) {
        const limit = `${groupDigits(MAX_COLLECTION_BYTES / MEGABYTE)} MB and ${groupDigits(MAX_COLLECTION_FILES)} files`;
        throw new Failure(`it unpacks to more than the limit for a collection, which is ${limit}`);
      }
      const wanted = isWanted(entry.name);
      if (wanted && entry.size <= MAX_FILE_BYTES) {
        yield await entry.read();
        continue;
      }
      await entry.skip();
      if (wanted) yield { name: entry.name, fault: TOO_LARGE };
    }
  } catch (error) {
    throw error instanceof Failure
      ? error
      : new Failure(kind === 'zip' ? messageOf(error) : `the tarball is damaged or cut short (${messageOf(error)})`);
  }
}

async function* tarEntries(file: string, gzipped: boolean): AsyncGenerator<Entry> {
  const { size } = statSync(file);
  const packed = createReadStream(file);
  // `pipeline` passes a read error on to the last stream, which is where it is noticed.
  const tar = gzipped ? pipeline(packed, createGunzip({ chunkSize: 1 << 18 }), () => undefined) : packed;
  const decoder = createTarDecoder({ strict: true });
  const feeding = withSecondEndBlock(Readable.toWeb(tar) as ReadableStream<Uint8Array>).pipeTo(decoder.writable);
  feeding.catch(() => undefined);
  const reader = decoder.readable.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      const { header, body } = next.value;
      showProgress({ label: 'Unpacking', fraction: packed.bytesRead / size });
      const read = async (): Promise<Member> => ({
        name: header.name,
        bytes: new Uint8Array(await new Response(body).arrayBuffer()),
      });
      if (header.type === 'file') yield { name: header.name, size: header.size, read, skip: () => body.cancel() };
      else await body.cancel();
    }
    // The gzip's checksum comes after the tar's last entry.
    await feeding;
  } finally {
    tar.destroy();
  }
}

async function* zipEntries(file: string): AsyncGenerator<Entry> {
  const handle = await open(file);
  try {
    const entries = await openZip({
      getLength: async () => (await handle.stat()).size,
      read: async (offset, length) => (await handle.read(new Uint8Array(length), 0, length, offset)).buffer,
    });
    for (const [at, entry] of entries.entries()) {
      showProgress({ label: 'Unpacking', fraction: at / entries.length });
      yield { ...entry, skip: () => Promise.resolve() };
    }
  } finally {
    await handle.close();
  }
}
