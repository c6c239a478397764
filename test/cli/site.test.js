import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { publish } from '../../src/cli/publishing/publish';
import { warmCache } from '../support/cache.js';
import { cli, serve } from '../support/cli.js';
import { LAB, filesIn, folderWith, mib } from '../support/mibs.js';

const contentsOf = (folder) =>
  filesIn(folder).map(({ path, content }) => `${path} ${Buffer.from(content).toString('base64')}`);

async function build(...args) {
  const { status, err } = await cli(['build', ...args]);
  expect(status, err).toBe(0);
}

describe('build', () => {
  // A build takes seconds, so the tests share these two sites of the same MIBs. One has other people's files in it.
  const FOREIGN = { CNAME: 'example.com', 'mibs/modules/mine.txt': 'mine' };
  const site = folderWith();
  const siteAmongOthers = folderWith(FOREIGN);
  beforeAll(async () => {
    const copy = join(folderWith(), 'mibs');
    cpSync(LAB, copy, { recursive: true });
    const options = ['--base-url', 'https://example.com/atlas', '--no-archive'];
    await Promise.all([build(LAB, '--out', site, ...options), build(copy, '--out', siteAmongOthers, ...options)]);
  });

  test('the same input gives the same bytes, wherever it lies', () => {
    expect(contentsOf(site).length).toBeGreaterThan(50);
    expect(contentsOf(siteAmongOthers).toSorted()).toEqual(
      [...contentsOf(site), ...contentsOf(folderWith(FOREIGN))].toSorted(),
    );
  });

  test('it replaces its own files, and leaves all others', async () => {
    const out = folderWith();
    const fresh = folderWith();
    cpSync(siteAmongOthers, out, { recursive: true });
    expect(filesIn(out).length).toBeGreaterThan(50);
    await Promise.all([build('--out', out), build('--out', fresh)]);
    const built = new Set(filesIn(fresh).map(({ path }) => path));
    expect(
      filesIn(out)
        .map(({ path }) => path)
        .filter((path) => !built.delete(path)),
    ).toEqual(['CNAME', 'mibs/modules/mine.txt']);
    expect(built.size).toBe(0);
  });

  test('it does not overwrite a page that it did not write', async () => {
    const out = folderWith({ 'index.html': 'mine' });
    expect(await cli(['build', '--out', out])).toMatchObject({
      status: 1,
      err: expect.stringContaining('index.html, which no earlier build wrote'),
    });
    expect(readdirSync(out)).toEqual(['index.html']);
  });

  test('a failure half-way leaves the earlier site whole', async () => {
    const out = folderWith();
    await publish(out, async (draft) => writeFileSync(join(draft, 'index.html'), 'first'));
    const before = contentsOf(out);
    const failing = async (draft) => {
      writeFileSync(join(draft, 'index.html'), 'second');
      throw new Error('the disk is full');
    };
    await expect(publish(out, failing)).rejects.toThrow('the disk is full');
    expect(contentsOf(out)).toEqual(before);
  });

  test('a tampered ledger deletes nothing outside', async () => {
    const parent = folderWith({ precious: 'x', 'site/.mib-atlas-files': '../precious\n' });
    await publish(join(parent, 'site'), async () => undefined);
    expect(existsSync(join(parent, 'precious'))).toBe(true);
  });

  test('--base-url writes a sitemap, and --no-archive closes the policy', () => {
    expect(readFileSync(join(site, 'sitemap.xml'), 'utf8')).toContain(
      '<loc>https://example.com/atlas/?mib=LAB-MIB</loc>',
    );
    expect(readFileSync(join(site, 'index.html'), 'utf8')).toContain("default-src 'self'; connect-src 'self';");
  });
});

describe('serve', async () => {
  const { url, stop } = await serve([LAB]);
  afterAll(stop);
  const { hostname, port } = new URL(url);

  test('it listens on loopback, and serves the app and the catalog', async () => {
    expect(hostname).toBe('127.0.0.1');
    expect(await (await fetch(`${url}?mib=LAB-MIB`)).text()).toContain('<title>MIB Atlas</title>');
    const { release } = await (await fetch(`${url}mibs/catalog.json`)).json();
    expect((await fetch(`${url}mibs/index/${release}/overview.gz`)).headers.get('cache-control')).toContain(
      'immutable',
    );
  });

  test.each([
    '/../package.json',
    '/%2e%2e/package.json',
    '/assets/..%2f..%2fpackage.json',
    '/mibs/../../package.json',
    '/..\\package.json',
    '/%',
    '/%00',
  ])('%s is not served', async (path) => {
    const [response] = await once(get({ hostname, port, path, agent: false }), 'response');
    expect(response.resume().statusCode).toBe(404);
  });

  const statusFor = async (server, host) => {
    const [response] = await once(get(`${server}mibs/catalog.json`, { headers: { host }, agent: false }), 'response');
    return response.resume().statusCode;
  };

  test.each([
    ['localhost', 200],
    ['127.0.0.1:8161', 200],
    ['[::1]:8161', 200],
    ['rebound.example', 403],
    ['127.0.0.1.rebound.example', 403],
    ['localhost.rebound.example:8161', 403],
    ['rebound.example@localhost', 403],
  ])('the Host %s gets %i', async (host, status) => expect(await statusFor(url, host)).toBe(status));

  test('--allow-host adds a name', async () => {
    const proxied = await serve(['--allow-host', 'MIBs.example']);
    onTestFinished(proxied.stop);
    expect([await statusFor(proxied.url, 'mibs.example:443'), await statusFor(proxied.url, 'a.example')]).toEqual([
      200, 403,
    ]);
  });

  test('a port in use is named', async () => {
    expect(await cli(['serve', '--port', port])).toMatchObject({
      status: 1,
      err: expect.stringContaining(`port ${port} is already in use`),
    });
  });
});

test('a catalog is compiled again only when a source has changed', async () => {
  const mibs = folderWith({ a: mib('') });
  const cache = warmCache();
  const run = (name) => cli(['translate', name, '--mibs', mibs], { env: { ...process.env, MIB_ATLAS_CACHE: cache } });
  const stamps = () => readdirSync(cache).map((name) => statSync(join(cache, name, 'catalog.json')).mtimeMs);
  await run('test');
  const first = stamps();
  await run('test');
  expect(stamps()).toEqual(first);
  writeFileSync(join(mibs, 'a'), mib('', { root: 'renamed' }));
  expect((await run('renamed')).out).toContain('TEST-MIB::renamed');
});

test('pruning the cache spares the catalog of a running server', async () => {
  const mibs = folderWith({ a: mib('') });
  const cache = warmCache();
  const [shipped] = readdirSync(cache);
  const env = { ...process.env, MIB_ATLAS_CACHE: cache };
  const { url, stop } = await serve([mibs], { env });
  onTestFinished(stop);
  for (const root of ['a', 'bb', 'ccc', 'ddddd']) {
    writeFileSync(join(mibs, 'a'), mib('', { root }));
    expect((await cli(['translate', root, '--mibs', mibs], { env })).status).toBe(0);
  }
  const { release } = await (await fetch(`${url}mibs/catalog.json`)).json();
  expect((await fetch(`${url}mibs/index/${release}/overview.gz`)).status).toBe(200);
  expect(readdirSync(cache).filter((name) => name !== shipped)).toHaveLength(4);
});
