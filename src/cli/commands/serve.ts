import { once } from 'node:events';
import { type Server, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { DEVICE_PATH, KEY_PARAMETER } from '../../device/protocol';
import { type MirrorOptions, indexPage, mirrorsFrom } from '../app-files';
import { cachedCatalog } from '../catalog-cache';
import { ensureCollections } from '../collections/ensure';
import { listCollections } from '../collections/store';
import { findFiles } from '../find-files';
import { findInputs } from '../inputs';
import { SHIPPED_FOLDER } from '../locations';
import { hostCheck, isLoopback } from '../server/allowed-hosts';
import { ServedCatalog } from '../server/served-catalog';
import { siteListener } from '../server/site';
import { Failure, UsageError, print, reasonOf, say } from '../terminal';

export interface ServeOptions extends MirrorOptions {
  port: number;
  host: string;
  system?: boolean;
  collection?: string[];
  allowHost?: string[];
  devices?: boolean;
}

const WRONG_HOST =
  'MIB Atlas does not answer to this host name. To allow it, start the server with --allow-host NAME.\n';
/** A start that takes longer than this says where its progress can be followed. */
const QUICK_START_MS = 3000;

export async function serve(paths: string[], options: ServeOptions): Promise<void> {
  const { host, allowHost = [], system, devices = false } = options;
  if (devices && !isLoopback(host))
    throw new UsageError('--devices needs a loopback --host, as others could reach your devices through any other');
  const mirrors = mirrorsFrom(options);
  // A wrong path, an app that is not built or a port in use should show before a long download or compilation.
  findFiles(paths);
  indexPage(mirrors);
  const deviceService = devices ? (await import('../server/devices')).deviceService : undefined;
  const server = createServer();
  await listen(server, options);
  const { address, port } = server.address() as AddressInfo;
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${port}/`;

  const service = deviceService?.(port);

  const downloaded = ensureCollections(options.collection);
  const catalog = new ServedCatalog([...paths, SHIPPED_FOLDER], async () => {
    await downloaded;
    return cachedCatalog(findInputs({ paths, system, shipped: true, collections: listCollections() }));
  });
  const site = siteListener(catalog, { mirrors, devices });
  const isAllowed = hostCheck(address, [host, ...allowHost], allowHost.length > 0);
  server.on('request', (request, response) => {
    if (!isAllowed(request.headers.host)) response.writeHead(403, { 'Content-Type': 'text/plain' }).end(WRONG_HOST);
    else if (service && request.url === `/${DEVICE_PATH}`) service.listener(request, response);
    else site(request, response);
  });

  const notice = setTimeout(
    () => say(`The first start with these MIBs takes a while. ${url} shows the progress.`),
    QUICK_START_MS,
  );
  try {
    await catalog.ready;
  } catch (error) {
    server.close().closeAllConnections();
    throw error;
  } finally {
    clearTimeout(notice);
  }
  print(`MIB Atlas is at ${url}${service ? `#${KEY_PARAMETER}=${service.key}` : ''}`);
  if (service) say('Whoever has that address can read devices from this machine until the server stops.');
  if (paths.length === 0 && listCollections().length === 0)
    say('For 13,000 vendor modules, start it with --collection observium.');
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
