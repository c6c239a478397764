import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Sink } from '../../catalog/write/sink';

/** Where the index is written until its release has a name. */
export const UNNAMED_RELEASE = 'index/unnamed';
/** Level 4 is about twice as quick as the default, for files a tenth larger. */
const LEVEL = 4;

/**
 * Writes a catalog's files gzipped, those of modules under the hash of their content. It gzips on the calling thread:
 * a large build has one on every core, and handing each small file to yet another costs more than it saves.
 */
export class FolderSink implements Sink {
  private readonly folders = new Set<string>();
  private readonly sources = new Map<string, string>();
  /** A new buffer for each file would have the garbage collector go through the whole heap many times over. */
  private buffer = Buffer.alloc(0);

  constructor(private readonly folder: string) {}

  async module(_ordinal: number, text: string): Promise<string> {
    return this.byContent('modules', this.encode(text));
  }

  async source(path: string, read: () => Uint8Array): Promise<string> {
    const stored = this.sources.get(path) ?? this.byContent('sources', read());
    this.sources.set(path, stored);
    return stored;
  }

  async index(path: string, text: string): Promise<void> {
    this.write(`${UNNAMED_RELEASE}/${path}.gz`, this.encode(text));
    // Lets this thread hand out tasks to the others, and answer requests.
    await setImmediate();
  }

  /** Each file is written at once. */
  flush(): Promise<void> {
    return Promise.resolve();
  }

  /** The bytes hold until the next call. */
  private encode(text: string): Uint8Array {
    if (3 * text.length > this.buffer.length) this.buffer = Buffer.allocUnsafe(4 * text.length);
    return this.buffer.subarray(0, this.buffer.write(text));
  }

  private byContent(folder: string, bytes: Uint8Array): string {
    const path = `${folder}/${createHash('sha1').update(bytes).digest('hex').slice(0, 16)}.gz`;
    this.write(path, bytes);
    return path;
  }

  private write(path: string, bytes: Uint8Array): void {
    // One piece of output that mostly fits. A larger one, for each of 50,000 files, keeps the garbage collector busy.
    const packed = gzipSync(bytes, { level: LEVEL, chunkSize: 4096 + (bytes.length >> 2) });
    // The header names the system that packed it, which would make builds differ.
    packed[9] = 0xff;
    const file = join(this.folder, path);
    const folder = dirname(file);
    if (!this.folders.has(folder)) mkdirSync(folder, { recursive: true });
    this.folders.add(folder);
    // In a patched catalog the file may be a link to that of the earlier one, which must stay as it is.
    if (existsSync(file)) rmSync(file, { force: true });
    writeFileSync(file, packed);
  }
}
