import { expect, test } from 'vitest';
import { compareWalks } from '../../src/compare/compare';
import { Dictionary } from '../../src/translate/dictionary';
import { readInput } from '../../src/translate/input/read-input';
import { readWalk } from '../../src/translate/read-walk';
import { cli } from '../support/cli.js';
import { labAtlas } from '../support/compile.js';
import { folderWith } from '../support/mibs.js';
import { POWER_UNIT_MIB, POWER_UNIT_WALK } from '../support/power-unit.js';

const IF = '1.3.6.1.2.1.2.2.1';
const VENDOR = '1.3.6.1.4.1.99999';
const dictionary = new Dictionary(await labAtlas());
const read = (text) => readWalk(readInput(Buffer.from(text)), dictionary);
const compare = async (...walks) => compareWalks(...(await Promise.all(walks.map((lines) => read(lines.join('\n'))))));
const walk = ({ ports = [1, 2, 3], down, ticks = 100, vendor = [500, 1], neighbour = true } = {}) => [
  '1.3.6.1.2.1.1.1.0|4|A switch',
  `1.3.6.1.2.1.1.3.0|67|${ticks}`,
  '1.3.6.1.2.1.1.5.0|4|lab',
  '1.3.6.1.2.1.2.1.0|2|3',
  ...ports.map((port) => `${IF}.2.${port}|4|eth${port}`),
  ...ports.map((port) => `${IF}.8.${port}|2|${port === down ? 2 : 1}`),
  ...ports.map((port) => `${IF}.10.${port}|65|${ticks * port}`),
  '1.3.6.1.2.1.4.1.0|2|1',
  ...(neighbour ? ['1.3.6.1.2.1.4.22.1.2.1.192.0.2.1|4x|00005e005301'] : []),
  ...ports.map((port) => `1.3.6.1.2.1.31.1.1.1.1.${port}|4|eth${port}`),
  '1.3.6.1.2.1.31.1.5.0|67|0',
  ...vendor.map((value, at) => `${VENDOR}.${at + 1}.0|2|${value}`),
];
const NOTHING = { states: [], rows: [], values: [], counters: [], doubtful: [] };

test('a pulled cable is a state with its row, apart from counters, clocks and OIDs that no module covers', async () => {
  const found = await compare(walk(), walk({ down: 2, ticks: 900, vendor: [480, 2] }));
  expect(found).toMatchObject({
    notes: [],
    states: [{ name: 'ifOperStatus', row: 'eth2', from: 'up(1)', to: 'down(2)' }],
    rows: [],
    values: [{ oid: `${VENDOR}.2.0`, from: '1', to: '2' }, { oid: `${VENDOR}.1.0` }],
  });
  expect(found.counters.map(({ name }) => name)).toEqual(['sysUpTime', 'ifInOctets', 'ifInOctets', 'ifInOctets']);
});

test('rows come and go as rows, also the last of a table', async () => {
  const { rows, values } = await compare(walk(), walk({ ports: [1, 2, 4], neighbour: false }));
  expect(rows.map(({ change, name, instance }) => `${change} ${name} ${instance}`)).toEqual([
    'went ifTable 3',
    'came ifTable 4',
    'went ipNetToMediaTable 1.192.0.2.1',
    'went ifXTable 3',
    'came ifXTable 4',
  ]);
  expect(rows[0]).toMatchObject({ row: 'eth3', values: [{ name: 'ifDescr', value: 'eth3' }, {}, {}] });
  expect(values).toEqual([]);
});

test('no stretch of a walk differs from the whole, in either order', async () => {
  const whole = await read(walk().join('\n'));
  const { length } = whole.lines;
  for (let from = 0; from < length; from++) {
    for (let to = from + 1; to <= length; to++) {
      const part = { ...whole, lines: whole.lines.slice(from, to) };
      for (const found of [compareWalks(whole, part), compareWalks(part, whole)]) {
        expect(found).toMatchObject({ ...NOTHING, compared: to - from });
        expect(found.notes.join().includes('covers less')).toBe(to - from < length);
      }
    }
  }
});

test.each([
  ['two subtrees', /^1\.3\.6\.1\.2\.1\.(1|31)\./],
  ['all but one subtree', /^(?!1\.3\.6\.1\.2\.1\.2\.)/],
  ['all but one table', /^(?!1\.3\.6\.1\.2\.1\.2\.2\.)/],
  ['two columns', /\.2\.2\.1\.(2|10)\./],
  ['single values', /\.1\.5\.0|\.2\.2\.1\.(2|8)\.2\|/],
])('a walk of %s covers less, and nothing is gone', async (_, chosen) => {
  const part = walk().filter((line) => chosen.test(line));
  expect(await compare(walk(), part)).toMatchObject({
    ...NOTHING,
    notes: [expect.stringContaining('new walk covers less')],
  });
});

test('a walk that skips a whole module is not taken to show that a table has emptied', async () => {
  const lines = walk().filter((line) => !/^1\.3\.6\.1\.2\.1\.(2\.1|31\.1\.5)\.0/.test(line));
  const part = lines.filter((line) => !/^1\.3\.6\.1\.2\.1\.(2|4\.22|31)\./.test(line));
  expect(await compare(lines, part)).toMatchObject(NOTHING);
});

test('a value in which the file ends is not called changed', async () => {
  const found = await compare(walk(), [...walk().slice(0, 4), `${IF}.2.1|4|et`]);
  expect(found).toMatchObject({ ...NOTHING, doubtful: [{ name: 'ifDescr' }] });
});

test('the same values in two formats differ in nothing', async () => {
  const recorded = [
    '1.3.6.1.2.1.1.1.0|4x|410d0a42',
    '1.3.6.1.2.1.1.2.0|6|1.3.6.1.4.1.9',
    '1.3.6.1.2.1.1.3.0|67|100',
    `${IF}.2.1|4x|65000000`,
    `${IF}.6.1|4x|00005e005301`,
    `${IF}.8.1|2|1`,
  ];
  const printed = [
    'SNMPv2-MIB::sysDescr.0 = STRING: A\nB',
    'SNMPv2-MIB::sysObjectID.0 = OID: SNMPv2-SMI::enterprises.9',
    'DISMAN-EVENT-MIB::sysUpTimeInstance = Timeticks: (100) 0:00:01.00',
    'IF-MIB::ifDescr.1 = STRING: e...',
    'IF-MIB::ifPhysAddress.1 = STRING: 0:0:5e:0:53:1',
    'IF-MIB::ifOperStatus.1 = INTEGER: up(1)',
  ];
  expect(await compare(recorded, printed)).toEqual({ ...NOTHING, uncovered: [], notes: [], compared: 6 });
});

test('a restart is noted', async () => {
  expect((await compare(walk(), walk({ ticks: 5 }))).notes).toEqual([expect.stringContaining('restarted')]);
});

test('diff tells walks from MIBs by content, and gives real units', async () => {
  const cwd = folderWith({ 'mibs/unit.txt': POWER_UNIT_MIB, 'old.mib': POWER_UNIT_WALK });
  const run = (...args) =>
    cli(['diff', ...args, '--mibs', 'mibs'], { cwd, input: POWER_UNIT_WALK.replace('|235', '|301') });
  expect((await run('old.mib', '-')).out).toMatch(/unitTemperature\.0 +23\.5 °C \(235\) → 30\.1 °C \(301\)/);
  expect(JSON.parse((await run('old.mib', '-', '--json')).out).values).toMatchObject([
    { name: 'unitTemperature', from: { scaled: '23.5 °C' }, to: { scaled: '30.1 °C' } },
  ]);
  expect(await run('old.mib', 'mibs/unit.txt')).toMatchObject({
    status: 1,
    err: expect.stringContaining('old.mib is a walk and mibs/unit.txt is a MIB'),
  });
});
