import type { Progress } from '../../model/progress';
import { gunzip, isGzip } from '../../smi/gzip';
import { CATALOG_VERSION, MANIFEST, type Manifest, STILL_COMPILING } from '../format';

/** Where a catalog's files come from: a web server, a folder, or the browser's storage. */
export interface Store {
  manifest(): Promise<Manifest>;
  read(path: string): Promise<Uint8Array>;
}

export class CatalogError extends Error {
  override readonly name = 'CatalogError';

  constructor(
    message: string,
    /** The file does not exist, which usually means that a newer release has replaced it. */
    readonly gone = false,
  ) {
    super(message);
  }
}

export function isUnreachable(error: unknown): error is CatalogError {
  return error instanceof CatalogError && !error.gone;
}

/** For a `catch`, where an answer is of use without this part. */
export function noneIfUnreachable(error: unknown): never[] {
  if (isUnreachable(error)) return [];
  throw error;
}

/** Files are stored gzipped, but a host that adds Content-Encoding has the browser unpack them. */
export async function unpacked(path: string, bytes: Uint8Array): Promise<Uint8Array> {
  if (!isGzip(bytes)) return bytes;
  return gunzip(bytes).catch(() => {
    throw new CatalogError(`The catalog file ${path} is damaged.`);
  });
}

export function parseManifest(text: string): Manifest {
  let manifest: Manifest | null;
  try {
    manifest = JSON.parse(text) as Manifest | null;
  } catch {
    throw new CatalogError(`The catalog file ${MANIFEST} is damaged.`);
  }
  if (manifest?.version === CATALOG_VERSION) return manifest;
  throw new CatalogError('The site has been updated. Reload the page to go on.');
}

export interface HttpStoreOptions {
  /** Called while the server is still compiling the catalog, and with undefined when it has finished. */
  onProgress?: (progress: Progress | undefined) => void;
  /** For a page that preloads the manifest: whether the answer for this URL, once it is there, is known to be current. */
  isPreloadCurrent?: (url: string) => boolean;
}

export function httpStore(base: string, { onProgress, isPreloadCurrent }: HttpStoreOptions = {}): Store {
  const get = async (path: string, init?: RequestInit): Promise<{ status: number; bytes: Uint8Array }> => {
    let response: Response;
    let body: ArrayBuffer;
    try {
      response = await fetch(new URL(path, base), { ...init, signal: AbortSignal.timeout(60_000) });
      body = await response.arrayBuffer();
    } catch {
      throw new CatalogError(
        `The catalog file ${path} could not be loaded: the network or the server is not answering.`,
      );
    }
    // Hosts set up for single-page apps answer every unknown path with the app's own page.
    const fallback = response.ok && response.headers.get('content-type')?.startsWith('text/html') === true;
    // Only a file that the browser has unpacked can be empty.
    if (response.ok && body.byteLength === 0 && !response.headers.has('content-encoding'))
      throw new CatalogError(`The catalog file ${path} is damaged.`);
    if (response.ok && !fallback) return { status: response.status, bytes: await unpacked(path, new Uint8Array(body)) };
    const status = fallback ? 'a web page' : `HTTP ${response.status}`;
    throw new CatalogError(
      `The catalog file ${path} could not be loaded: the server answered with ${status}.`,
      response.status < 500,
    );
  };
  let isFirstManifest = true;
  const getManifest = async (): ReturnType<typeof get> => {
    if (isFirstManifest && isPreloadCurrent) {
      isFirstManifest = false;
      // Only a request like the preload's gets its answer, and that allows the browser's cache.
      const answer = await get(MANIFEST);
      if (isPreloadCurrent(new URL(MANIFEST, base).href)) return answer;
    }
    return get(MANIFEST, { cache: 'no-cache' });
  };
  const manifest = async (): Promise<Manifest> => {
    try {
      // The server holds each of these requests for a moment, so the loop needs no pause.
      for (;;) {
        const { status, bytes } = await getManifest();
        const text = new TextDecoder().decode(bytes);
        if (status !== STILL_COMPILING) return parseManifest(text);
        onProgress?.(JSON.parse(text) as Progress);
      }
    } finally {
      onProgress?.(undefined);
    }
  };
  return { manifest, read: async (path) => (await get(path)).bytes };
}
