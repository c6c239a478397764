import { expect, test } from 'vitest';
import { rowNamer } from '../../src/translate/row-namer';
import { labAtlas } from '../support/compile.js';
import { readersOf } from '../support/walks.js';

/** A table at arc `at`, whose columns are numbered from 1. */
const table = (at, name, index, columns) => `
${name}Table OBJECT-TYPE SYNTAX SEQUENCE OF Row${at} MAX-ACCESS not-accessible STATUS current DESCRIPTION "" ::= { rack ${at} }
${name}Entry OBJECT-TYPE SYNTAX Row${at} MAX-ACCESS not-accessible STATUS current DESCRIPTION "" ${index} ::= { ${name}Table 1 }
${columns
  .map((column, place) => {
    const syntax = /(?:Index|Heat)$/.test(column) ? 'Integer32' : 'DisplayString';
    return `${name}${column} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS read-only STATUS current DESCRIPTION "" ::= { ${name}Entry ${place + 1} }`;
  })
  .join('\n')}`;
const MIB = `RACK-MIB DEFINITIONS ::= BEGIN
IMPORTS OBJECT-TYPE, enterprises, Integer32 FROM SNMPv2-SMI DisplayString FROM SNMPv2-TC ifIndex FROM IF-MIB;
rack OBJECT IDENTIFIER ::= { enterprises 32473 77 }
${table(1, 'disk', 'INDEX { diskIndex }', ['Index', 'Heat', 'Serial', 'Spot', 'ID', 'Name', 'Password'])}
${table(2, 'wear', 'AUGMENTS { diskEntry }', ['Heat'])}
${table(3, 'lane', 'INDEX { ifIndex, laneIndex }', ['Index', 'Heat', 'Name'])}
${table(4, 'pool', 'INDEX { poolKey }', ['Key', 'Heat'])}
END`;
const { read, report } = readersOf(await labAtlas({ 'RACK-MIB.mib': MIB }));
const RACK = '1.3.6.1.4.1.32473.77';
const DISK = { serial: 3, spot: 4, id: 5, name: 6, password: 7 };

function disks(columns) {
  const heats = Object.values(columns)[0].map((_, row) => `${RACK}.1.1.2.${row}|2|30`);
  const texts = Object.entries(columns).flatMap(([name, values]) =>
    values.map((value, row) => `${RACK}.1.1.${DISK[name]}.${row}|4|${value}`),
  );
  return [...heats, ...texts];
}

async function namesOf(column, records) {
  const { lines } = await read(records.join('\n'));
  return lines.filter(({ resolved }) => resolved.object.name === column).map(rowNamer(lines));
}

test.each([
  ['an ID, and not a serial number', { serial: ['Z1', 'Z2'], id: ['Disk 1', 'Disk 2'] }, ['Disk 1', 'Disk 2']],
  ['a text that differs, whatever it is called', { serial: ['Z1', 'Z2'], spot: ['left', 'right'] }, ['left', 'right']],
  ['a serial number, for want of better', { serial: ['Z1', 'Z2'], spot: ['left', 'left'] }, ['Z1', 'Z2']],
  ['an ID, where the names are all alike', { name: ['disk', 'disk'], id: ['A', 'B'] }, ['A', 'B']],
  ['names that are nearly distinct', { name: ['Boot', 'Data', 'Data'] }, ['Boot', 'Data #1', 'Data #2']],
  ['a name, in a table of one row', { serial: ['Z1'], id: ['Disk 1'] }, ['Disk 1']],
  ['no other text of a single row', { serial: ['Z1'], spot: ['left'] }, [undefined]],
  ['no numbers', { spot: ['53 C', '2.38 mW (3.77 dBm)'], name: ['1', '2'] }, [undefined, undefined]],
  ['no states', { spot: ['OK', 'Failed'] }, [undefined, undefined]],
  ['no secrets', { password: ['tulip', 'rose'] }, [undefined, undefined]],
])('a row is named by %s', async (_, columns, names) => {
  expect(await namesOf('diskHeat', disks(columns))).toEqual(names);
});

test('a row has the name of the row that it augments, and its table shows it', async () => {
  const records = [...disks({ id: ['Disk 1', 'Disk 2'] }), `${RACK}.2.1.1.1|2|4`];
  expect(await namesOf('wearHeat', records)).toEqual(['Disk 2']);
  const { tables } = await report(records.join('\n'));
  expect(tables.map(({ rows }) => rows.at(-1).index)).toEqual([['1'], [{ text: '1', label: 'Disk 2' }]]);
});

test('any part of the index names a row', async () => {
  const ports = ['1.3.6.1.2.1.2.2.1.2.3|4|eth0', '1.3.6.1.2.1.2.2.1.2.4|4|eth1'];
  const lanes = ['3.1', '3.2', '4.1'].map((row) => `${RACK}.3.1.2.${row}|2|30`);
  expect(await namesOf('laneHeat', [...ports, ...lanes])).toEqual(['eth0 #1', 'eth0 #2', 'eth1']);
  const names = ['3.1', '4.1'].map((row) => `${RACK}.3.1.3.${row}|4|Laser`);
  expect(await namesOf('laneName', [...ports, ...names])).toEqual(['eth0 Laser', 'eth1 Laser']);
  expect(await namesOf('poolHeat', [`${RACK}.4.1.2.4.116.97.110.107|2|30`])).toEqual(['tank']);
});

test('a row that two devices name differently has no name', async () => {
  expect(await namesOf('diskHeat', [...disks({ id: ['A'] }), ...disks({ id: ['B'] })])).toEqual([undefined, undefined]);
});
