/** Answers the requests for the app and its catalog. */
import type { RequestListener, ServerResponse } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import sirv from 'sirv';
import { MANIFEST, type Manifest, STILL_COMPILING } from '../../catalog/format';
import { indexPage } from '../app-files';
import { folderStore } from '../folder-store';
import { APP_FOLDER } from '../locations';
import { latestProgress } from '../terminal';
import type { ServedCatalog } from './served-catalog';

const CATALOG_PATH = '/mibs/';
const IMMUTABLE = /^\/(assets|modules|sources|index)\//;
/** How long a request for the manifest waits for the catalog, before it is told the progress instead. */
const WAIT_MS = 700;

/** The app is served at once, also while the catalog is being compiled. */
export function siteListener(
  catalog: ServedCatalog,
  { mirrors, devices }: Pick<Manifest, 'mirrors' | 'devices'>,
): RequestListener {
  const app = filesIn(APP_FOLDER);
  const sendManifest = async (response: ServerResponse): Promise<void> => {
    const folder = await Promise.race([catalog.current(), setTimeout(WAIT_MS)]);
    if (folder === undefined) return sendJson(response, STILL_COMPILING, latestProgress());
    const manifest: Manifest = { ...(await folderStore(folder).manifest()), mirrors, devices };
    sendJson(response, 200, manifest);
  };
  const answer = async (...[request, response]: Parameters<RequestListener>): Promise<void> => {
    const path = (request.url ?? '/').split('?')[0];
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    // The page is read anew for each request, as a rebuild renames its assets.
    else if (path === '/' || path === '/index.html')
      send(response, 200, 'text/html; charset=utf-8', indexPage(mirrors));
    else if (path === CATALOG_PATH + MANIFEST) await sendManifest(response);
    else if (!path.startsWith(CATALOG_PATH)) app(request, response);
    else filesIn(await catalog.ready)(Object.assign(request, { url: path.slice(CATALOG_PATH.length - 1) }), response);
  };
  return (request, response) => void answer(request, response).catch(() => response.destroy());
}

function filesIn(root: string): RequestListener {
  return sirv(root, {
    dev: true,
    etag: true,
    extensions: [],
    setHeaders: (response, path) =>
      response.setHeader('Cache-Control', IMMUTABLE.test(path) ? 'max-age=31536000, immutable' : 'no-cache'),
  });
}

function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(body);
}

function sendJson(response: ServerResponse, status: number, value: unknown): void {
  send(response, status, 'application/json', JSON.stringify(value));
}
