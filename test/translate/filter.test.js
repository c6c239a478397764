import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reportOf } from '../../src/translate/report';
import { WalkFilter } from '../../src/translate/walk-filter';
import { labAtlas } from '../support/compile.js';
import { ROOT } from '../support/mibs.js';
import { POWER_UNIT_MIB, POWER_UNIT_WALK } from '../support/power-unit.js';
import { readersOf } from '../support/walks.js';

const list = (name) => [`${name}.csv`, readFileSync(join(ROOT, `mibs/ietf/${name}.csv`))];
const lists = Object.fromEntries(['ENTITY-MIB', 'ENTITY-SENSOR-MIB'].map(list));
const { read } = readersOf(await labAtlas({ 'unit.mib': POWER_UNIT_MIB, ...lists }));
const filterOf = async (text) => {
  const walk = await read(text);
  return new WalkFilter(walk, reportOf(walk));
};
const UNCOVERED = '1.3.6.1.4.1.12356.2.0';
const interfaces = ['2.1|4|eth0', '2.2|4|eth1', '4.1|2|1500', '4.2|2|1500', '8.1|2|1', '8.2|2|2', '10.1|65|2350'];
const filter = await filterOf(
  POWER_UNIT_WALK +
    [
      `${UNCOVERED}|2|2346`,
      '1.3.6.1.4.1.12356.23.5|2|1235',
      '1.3.6.1.2.1.6.7.0|65|3',
      ...interfaces.map((line) => `1.3.6.1.2.1.2.2.1.${line}`),
    ].join('\n'),
);
const found = (text) => filter.apply(text).matches.map(({ name, oid }) => name || oid);

test.each([
  ['23.5', ['unitTemperature', UNCOVERED]],
  ['23,5 °C', ['unitTemperature', UNCOVERED]],
  ['235', ['unitTemperature']],
  ['230.1', ['unitInputVoltage']],
  ['TEMP', ['unitTemperature', 'tcpAttemptFails']],
  ['capacity', ['unitOutputLoad']],
  ['eth1 down', ['ifOperStatus']],
  [`.${UNCOVERED}`, [UNCOVERED]],
  ['(*', []],
])('the filter %s finds %j', (text, names) => {
  expect(found(text)).toEqual(names);
});

test('a match says why, where its name and value do not', () => {
  expect(filter.apply('23.5').matches.map(({ why }) => why)).toEqual([undefined, expect.stringContaining('scale')]);
  expect(filter.apply('capacity').matches[0].why).toContain('rated capacity');
});

test('each part keeps what passes, and a row may meet the words with several values', () => {
  const { scalars, unknown } = filter.apply('23.5');
  expect([scalars.map(({ name }) => name), unknown.map(({ oid }) => oid)]).toEqual([['unitTemperature'], [UNCOVERED]]);
  expect(filter.apply('1500 down(2)').tables[0].rows.map(({ instance }) => instance)).toEqual(['2']);
});

test('a reading comes before the text that names it', async () => {
  const sensor = [8, 9, 1, 533].map((number, at) => `1.3.6.1.2.1.99.1.1.1.${at + 1}.7|2|${number}`);
  const device = await filterOf(['1.3.6.1.2.1.47.1.1.1.1.7.7|4|Inlet', ...sensor].join('\n'));
  expect(
    device
      .apply('inlet')
      .matches.slice(0, 2)
      .map(({ name }) => name),
  ).toEqual(['entPhySensorValue', 'entPhysicalName']);
});

test('a trap passes by its heading and its variables', async () => {
  const trap = (host, state) =>
    `2024-03-01 10:00:00 ${host} [UDP: [192.0.2.1]:5000->[192.0.2.9]:162]:\n.1.3.6.1.6.3.1.1.4.1.0 = OID: .1.3.6.1.6.3.1.1.5.3\t.1.3.6.1.2.1.2.2.1.8.3 = INTEGER: ${state}\n`;
  const log = await filterOf(trap('edge', 2) + trap('edge', 3) + trap('core', 3));
  expect(log.apply('edge testing(3)').traps.map(({ number }) => number)).toEqual([2]);
});
