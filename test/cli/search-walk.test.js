import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { folderWith, mib, scalar } from '../support/mibs.js';
import { POWER_UNIT, POWER_UNIT_MIB, POWER_UNIT_WALK } from '../support/power-unit.js';

// Its objects rank above the unit's: one has the same name, and many more have only the word.
const RIVAL_MIB = mib(
  ['unitTemperature', ...Array.from({ length: 400 }, (_, at) => `voltage${at}`)]
    .map((name, at) => scalar(name, `rival ${at + 1}`, { description: 'Voltage.' }))
    .join(''),
  { name: 'A-RIVAL-MIB', root: 'rival', arc: 1 },
);
const cwd = folderWith({
  'mibs/unit.mib': POWER_UNIT_MIB,
  'mibs/rival.mib': RIVAL_MIB,
  'ups.snmprec': `${POWER_UNIT_WALK}1.3.6.1.2.1.2.2.1.2.7|4|eth0\n1.3.6.1.2.1.2.2.1.8.7|2|2\n`,
  'list.txt': 'sysName.0\n',
});
const run = (args, input) => cli(['search', ...args, '--mibs', 'mibs'], { cwd, input });
const hitsOf = async (questions, ...args) =>
  JSON.parse((await run(['--json', ...args], questions.join('\n'))).out).map(({ hits }) => hits);

test('search --walk puts what the device has first, even where the ordinary ranking does not reach it', async () => {
  const questions = ['unitTemperature', 'unitTemperature.0', 'voltage', 'ifOperStatus.7', 'unitOutputPower', 'ifTable'];
  const plain = await hitsOf(questions);
  expect(plain[0][0].module).toBe('A-RIVAL-MIB');
  expect(plain[2].map(({ name }) => name)).not.toContain('unitInputVoltage');

  const [name, instance, word, row, lacking, table] = await hitsOf(questions, '--walk', 'ups.snmprec');
  expect(name.slice(0, 2).map(({ module }) => module)).toEqual(['POWER-UNIT-MIB', 'A-RIVAL-MIB']);
  expect(name[0].onDevice.values).toEqual([
    { oid: `${POWER_UNIT}.6.0`, text: '23.5 °C', raw: '235', value: 23.5, unit: '°C' },
  ]);
  expect(name[1].onDevice).toBeUndefined();
  expect(instance[0].onDevice).toEqual(name[0].onDevice);
  expect(word[0].onDevice.values).toEqual([{ oid: `${POWER_UNIT}.7.0`, text: '2301 (scale not known)', raw: '2301' }]);
  expect(row[0].onDevice.values).toMatchObject([{ row: 'eth0', text: 'down(2)' }]);
  expect([lacking[0].name, lacking[0].onDevice]).toEqual(['unitOutputPower', undefined]);
  expect(table[0].onDevice).toEqual({ count: 1, values: [] });
});

test('search --walk prints values, keeps to --module, and refuses what is no walk', async () => {
  const [printed, narrowed, list] = await Promise.all([
    run(['output', 'load', '--walk', '-'], POWER_UNIT_WALK),
    run(['voltage', '--walk', 'ups.snmprec', '--module', 'A-RIVAL-MIB']),
    run(['voltage', '--walk', 'list.txt']),
  ]);
  expect(printed.out).toMatch(/^POWER-UNIT-MIB::unitOutputLoad .*\n.*\n {4}= 20\.2%\n/);
  expect(narrowed.out).toMatch(/^A-RIVAL-MIB::/);
  expect(narrowed.out).not.toContain('POWER-UNIT-MIB');
  expect([list.status, list.err]).toEqual([1, expect.stringContaining('list.txt: it has OIDs but no values')]);
});
