// Whatever happens to the cache, the next command gives the right answer.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, readdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { Atlas } from '../../src/catalog/read/atlas';
import { httpStore } from '../../src/catalog/read/store';
import { CacheEntry, readAbout } from '../../src/cli/cache/entry';
import { listFiles } from '../../src/cli/disk/files';
import { cli, serve } from '../support/cli.js';
import { cliWithFault, randomSteps } from '../support/faults.js';
import { ROOT, folderWith, mib, scalar } from '../support/mibs.js';

const OID = '1.3.6.1.4.1.32473.99.1';
const warm = folderWith();
beforeAll(() => cli(['translate', OID], { env: { ...process.env, MIB_ATLAS_CACHE: warm } }));

/** A cache of its own with the shipped catalog in it, and a folder with one MIB. */
function setUp() {
  const [cache, mibs] = [folderWith(), folderWith()];
  cpSync(warm, cache, { recursive: true });
  const env = { ...process.env, MIB_ATLAS_CACHE: cache };
  const args = ['translate', OID, '1.3.6.1.4.1.9.99999', '--mibs', mibs];
  let name = 'reading';
  const change = () => writeFileSync(join(mibs, 'TEST-MIB'), mib(scalar((name += 'X'), 'test 1')));
  const expectRight = ({ status, out, err }) => {
    expect(status, err).toBe(0);
    expect(out).toMatch(new RegExp(`TEST-MIB::${name}\n.*enterprise 9 is ciscoSystems`));
  };
  const run = () => cli(args, { env });
  const own = () =>
    readdirSync(cache)
      .filter((entry) => !existsSync(join(warm, entry)))
      .map((entry) => join(cache, entry));
  change();
  return { cache, mibs, env, args, change, expectRight, run, own };
}

const drafts = (cache) => readdirSync(cache).filter((name) => name.startsWith('.'));
const chunksOf = (entry, table) =>
  listFiles(entry).filter((path) => path.includes(`/${table}/`) && !path.includes('keys'));

test.each(['kill', 'full'])('after the fault "%s" at a random step', async (fault) => {
  const { cache, env, args, change, expectRight, run } = setUp();
  const statuses = new Set();
  for (const step of await randomSteps(args, env, 3)) {
    change();
    const result = await cliWithFault(args, env, `${fault} ${step}`);
    statuses.add(result.status);
    if (result.status === 0) expectRight(result);
    else if (fault === 'full') expect(result.err).toContain('the disk is full');
    expectRight(await run());
    expect(drafts(cache)).toEqual([]);
  }
  expect(statuses).toContain(fault === 'kill' ? 'killed' : 1);
});

test('six commands at once, of which some prune what the others patch from', async () => {
  const { cache, change, expectRight, run, own } = setUp();
  expectRight(await run());
  change();
  (await Promise.all(Array.from({ length: 6 }, run))).forEach(expectRight);
  expectRight(await run());
  expect(own().length).toBeLessThanOrEqual(3);
  expect(drafts(cache)).toEqual([]);
});

test('any one file that is emptied, cut, changed or removed is noticed when it is read', async () => {
  const { cache } = setUp();
  const folder = join(cache, readdirSync(cache)[0]);
  const about = readFileSync(join(folder, 'about.gz'));
  const facts = readAbout(folder);
  const readers = {
    'about.gz': () => readAbout(folder).compiler,
    'catalog.json': (entry) => entry.manifest(),
    'files.gz': (entry) => entry.files(),
    'ledger.gz': (entry) => entry.ledger(),
  };
  for (const [at, path] of listFiles(folder).entries()) {
    const file = join(folder, path);
    const sound = readFileSync(file);
    const spoilers = [
      () => writeFileSync(file, ''),
      () => writeFileSync(file, sound.subarray(0, -1)),
      () => writeFileSync(file, sound.with(-6, sound.at(-6) ^ 1)),
      () => rmSync(file),
    ];
    // Each of the cache's own files meets them all. The catalog's many files take turns.
    for (const spoil of path in readers ? spoilers : [spoilers[at % spoilers.length]]) {
      spoil();
      const entry = new CacheEntry(folder, facts, () => undefined);
      const read = async () => (readers[path] ? readers[path](entry) : entry.read(path));
      await expect(read(), path).rejects.toThrow();
      expect(readAbout(folder), path).toBeUndefined();
      writeFileSync(file, sound);
      writeFileSync(join(folder, 'about.gz'), about);
    }
  }
});

test('an empty chunk that entries share is mended unasked, once', async () => {
  const { expectRight, run, own } = setUp();
  expectRight(await run());
  const [entry] = own();
  for (const path of chunksOf(entry, 'enterprises')) {
    expect(statSync(join(entry, path)).nlink).toBe(2);
    writeFileSync(join(entry, path), '');
  }
  const mending = await run();
  expectRight(mending);
  expect(mending.err).toContain('compiled again');
  const after = await run();
  expectRight(after);
  expect(after.err).not.toContain('compiled again');
});

test('a file that the entry to patch from has lost is not lacking in the new one', async () => {
  const { cache, expectRight, run } = setUp();
  const entry = join(cache, readdirSync(cache)[0]);
  for (const path of chunksOf(entry, 'enterprises')) rmSync(join(entry, path));
  expectRight(await run());
});

test('a MIB that cannot be read is named each time, and is taken in once it can be', async () => {
  const { mibs, env, args, expectRight, run } = setUp();
  writeFileSync(join(mibs, 'other'), mib('', { name: 'OTHER-MIB', root: 'other', arc: 7 }));
  for (let times = 0; times < 2; times++)
    expect((await cliWithFault(args, env, 'deny TEST-MIB')).err).toMatch(/TEST-MIB.*permission denied/);
  expectRight(await run());
});

test('the same code with new dates, as after a rebuild, compiles nothing', () => {
  const copy = folderWith();
  const install = () =>
    ['bin', 'lib', 'package.json'].forEach((name) => cpSync(join(ROOT, name), join(copy, name), { recursive: true }));
  symlinkSync(join(ROOT, 'mibs'), join(copy, 'mibs'));
  const { cache, env, args, expectRight } = setUp();

  const entriesAfterRun = () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [join(copy, 'bin/mib-atlas.js'), ...args], {
      env,
      encoding: 'utf8',
    });
    expectRight({ status, out: stdout, err: stderr });
    return readdirSync(cache);
  };
  install();
  const before = entriesAfterRun();
  install();
  expect(entriesAfterRun()).toEqual(before);
});

test('a running server mends a cache that is deleted, and never sends a damaged file', async () => {
  const { cache, mibs, env, own } = setUp();
  const { url, stop } = await serve([mibs], { env });
  onTestFinished(stop);
  const open = new Atlas(httpStore(`${url}mibs/`));
  expect(await open.open('TEST-MIB')).toBeDefined();
  expect((await fetch(`${url}mibs/modules/0000.gz`)).status).toBe(404);
  const [first] = own();
  expect(readAbout(first)).toBeDefined();

  for (const path of chunksOf(first, 'enterprises')) writeFileSync(join(first, path), '');
  expect(await open.ownerOf('1.3.6.1.4.1.9')).toMatchObject({ name: 'ciscoSystems' });
  rmSync(cache, { recursive: true });
  expect(await open.open('IF-MIB')).toBeDefined();
});
