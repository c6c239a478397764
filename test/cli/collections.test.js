import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { sourceFor } from '../../src/cli/collections/known';
import { githubTar, githubTarball, startMirror, zip } from '../support/archives.js';
import { cli, serve } from '../support/cli.js';
import { BIN, ROOT, filesIn, folderWith, mib, scalar } from '../support/mibs.js';

const has = (text) => expect.stringContaining(text);
const acme = (object, date = '20240101') => mib(scalar(object, 'acme 1'), { name: 'ACME-MIB', root: 'acme', date });
const FILES = {
  'mibs/acme/ACME-MIB': acme('acmeHeat'),
  'mibs/bolt/BOLT-MIB': mib('', { name: 'BOLT-MIB', root: 'bolt', arc: 5 }),
  'index.php': '<?php',
};
const HEAT = '1.3.6.1.4.1.32473.99.1';
const [tarball, tar] = [await githubTarball(FILES), await githubTar(FILES)];
const half = tarball.subarray(0, tarball.length / 2);
let onStall;
const host = await startMirror({
  // As GitHub sends it: by a redirect, and with no length.
  'pack.tar.gz': (response) => response.writeHead(302, { Location: '/codeload/moved' }).end(),
  moved: (response) => response.write(tarball, () => response.end()),
  'pack.zip': zip({ '../../up/ACME-MIB': acme('acmeZipped'), '/abs/acme-mib': acme('acmeOld', '20100101') }),
  cut: (response) => response.write(half, () => response.destroy()),
  short: half,
  'short-tar': tar.subarray(0, tar.indexOf('mibs-0123abc/mibs/bolt')),
  flipped: Buffer.concat([tarball.subarray(0, -8), Buffer.alloc(8)]),
  page: '<!doctype html><title>Sign in</title>',
  empty: await githubTarball({ README: 'Nothing here.' }),
  huge: (response) => response.writeHead(200, { 'Content-Length': 2 ** 32 }).write('x'),
  stalls: (response) => response.write(half, () => onStall()),
});
afterAll(host.close);

function newHome(more) {
  const env = { ...process.env, MIB_ATLAS_HOME: folderWith(), ...more };
  return { env, run: (...args) => cli(args, { env }), contents: () => filesIn(env.MIB_ATLAS_HOME) };
}

const original = newHome();
beforeAll(async () => {
  expect(await original.run('collection', 'add', host.url('pack.tar.gz'))).toMatchObject({
    status: 0,
    err: has('belong to their authors'),
  });
});

function homeWithPack() {
  const home = newHome();
  cpSync(original.env.MIB_ATLAS_HOME, home.env.MIB_ATLAS_HOME, { recursive: true });
  return home;
}

test('a collection is added, listed, used with no flag, and removed', async () => {
  const { run, contents } = homeWithPack();
  expect(JSON.parse((await run('collection', 'list', '--json')).out)).toMatchObject([
    { name: 'pack', modules: 2, files: 2 },
  ]);
  expect((await run('translate', HEAT)).out).toContain('ACME-MIB::acmeHeat');
  expect((await run('export', 'ACME-MIB', '--format', 'mib')).out).toBe(FILES['mibs/acme/ACME-MIB']);
  expect((await run('collection', 'remove', 'pack')).status).toBe(0);
  expect(contents()).toEqual([]);
  expect(await run('collection', 'remove', '..')).toMatchObject({ status: 1, err: has('no collection') });
});

test("the user's own files come first, even older ones, and the collection's other names stay", async () => {
  const { run } = homeWithPack();
  const own = folderWith({ a: acme('ownHeat', '20010101'), b: mib('', { name: 'ZULU-MIB', root: 'ownBolt', arc: 5 }) });
  const { out } = await run('translate', '--mibs', own, HEAT, '1.3.6.1.4.1.32473.5', 'acmeHeat');
  expect(out.match(/\S+::\S+/g)).toEqual(['ACME-MIB::ownHeat', 'ZULU-MIB::ownBolt', 'ACME-MIB::acmeHeat']);
});

test('build takes a collection only when told to, and adds one that is not there', async () => {
  const { run } = newHome();
  const sitemap = async (...args) => {
    const out = folderWith();
    expect((await run('build', '--out', out, '--base-url', 'https://example.com/', ...args)).status).toBe(0);
    return readFileSync(join(out, 'sitemap.xml'), 'utf8');
  };
  expect(await sitemap('--collection', host.url('pack.tar.gz'))).toContain('?vendor=bolt');
  expect(await sitemap()).not.toContain('ACME-MIB');
});

test('serve --collection downloads only the first time', async () => {
  const { env, run } = newHome();
  host.asked.length = 0;
  for (let start = 0; start < 2; start++) (await serve(['--collection', host.url('pack.tar.gz')], { env })).stop();
  expect(host.asked).toEqual(['pack.tar.gz', 'moved']);
  expect((await run('collection', 'list')).out).toContain('pack: 2 modules');
});

test('no name in a zip leads out of the collection', async () => {
  const { run, contents } = newHome();
  await run('collection', 'add', host.url('pack.zip'));
  expect(contents().map(({ path }) => path.replace(/files-\w+/, 'F'))).toEqual([
    'collections/pack/collection.json',
    'collections/pack/F/pack/abs/acme-mib',
    'collections/pack/F/pack/up/ACME-MIB',
  ]);
});

test('another URL replaces a collection only with --name', async () => {
  const { run, contents } = homeWithPack();
  expect(await run('collection', 'add', host.url('pack.zip'))).toMatchObject({ status: 1, err: has('--name') });
  expect((await run('collection', 'add', host.url('pack.zip'), '--name', 'pack')).status).toBe(0);
  expect(contents()).toHaveLength(3);
  expect((await run('export', 'ACME-MIB', '--format', 'csv')).out).toContain('acmeZipped');
});

test.each([
  ['cut', 'was cut after'],
  ['short', 'damaged or cut short'],
  ['short-tar', 'damaged or cut short'],
  ['flipped', 'damaged or cut short'],
  ['page', 'a web page'],
  ['empty', 'no MIB'],
  ['huge', 'the limit'],
  ['nothing', 'HTTP 404'],
])('a download that is %s says so, and leaves what was there', async (name, cause) => {
  const { run, contents } = homeWithPack();
  const before = contents();
  expect(await run('collection', 'add', host.url(name), '--name', 'pack')).toMatchObject({
    status: 1,
    err: has(cause),
  });
  expect(contents()).toEqual(before);
});

test('a full disk leaves what was there', async () => {
  const { env, contents } = homeWithPack();
  const before = contents();
  const full = `const fs = require('node:fs'), write = fs.writeFileSync;
    fs.writeFileSync = (path, ...rest) => {
      if (String(path).endsWith('BOLT-MIB')) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
      write(path, ...rest);
    };
    require('node:module').syncBuiltinESMExports();`;
  const NODE_OPTIONS = `--require ${JSON.stringify(join(folderWith({ 'full.cjs': full }), 'full.cjs'))}`;
  expect(await cli(['collection', 'add', 'pack'], { env: { ...env, NODE_OPTIONS } })).toMatchObject({
    status: 1,
    err: has('the disk is full'),
  });
  expect(contents()).toEqual(before);
});

test('Ctrl-C leaves what was there', async () => {
  const { env, contents } = homeWithPack();
  const before = contents();
  const child = spawn(process.execPath, [BIN, 'collection', 'add', host.url('stalls'), '--name', 'pack'], { env });
  onStall = () => child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).toBe(130);
  expect(contents()).toEqual(before);
  expect(readdirSync(join(env.MIB_ATLAS_HOME, 'collections/pack'))).toHaveLength(2);
});

test('the proxy variables are honoured', async () => {
  const seen = [];
  const proxy = createServer((request, response) => {
    seen.push(request.url);
    get(request.url, (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
  }).on('connect', (request, socket) => {
    seen.push(`CONNECT ${request.url}`);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => proxy.close().closeAllConnections());
  const address = `127.0.0.1:${proxy.address().port}`;
  const add = (url, variables) => newHome(variables).run('collection', 'add', url);

  expect((await add(host.url('moved'), { HTTP_PROXY: `http://${address}`, NO_PROXY: '127.0.0.1' })).status).toBe(0);
  expect(seen).toEqual([]);
  expect((await add(host.url('moved'), { HTTP_PROXY: `http://${address}` })).status).toBe(0);
  expect(await add(`https://${host.host}/moved`, { HTTPS_PROXY: address })).toMatchObject({
    status: 1,
    err: has('403'),
  });
  expect(seen).toEqual([host.url('moved'), `CONNECT ${host.host}`]);
});

test('the known collections keep their own parts of the repository', () => {
  const kept = (name, paths) => paths.filter((path) => sourceFor(name).keeps.test(`top-1/${path}`));
  expect(kept('observium', ['mibs/rfc/A', 'includes/mibs/B'])).toEqual(['mibs/rfc/A']);
  expect(kept('netdisco', ['cisco/A', 'EXTRAS/B'])).toEqual(['cisco/A']);
  expect(sourceFor('https://example.com/someone/Vendor-MIBs/archive/abc.tar.gz').name).toBe('vendor-mibs');
});

test('a collection of format 1 opens, and one of a later format is left alone', async () => {
  const { env, run } = newHome();
  cpSync(join(ROOT, 'test/fixtures/home-format-1'), env.MIB_ATLAS_HOME, { recursive: true });
  expect((await run('export', 'KEPT-MIB', '--format', 'csv')).out).toContain('kept,1.3.6.1.4.1.32473.50');
  const record = join(env.MIB_ATLAS_HOME, 'collections/kept/collection.json');
  writeFileSync(record, '{ "formatVersion": 99 }');
  expect(await run('collection', 'list')).toMatchObject({ status: 0, out: '', err: has('newer release') });
  expect(existsSync(record)).toBe(true);
});
