import type { Sink } from '../../catalog/write/sink';
import type { Pack } from '../my-mibs/database';
import { ORIGINAL } from '../my-mibs/local-store';

const PACK_BYTES = 1 << 23;

/** Collects a catalog's files in blobs. They are not compressed: here time matters more than space. */
export class PackSink implements Sink {
  readonly packs: Pack[] = [];
  private readonly encoder = new TextEncoder();
  private buffer = new Uint8Array(PACK_BYTES);
  private files: Pack['files'] = [];
  private size = 0;

  async module(ordinal: number, text: string): Promise<string> {
    const path = `module-files/${ordinal}`;
    await this.index(path, text);
    return path;
  }

  async source(path: string): Promise<string> {
    return ORIGINAL + path;
  }

  async index(path: string, text: string): Promise<void> {
    const most = 3 * text.length;
    if (this.size + most > this.buffer.length) this.closePack();
    if (most > this.buffer.length) this.buffer = new Uint8Array(most);
    const { written } = this.encoder.encodeInto(text, this.buffer.subarray(this.size));
    this.files.push([path, this.size, this.size + written]);
    this.size += written;
  }

  async flush(): Promise<void> {
    this.closePack();
  }

  private closePack(): void {
    if (this.files.length > 0)
      this.packs.push({ blob: new Blob([this.buffer.subarray(0, this.size)]), files: this.files });
    this.files = [];
    this.size = 0;
  }
}
