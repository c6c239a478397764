// What a recommended config takes and leaves, and how it gets to real units. trials/recommended runs it in the real programs.
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { writeConfig } from '../../src/monitoring/config';
import { Observations } from '../../src/monitoring/observations';
import { offersOf } from '../../src/monitoring/offers';
import { labAtlas } from '../support/compile.js';
import { SWITCH_MIB, switchRecording } from '../support/made-up-switch.js';
import { readersOf } from '../support/walks.js';

const atlas = await labAtlas({ 'RACK-SWITCH-MIB': SWITCH_MIB });
const walk = await readersOf(atlas).read(switchRecording());
const write = (target, request) => writeConfig(atlas, target, { objects: [], walk, recommended: true, ...request });
const metricNames = async (request) =>
  Object.values(parse((await write('prometheus', request)).text).modules)[0].metrics.map(({ name }) => name);
const templateOf = async (request) => parse((await write('zabbix', request)).text).zabbix_export.templates[0];
const template = await templateOf();
const item = (key) =>
  [...template.items, ...template.discovery_rules.flatMap((rule) => rule.item_prototypes)].find(
    (each) => each.key === key,
  );

test('it takes identity, health and interfaces, and no protocol counter, limit or 32-bit twin', async () => {
  const names = await metricNames();
  expect(names).toEqual(
    expect.arrayContaining([
      'sysUpTime',
      'rackTemperature',
      'supplyStatus',
      'ifHCInOctets',
      'ifInErrors',
      'ifOperStatus',
    ]),
  );
  const unwanted = ['icmpInMsgs', 'snmpInPkts', 'rackTemperatureLimit', 'ifInOctets'];
  expect(names.filter((name) => unwanted.includes(name))).toEqual([]);
  expect(await metricNames({ recommended: false })).toEqual(expect.arrayContaining(unwanted.slice(1)));
});

test('an object that is named is taken, whatever is recommended', async () => {
  expect(await metricNames({ objects: ['snmpInPkts'] })).toEqual(['snmpInPkts']);
});

test('without a walk, it takes the commonly polled, or else what is defined as a reading or a state', async () => {
  const { leftOut, objects } = await write('zabbix', { objects: ['IF-MIB', 'icmp'], walk: undefined });
  expect(objects).toBe(9);
  expect(leftOut).toEqual([{ name: 'icmp', reason: 'none of its objects is recommended' }]);
  const names = await metricNames({ objects: ['RACK-SWITCH-MIB'], walk: undefined });
  expect(names).toEqual(expect.arrayContaining(['rackTemperature', 'supplyStatus', 'supplyVoltage']));
  expect(names).not.toContain('rackTemperatureLimit');
});

test('the offers have values in the units of their names, and mark what may be a secret', async () => {
  const records = [
    '1.3.6.1.2.1.31.1.1.1.6.1|70|5000',
    '1.3.6.1.2.1.31.1.1.1.15.1|66|1000',
    '1.3.6.1.4.1.32473.88.6.0|4|x',
  ];
  const offers = offersOf(new Observations(await readersOf(atlas).read(records.join('\n'))));
  expect(offers.map(({ words, value, mayHoldSecret }) => [words, value, mayHoldSecret])).toEqual([
    ['Bits received', 'counter at 5000', false],
    ['Speed', '1 Gbit/s', false],
    ['Community', 'x', true],
  ]);
});

test('it is named after the product, unless it is given a name', async () => {
  expect((await write('zabbix')).name).toMatch(/RS-24$/);
  expect((await write('zabbix', { name: 'Mine' })).name).toBe('Mine');
});

test('Zabbix stores real units, and discards a reserved number unless it is also an everyday reading', () => {
  const { units, preprocessing } = item('rackTemperature');
  expect(units).toBe('°C');
  expect(preprocessing.map(({ parameters }) => parameters[0])).toEqual(['^(?:-999)$', '0.1']);
  expect(item('rackMemoryUsed.percent')).toMatchObject({ type: 'CALCULATED', units: '%' });
});

test('a status has a trigger for its failure, and no number has one', () => {
  const [trigger, ...others] = item('supplyStatus[{#SNMPINDEX}]').trigger_prototypes;
  expect(others).toEqual([]);
  expect(trigger.expression).toMatch(/supplyStatus\[\{#SNMPINDEX\}\]\)=2$/);
  expect(item('rackTemperature').triggers).toBeUndefined();
});

test('loopbacks are not discovered, by filters that Zabbix has room for however many they are', async () => {
  const rows = Array.from({ length: 1500 }, (_, at) => 10_000 + at);
  const records = [
    ...rows.map((row) => `1.3.6.1.2.1.2.2.1.3.${row}|2|${row === 10_007 ? 6 : 24}`),
    ...rows.map((row) => `1.3.6.1.2.1.2.2.1.8.${row}|2|1`),
  ];
  const [{ filter }] = (await templateOf({ walk: await readersOf(atlas).read(records.join('\n')) })).discovery_rules;
  expect(Math.max(...filter.conditions.map(({ value }) => value.length))).toBeLessThanOrEqual(255);
  expect(new Set(filter.conditions.map(({ formulaid }) => /^[A-Z]+$/.exec(formulaid)[0])).size).toBe(
    filter.conditions.length,
  );
  expect(rows.filter((row) => filter.conditions.every(({ value }) => !new RegExp(value).test(row)))).toEqual([10_007]);
});

test("Prometheus's rules have the same units and alerts", async () => {
  const rules = parse((await write('prometheus-rules')).text).groups.flatMap((group) => group.rules);
  expect(rules).toContainEqual({ record: 'snmp:supplyVoltage:volts', expr: 'supplyVoltage / 1000' });
  expect(rules.flatMap(({ alert }) => alert ?? [])).toEqual(['SupplyStatusFailed']);
});
