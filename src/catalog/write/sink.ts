/** Where a catalog's files go: a folder, or the browser's storage. */
export interface Sink {
  /** Stores a module's file, and returns its path in the catalog. */
  module(ordinal: number, text: string): Promise<string>;
  /** The same for a source, which `read` gives if it is needed. */
  source(path: string, read: () => Uint8Array): Promise<string>;
  /** Stores a file of the index. Its path is relative to the release's folder, and has no extension. */
  index(path: string, text: string): Promise<void>;
  /** Resolves once all that was handed over is stored. */
  flush(): Promise<void>;
}
