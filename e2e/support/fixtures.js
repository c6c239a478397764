import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { test as base, expect } from '@playwright/test';

export { expect };

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** A plain file server. `site.intercept(request, response)` may answer instead, by returning true. */
async function startServer() {
  const site = { root: process.env.TEST_SITES, requests: [], intercept: undefined };
  const server = createServer(async (request, response) => {
    site.requests.push({ method: request.method, url: request.url, headers: request.headers });
    if (await site.intercept?.(request, response)) return;
    const path = normalize(request.url.split('?')[0]).replace(/[\\/]$/, '/index.html');
    const body = await readFile(join(site.root, path)).catch(() => undefined);
    response
      .writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream' })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return Object.assign(site, {
    origin,
    shipped: `${origin}/shipped/`,
    stop: () => server.close().closeAllConnections(),
  });
}

export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  site: async ({}, provide) => {
    const site = await startServer();
    await provide(site);
    site.stop();
  },
  baseURL: ({ site }, provide) => provide(`${site.origin}/lab/`),
  // Any uncaught error or breach of the Content-Security-Policy fails the test.
  page: async ({ page }, provide) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
    await provide(page);
    expect(faults).toEqual([]);
  },
});

export const heading = (page) => page.getByRole('heading', { level: 1 });
export const searchBox = (page) => page.getByRole('combobox', { name: /^Search/ });
export const link = (page, name) => page.getByRole('main').getByRole('link', { name, exact: true });
export const fact = (page, label) =>
  page
    .locator('.facts > div')
    .filter({ has: page.locator('dt', { hasText: new RegExp(`^${label}$`) }) })
    .locator('dd');
export const column = (table, at) => table.locator(`tbody td:nth-child(${at})`);

export async function download(page, name) {
  const [event] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name, exact: true }).click(),
  ]);
  const bytes = await readFile(await event.path());
  return { name: event.suggestedFilename(), bytes, text: bytes.toString() };
}

/** Drops files, given by name, on the page. */
export async function drop(page, files) {
  await heading(page).waitFor();
  const list = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
  await page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of entries)
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], name));
    document
      .querySelector('h1')
      .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, list);
}

export const report = (page) => page.getByRole('region', { name: 'Report' });
export const storedModules = (page) => column(page.getByRole('table', { name: 'My MIBs' }), 1);

/** Waits until the service worker has the app, and the module files that the page has used. */
export async function readyForOffline(page) {
  const kept = () =>
    page.evaluate(async () => {
      const urls = performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .filter((url) => url.includes('/mibs/'));
      return (
        navigator.serviceWorker.controller !== null &&
        (await Promise.all(urls.map((url) => caches.match(url)))).every(Boolean)
      );
    });
  await expect.poll(kept).toBe(true);
}
