import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzip } from 'node:zlib';
import type { Sink } from '../../catalog/write/sink';

/** Where the index is written until its release has a name. */
export const UNNAMED_RELEASE = 'index/unnamed';
const IN_FLIGHT = 8;
/** Level 4 is about twice as quick as the default, for files a tenth larger. */
const LEVEL = 4;

/** Writes a catalog's files gzipped, those of modules under the hash of their content. */
export class FolderSink implements Sink {
  private readonly pending = new Set<Promise<void>>();
  private readonly folders = new Set<string>();
  private readonly sources = new Map<string, string>();
  private failure: unknown;

  constructor(private readonly folder: string) {}

  module(_ordinal: number, text: string): Promise<string> {
    return this.byContent('modules', Buffer.from(text));
  }

  async source(path: string, read: () => Uint8Array): Promise<string> {
    const stored = this.sources.get(path) ?? (await this.byContent('sources', read()));
    this.sources.set(path, stored);
    return stored;
  }

  index(path: string, text: string): Promise<void> {
    return this.put(`${UNNAMED_RELEASE}/${path}.gz`, Buffer.from(text));
  }

  async flush(): Promise<void> {
    await Promise.all(this.pending);
    if (this.failure) throw this.failure;
  }

  private async byContent(folder: string, bytes: Uint8Array): Promise<string> {
    const path = `${folder}/${createHash('sha1').update(bytes).digest('hex').slice(0, 16)}.gz`;
    await this.put(path, bytes);
    return path;
  }

  private async put(path: string, bytes: Uint8Array): Promise<void> {
    while (this.pending.size >= IN_FLIGHT) await Promise.race(this.pending);
    if (this.failure) await this.flush();
    const task: Promise<void> = new Promise<Buffer>((resolve, reject) => {
      // The output nearly always fits in one chunk of this size. A larger chunk for each of 70,000 files
      // would keep the garbage collector busy.
      gzip(bytes, { level: LEVEL, chunkSize: 1024 + (bytes.length >> 1) }, (error, packed) =>
        error ? reject(error) : resolve(packed),
      );
    })
      .then((packed) => this.write(join(this.folder, path), packed))
      .catch((error: unknown) => {
        this.failure ??= error;
      })
      .finally(() => this.pending.delete(task));
    this.pending.add(task);
  }

  private write(file: string, packed: Buffer): void {
    const folder = dirname(file);
    if (!this.folders.has(folder)) mkdirSync(folder, { recursive: true });
    this.folders.add(folder);
    // The header names the system that packed it, which would make builds differ.
    packed[9] = 0xff;
    // In a patched catalog the file may be a link to that of the earlier one, which must stay as it is.
    if (existsSync(file)) rmSync(file, { force: true });
    writeFileSync(file, packed);
  }
}
