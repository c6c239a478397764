import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { LAB, ROOT, WALK, folderWith } from '../support/mibs.js';

test('the command and the library write the same config, and say what is left out', async () => {
  const { monitoringConfig } = await import(join(ROOT, 'lib/library.js'));
  const { status, out, err } = await cli(['config', 'zabbix', '--walk', WALK, '--name', 'Rack', '--mibs', LAB]);
  expect(status).toBe(0);
  expect(out).toContain('template: Rack');
  expect(err).toContain('Left out: 1.3.6.1.4.1.32473.9: no known module covers its 2 values');
  expect((await monitoringConfig('zabbix', { walk: readFileSync(WALK), name: 'Rack', mibs: [LAB] })).text).toBe(out);
});

test('the generator’s MIBs come with its file', async () => {
  const zip = join(folderWith(), 'mibs.zip');
  await cli(['config', 'prometheus-generator', 'labPeerTable', '--bundle', zip, '--mibs', LAB]);
  expect(Object.keys(unzipSync(readFileSync(zip)))).toEqual(expect.arrayContaining(['LAB-MIB.mib', 'IF-MIB.mib']));
});

test.each([
  [['prometheus'], 2, 'give names'],
  [['nagios', 'ifTable'], 2, 'Allowed choices'],
  [['prometheus', 'ifTable', 'noSuchThing'], 1, 'no known module defines noSuchThing'],
  [['prometheus', 'linkDown'], 1, 'does not receive notifications'],
])('config %j prints nothing', async (args, status, message) => {
  expect(await cli(['config', ...args])).toMatchObject({ status, out: '', err: expect.stringContaining(message) });
});
