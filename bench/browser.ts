/** Real Chromium against a plain file server that compresses nothing. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, normalize } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Browser, type BrowserContextOptions, type Page, chromium } from '@playwright/test';

export interface Site {
  url: string;
  /** The bytes sent since the last call. Scripts and styles count as gzipped. */
  takeBytes(): number;
}

const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export const LAUNCH = {
  executablePath: process.env.MIB_ATLAS_BROWSER,
  args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
};

export async function serveFolder(root: string): Promise<Site> {
  const sent: [type: string, body: Buffer][] = [];
  const server = createServer((request, response) => {
    const path = normalize((request.url ?? '').split('?')[0]).replace(/\/$/, '/index.html');
    try {
      const body = readFileSync(join(root, path));
      const modified = 'Sat, 01 Jan 2000 00:00:00 GMT';
      if (request.headers['if-modified-since'] === modified) return void response.writeHead(304).end();
      sent.push([extname(path), body]);
      response
        .writeHead(200, {
          'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
          'Last-Modified': modified,
        })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    takeBytes: () =>
      sent
        .splice(0)
        .reduce((sum, [type, body]) => sum + (type === '.js' || type === '.css' ? gzipSync(body) : body).length, 0),
  };
}

let browser: Promise<Browser> | undefined;

/** A first visit: nothing is cached. */
export async function withPage<Result>(
  work: (page: Page) => Promise<Result>,
  options: BrowserContextOptions = {},
): Promise<Result> {
  const context = await (
    await (browser ??= chromium.launch(LAUNCH))
  ).newContext({ viewport: { width: 1440, height: 900 }, bypassCSP: true, serviceWorkers: 'block', ...options });
  try {
    return await work(await context.newPage());
  } finally {
    await context.close();
  }
}

export async function closeBrowser(): Promise<void> {
  await (await browser)?.close();
}

/** Milliseconds from the start of navigation to the frame that has `selector` in it. */
export async function timeToShow(page: Page, url: string, selector: string): Promise<number> {
  await page.goto(url, { waitUntil: 'commit' });
  const shown = await page.waitForFunction((wanted) => document.querySelector(wanted) && performance.now(), selector);
  return (await shown.jsonValue()) ?? NaN;
}

/** The gaps between frames while `work` runs, in milliseconds. */
export async function frameGaps(page: Page, work: () => Promise<unknown>): Promise<number[]> {
  await page.evaluate(
    'window.frameTimes = []; (function tick(time) { if (time) frameTimes.push(time); requestAnimationFrame(tick); })()',
  );
  await work();
  const times = await page.evaluate<number[]>('frameTimes.splice(0)');
  return times.slice(1).map((time, at) => time - times[at]);
}
