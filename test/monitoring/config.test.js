import { parse as parseToml } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { writeConfig } from '../../src/monitoring/config';
import { Observations } from '../../src/monitoring/observations';
import { TARGET_NAMES } from '../../src/monitoring/targets';
import { labAtlas } from '../support/compile.js';
import { AWKWARD, AWKWARD_MIB } from '../support/mibs.js';
import { readersOf } from '../support/walks.js';

const atlas = await labAtlas({ 'AWKWARD-MIB': AWKWARD_MIB });
const { read } = readersOf(atlas);
const LAB = '1.3.6.1.4.1.32473.1.1.1';
const IF = '1.3.6.1.2.1.2.2.1';

const config = async (target, objects, ...records) =>
  writeConfig(atlas, target, { objects, walk: records.length > 0 ? await read(records.join('\n')) : undefined });
const exporter = async (...args) => Object.values(parseYaml((await config('prometheus', ...args)).text).modules)[0];
const template = async (...args) => parseYaml((await config('zabbix', ...args)).text).zabbix_export.templates[0];
const named = (list, name) => list.find((each) => each.name === name);

describe('a selection', () => {
  test.each(TARGET_NAMES)('gives the same bytes in any order and spelling: %s', async (target) => {
    const { text } = await config(target, ['IF-MIB::ifXTable', 'sysUpTime']);
    expect(text).toContain(target === 'prometheus-rules' ? 'sysUpTime / 100' : '1.3.6.1.2.1.1.3');
    expect((await config(target, ['.1.3.6.1.2.1.1.3.0', 'ifHCInOctets', 'ifXEntry'])).text).toBe(text);
  });

  test('with a walk has only what the device answered, and lists the rest', async () => {
    const records = [`${IF}.2.1|4|eth0`, `${IF}.10.1|65|5`, '1.3.6.1.2.1.1.5.0|4|lab-1', '1.3.6.1.4.1.32473.9.1|2|1'];
    const all = await config('prometheus', [], ...records);
    expect(all).toMatchObject({ objects: 3, leftOut: [{ name: '1.3.6.1.4.1.32473.9' }] });
    expect(all.text).not.toMatch(/lab-1|eth0/);
    expect(
      (await config('prometheus', new Observations(await read(records.join('\n'))).names(), ...records)).text,
    ).toBe(all.text);
    const some = await config('prometheus', ['ifTable'], ...records);
    expect(some.objects).toBe(2);
    expect(named(some.leftOut, 'IF-MIB::ifOutOctets').reason).toBe('the device did not answer it');
  });

  test('says what it does not know, cannot read, or should not poll', async () => {
    const { unknown, leftOut } = await config('prometheus', ['noSuchThing', 'labPeerAddress', 'AWKWARD-MIB']);
    expect(unknown).toEqual([{ name: 'noSuchThing', reason: 'no known module defines noSuchThing' }]);
    expect(leftOut.map(({ reason }) => reason)).toEqual([
      expect.stringContaining('cannot be read'),
      expect.stringContaining('secret'),
      expect.stringContaining('notifications'),
    ]);
  });
});

describe('prometheus', () => {
  test('gets scalars and single rows, and walks tables and their lookups', async () => {
    const { get, walk, metrics } = await exporter(['sysUpTime', 'ifInOctets', 'ifOperStatus', 'ifOutOctets.7']);
    expect(get).toEqual(['1.3.6.1.2.1.1.3.0', `${IF}.16.7`]);
    expect(walk).toEqual([`${IF}.2`, `${IF}.8`, `${IF}.10`, '1.3.6.1.2.1.31.1.1.1.1']);
    expect(named(metrics, 'ifOperStatus')).toMatchObject({ type: 'EnumAsStateSet', enum_values: { 1: 'up' } });
    expect(named(metrics, 'ifInOctets')).toMatchObject({
      type: 'counter',
      indexes: [{ labelname: 'ifIndex', type: 'gauge' }],
      lookups: [{ labels: ['ifIndex'], labelname: 'ifName' }, { labelname: 'ifDescr' }],
    });
  });

  test('knows IMPLIED strings, and an address with its type', async () => {
    const { metrics } = await exporter(['labFanState', 'labPeerMac']);
    expect(metrics.map(({ indexes }) => indexes.at(-1))).toEqual([
      { labelname: 'labFanName', type: 'DisplayString', implied: true },
      { labelname: 'labPeerAddress', type: 'InetAddress' },
    ]);
  });

  test.each([
    [
      'an address with no length',
      [`${LAB}.5.1.3.4.1.192.0.2.7|4x|00005e005301`],
      { indexes: [{}, { type: 'InetAddressMissingSize' }] },
    ],
    ['an index that is not UTF-8', [`${LAB}.3.1.4.1.200|2|1`], { indexes: [{}, { type: 'OctetString' }] }],
    [
      'an arc too many',
      [`${IF}.10.1.1|65|1`, `${IF}.10.1.2|65|1`],
      { indexes: [{ labelname: 'index1' }, { labelname: 'index2' }] },
    ],
    ['text that is not UTF-8', [`${IF}.2.1|4x|e4f6`], { type: 'OctetString' }],
    ['text for a number', [`${LAB}.1.0|4|21 C`], { type: 'DisplayString' }],
  ])('follows a device that sends %s', async (_, records, metric) => {
    expect((await exporter([], ...records)).metrics).toMatchObject([metric]);
    expect((await config('prometheus', [], ...records)).adapted).toHaveLength(1);
  });

  test('names are legal and distinct, and an enumeration’s keys are numbers', async () => {
    const { text } = await config('prometheus', ['AWKWARD-MIB']);
    expect(Object.values(parseYaml(text).modules)[0].metrics.map(({ name }) => name)).toEqual([
      'fan_speed',
      'fan_speed_2',
      'awkwardMode',
    ]);
    expect(text).toMatch(/^ +-1: /m);
  });
});

describe('zabbix', () => {
  test('has rates, value maps and traps, with UUIDs that stay', async () => {
    const own = await template(['ifInOctets', 'ifOperStatus', 'labInlet', 'linkDown']);
    const [rule] = own.discovery_rules;
    expect(rule.snmp_oid).toBe(`discovery[{#SNMPVALUE},${IF}.8,{#IFNAME},1.3.6.1.2.1.31.1.1.1.1]`);
    expect(rule.item_prototypes).toMatchObject([
      { key: 'ifOperStatus[{#SNMPINDEX}]', valuemap: { name: own.valuemaps[0].name } },
      { units: 'bps', preprocessing: [{ type: 'CHANGE_PER_SECOND' }, { parameters: ['8'] }] },
    ]);
    expect(own.items).toMatchObject([
      { value_type: 'FLOAT', preprocessing: [{ parameters: ['0.1'] }] },
      { type: 'SNMP_TRAP' },
    ]);
    const pattern = new RegExp(/"(.*)"/.exec(own.items[1].key)[1]);
    expect(
      ['iso.3.6.1.6.3.1.1.5.3', 'IF-MIB::linkDown\n', '.1.3.6.1.6.3.1.1.5.31'].map((text) => pattern.test(text)),
    ).toEqual([true, true, false]);
    expect(own.uuid).toMatch(/^[\da-f]{12}4[\da-f]{3}[89ab][\da-f]{15}$/);
    expect((await template(['labInlet'])).items[0].uuid).toBe(own.items[0].uuid);
  });

  test('columns with other rows get another rule', async () => {
    const { discovery_rules: rules } = await template([], `${IF}.10.1|65|1`, `${IF}.10.2|65|1`, `${IF}.16.2|65|1`);
    expect(rules.map((rule) => rule.snmp_oid)).toEqual([10, 16].map((arc) => `discovery[{#SNMPVALUE},${IF}.${arc}]`));
  });

  test('a MIB’s macros stay text, and its long labels fit', async () => {
    const { items, valuemaps } = await template(['AWKWARD-MIB']);
    expect(items[0].description).toMatch(/^It's "fast": \{ \$SECRET\} \{ #ROW\} \$\{ HOME\} \\ # x\n+\[y\]$/);
    expect(valuemaps[0].mappings.map(({ value, newvalue }) => [value, newvalue.length])).toEqual([
      ['-1', 3],
      ['2', 64],
    ]);
  });
});

test('telegraf’s file is TOML with a name and an OID for each field, and none for a table', async () => {
  const { text } = await config('telegraf', ['AWKWARD-MIB', 'labInlet', 'ifPhysAddress', 'ifOperStatus']);
  const { inputs, processors } = parseToml(text);
  const [{ field, table }] = inputs.snmp;
  expect(field.slice(0, 2)).toEqual([
    { name: 'labInlet', oid: `.${LAB}.1.0`, conversion: 'float(1)' },
    { name: 'fan_speed', oid: `.${AWKWARD}.1.0` },
  ]);
  expect(table).toEqual([
    {
      name: 'ifTable',
      index_as_tag: true,
      field: [
        { name: 'ifName', oid: '.1.3.6.1.2.1.31.1.1.1.1', is_tag: true },
        { name: 'ifDescr', oid: `.${IF}.2`, is_tag: true },
        { name: 'ifPhysAddress', oid: `.${IF}.6`, conversion: 'hex' },
        { name: 'ifOperStatus', oid: `.${IF}.8` },
      ],
    },
  ]);
  expect(processors.enum[1]).toMatchObject({ namepass: ['ifTable'], mapping: [{ value_mappings: { 2: 'down' } }] });
  expect(text).not.toContain('${');
});
