import { once } from 'node:events';
import { type RequestListener, type Server, type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { MANIFEST, type Manifest } from '../../catalog/format';
import { hostCheck } from '../allowed-hosts';
import { type MirrorOptions, indexPage, mirrorsFrom } from '../app-files';
import { cachedCatalog, folderStore } from '../catalog-cache';
import { APP_FOLDER } from '../locations';
import { Failure, print, reasonOf } from '../terminal';
import { type Inputs, findInputs } from '../workspace';

export interface ServeOptions extends MirrorOptions {
  port: number;
  host: string;
  system?: boolean;
  allowHost?: string[];
}

const WRONG_HOST =
  'MIB Atlas does not answer to this host name. To allow it, start the server with --allow-host NAME.\n';
const CATALOG_PATH = '/mibs/';
const IMMUTABLE = /^\/(assets|modules|sources|index)\//;

export async function serve(paths: string[], options: ServeOptions): Promise<void> {
  const inputs = findInputs({ paths, system: options.system, shipped: true });
  // The port is taken first, so that a clash shows before a long compilation. Requests wait for it.
  const server = createServer();
  await listen(server, options);
  const site = siteFor(inputs, mirrorsFrom(options));
  const { address, port } = server.address() as AddressInfo;
  const { host, allowHost = [] } = options;
  const isAllowed = hostCheck(address, [host, ...allowHost], allowHost.length > 0);
  server.on('request', (request, response) => {
    if (!isAllowed(request.headers.host)) response.writeHead(403, { 'Content-Type': 'text/plain' }).end(WRONG_HOST);
    else site.then((answer) => answer(request, response)).catch(() => response.destroy());
  });
  await site.catch((error: unknown) => {
    server.close();
    throw error;
  });
  print(`MIB Atlas is at http://${host.includes(':') ? `[${host}]` : host}:${port}/`);
}

async function listen(server: Server, { port, host }: ServeOptions): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw new Failure(`port ${port} is already in use: choose another with --port`);
    const unknown = code === 'EADDRNOTAVAIL' || code === 'ENOTFOUND' || code === 'EAI_AGAIN';
    throw new Failure(
      `cannot listen on ${host}, port ${port}: ${unknown ? 'this machine has no such address' : reasonOf(error)}`,
    );
  }
}

async function siteFor(inputs: Inputs, mirrors: string[]): Promise<RequestListener> {
  // Fails now if the app is not built. It is read anew for each request, as a rebuild renames its assets.
  indexPage(mirrors);
  const folder = await cachedCatalog(inputs);
  const manifest: Manifest = { ...(await folderStore(folder).manifest()), mirrors };
  const files = (root: string): RequestListener =>
    sirv(root, {
      dev: true,
      etag: true,
      extensions: [],
      setHeaders: (response, path) =>
        response.setHeader('Cache-Control', IMMUTABLE.test(path) ? 'max-age=31536000, immutable' : 'no-cache'),
    });
  const [app, catalog] = [files(APP_FOLDER), files(folder)];
  return (request, response) => {
    const path = (request.url ?? '/').split('?')[0];
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (path === '/' || path === '/index.html') send(response, 'text/html; charset=utf-8', indexPage(mirrors));
    else if (path === CATALOG_PATH + MANIFEST) send(response, 'application/json', JSON.stringify(manifest));
    else if (!path.startsWith(CATALOG_PATH)) app(request, response);
    else catalog(Object.assign(request, { url: path.slice(CATALOG_PATH.length - 1) }), response);
  };
}

function send(response: ServerResponse, type: string, body: string): void {
  response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(body);
}
