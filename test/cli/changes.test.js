import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Atlas } from '../../src/catalog/read/atlas';
import { httpStore } from '../../src/catalog/read/store';
import { warmCache } from '../support/cache.js';
import { cli, serve } from '../support/cli.js';
import { folderWith, mib, scalar } from '../support/mibs.js';

test('serve shows a mended file on the next load, and goes on when its folder is gone', async () => {
  const folder = folderWith({ 'TEST-MIB': mib(scalar('reading', 'tset 1')) });
  const server = await serve([folder]);
  onTestFinished(server.stop);
  const oidOnLoad = async () =>
    (await new Atlas(httpStore(`${server.url}mibs/`)).open('TEST-MIB')).node('reading').object.oid;
  expect(await oidOnLoad()).toBeNull();
  writeFileSync(join(folder, 'TEST-MIB'), mib(scalar('reading', 'test 12')));
  expect(await oidOnLoad()).toBe('1.3.6.1.4.1.32473.99.12');
  rmSync(folder, { recursive: true });
  expect(await oidOnLoad()).toBe('1.3.6.1.4.1.32473.99.12');
});

test('patching a catalog leaves the one that it was made from as it was', async () => {
  const env = { ...process.env, MIB_ATLAS_CACHE: warmCache() };
  const [first, second] = ['early', 'later'].map((name) => folderWith({ 'TEST-MIB': mib(scalar(name, 'test 1')) }));
  const nameIn = async (folder) => (await cli(['translate', '1.3.6.1.4.1.32473.99.1', '--mibs', folder], { env })).out;
  expect(
    [await nameIn(first), await nameIn(second), await nameIn(first)].map((line) => /::(\w+)/.exec(line)[1]),
  ).toEqual(['early', 'later', 'early']);
});
