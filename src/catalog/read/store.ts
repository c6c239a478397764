import { gunzip, isGzip } from '../../smi/gzip';
import { CATALOG_VERSION, MANIFEST, type Manifest } from '../format';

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

export function httpStore(base: string): Store {
  const get = async (path: string, init?: RequestInit): Promise<Uint8Array> => {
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
    if (response.ok && !fallback) return unpacked(path, new Uint8Array(body));
    const status = fallback ? 'a web page' : `HTTP ${response.status}`;
    throw new CatalogError(
      `The catalog file ${path} could not be loaded: the server answered with ${status}.`,
      response.status < 500,
    );
  };
  return {
    manifest: async () => parseManifest(new TextDecoder().decode(await get(MANIFEST, { cache: 'no-cache' }))),
    read: get,
  };
}
