/** Lets a page download a catalog's first files while the worker that will read them is still loading. */
import { type Manifest, indexPath } from '../format';
import type { Store } from './store';

export interface Prefill {
  manifest: Manifest;
  /** By their paths in the catalog. */
  files: Map<string, Uint8Array>;
}

/** Reads these files of the index. Those that fail are left out, and fail again where they are needed. */
export async function readPrefill(store: Store, manifest: Manifest, indexFiles: Iterable<string>): Promise<Prefill> {
  const files = new Map<string, Uint8Array>();
  const paths = Array.from(indexFiles, (file) => indexPath(manifest.release, file));
  await Promise.allSettled(paths.map(async (path) => files.set(path, await store.read(path))));
  return { manifest, files };
}

/** Gives out what it was handed once, and reads all else from another store. */
export class PrefilledStore implements Store {
  private files = new Map<string, Uint8Array>();
  private firstManifest: Manifest | undefined;
  private isOpen = false;

  constructor(private readonly store: Store) {}

  prefill({ manifest, files }: Prefill): void {
    this.files = files;
    this.firstManifest = manifest;
  }

  /** Whoever asks again wants to know whether there is a newer release. */
  async manifest(): Promise<Manifest> {
    const given = this.isOpen ? undefined : this.firstManifest;
    this.isOpen = true;
    return given ?? this.store.manifest();
  }

  async read(path: string): Promise<Uint8Array> {
    const given = this.files.get(path);
    this.files.delete(path);
    return given ?? this.store.read(path);
  }
}
