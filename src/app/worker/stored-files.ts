import { database } from '../my-mibs/database';

/** The visitor's files during a change. Reading them all takes longer than a patch does, so each is read when it is needed. */
export class StoredFiles {
  /** Those that have been read, or that the change has written. */
  readonly bytes = new Map<string, Uint8Array>();

  constructor(private readonly stored: Set<string>) {}

  paths(): string[] {
    return [...new Set([...this.stored, ...this.bytes.keys()])];
  }

  async load(paths: Iterable<string>): Promise<void> {
    const wanted = [...new Set(paths)].filter((path) => this.stored.has(path) && !this.bytes.has(path));
    if (wanted.length === 0) return;
    const { store } = (await database()).transaction('files');
    for (const file of await Promise.all(wanted.map((path) => store.get(path))))
      if (file) this.bytes.set(file.path, file.bytes);
  }

  remove(path: string): void {
    this.stored.delete(path);
    this.bytes.delete(path);
  }
}
