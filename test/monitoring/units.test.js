// A series keeps its scale, and its help says how to get the real value. Numbers sent as text are numbers.
import { readFileSync } from 'node:fs';
import { parse as parseToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { writeConfig } from '../../src/monitoring/config';
import { labAtlas } from '../support/compile.js';
import { readersOf } from '../support/walks.js';

const ROOT = '1.3.6.1.4.1.32473.77';
const object = (name, syntax, at, description = '', more = '') =>
  `${name} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS read-only STATUS current DESCRIPTION "${description}" ${more} ::= { ${at} }`;
const atlas = await labAtlas({
  'HOST-RESOURCES-MIB.csv': readFileSync(new URL('../../mibs/ietf/HOST-RESOURCES-MIB.csv', import.meta.url)),
  'METER-MIB': `METER-MIB DEFINITIONS ::= BEGIN
    IMPORTS OBJECT-TYPE, Integer32, enterprises FROM SNMPv2-SMI TEXTUAL-CONVENTION, DisplayString FROM SNMPv2-TC;
    meter OBJECT IDENTIFIER ::= { enterprises 32473 77 }
    Tenths ::= TEXTUAL-CONVENTION DISPLAY-HINT "d-1" STATUS current DESCRIPTION "" SYNTAX Integer32
    ${object('meterLoad', 'Integer32 UNITS "percent"', 'meter 1', 'The load, in tenths of percent. It is -1 if unknown.')}
    ${object('meterVoltage', 'Tenths UNITS "0.1 V"', 'meter 2', 'The supply.')}
    ${object('meterTemperature', 'Integer32', 'meter 3', 'The heat, in degrees Celsius.')}
    ${object('probeTable', 'SEQUENCE OF Row', 'meter 9')}
    ${object('probeEntry', 'Row', 'probeTable 1', '', 'INDEX { probeIndex }')}
    ${object('probeIndex', 'Integer32', 'probeEntry 1')}
    ${['Reading', 'Serial', 'Descr', 'ID'].map((name, at) => object(`probe${name}`, 'DisplayString', `probeEntry ${at + 2}`)).join('\n')}
    END`,
});
const { read } = readersOf(atlas);
const config = async (target, name, ...records) => {
  const walk = records.length > 0 ? await read(records.join('\n')) : undefined;
  return (await writeConfig(atlas, target, { objects: [name], walk })).text;
};
const module = async (...args) => Object.values(parseYaml(await config(...args)).modules)[0];
const metric = async (...args) => (await module('prometheus', ...args)).metrics[0];
const item = async (...args) => {
  const [template] = parseYaml(await config('zabbix', ...args)).zabbix_export.templates;
  return template.items?.[0] ?? template.discovery_rules[0].item_prototypes[0];
};
const column = (at, ...texts) => texts.map((text, row) => `${ROOT}.9.1.${at}.${row + 1}|4|${text}`);

test('a factor that only the description states is said, and not applied', async () => {
  const note = 'in tenths of a percent: divide by 10 for %; -1 is not a reading';
  expect((await metric('meterLoad')).help).toContain(note);
  const stored = await item('meterLoad');
  expect(stored).toMatchObject({ description: expect.stringContaining(note), units: '!tenths of a percent' });
  expect(stored.preprocessing).toBeUndefined();
  const telegraf = await config('telegraf', 'meterLoad');
  expect(telegraf).toContain(note);
  expect(telegraf).not.toContain('conversion');
});

test("a DISPLAY-HINT's decimals stay applied, and are not asked for twice", async () => {
  expect((await metric('meterVoltage')).help).toContain('divide by 10 for V');
  expect(await item('meterVoltage')).toMatchObject({
    units: '!V',
    description: expect.stringContaining('in V, as converted'),
    preprocessing: [{ type: 'MULTIPLIER', parameters: ['0.1'] }],
  });
});

test('a scale that the device contradicts is not passed on', async () => {
  expect((await item('meterTemperature', `${ROOT}.3.0|2|21`)).units).toBe('°C');
  const absurd = await item('meterTemperature', `${ROOT}.3.0|2|18500`);
  expect(absurd.units).toBeUndefined();
  expect(absurd.description).toContain('its scale is not known');
});

test('a scale that differs by row is given for the rows of the walk', async () => {
  expect((await metric('hrStorageUsed')).help).toContain('depend on hrStorageAllocationUnits');
  const records = ['4.1|2|1024', '4.2|2|4096', '6.1|2|7', '6.2|2|9'].map((each) => `1.3.6.1.2.1.25.2.3.1.${each}`);
  expect((await metric('hrStorageUsed', ...records)).help).toMatch(/at 1 .*multiply by 1024 for B; at 2 .*by 4096/);
});

test('every target takes the number out of a text', async () => {
  const records = column(2, '53 C', '-3.5 C', 'N/A');
  const { regex_extracts } = await metric('probeReading', ...records);
  const [{ regex }] = regex_extracts[''];
  const numbers = ['53 C', ' -3.5C\0', '2.1E+01 C', '90 C high alarm', 'N/A', '127 F'].map(
    (text) => new RegExp(regex).exec(text)?.[1],
  );
  expect(numbers).toEqual(['53', '-3.5', '2.1E+01', '90', undefined, undefined]);
  expect((await module('prometheus-generator', 'probeReading', ...records)).overrides.probeReading).toEqual({
    type: 'DisplayString',
    regex_extracts,
  });
  expect(await item('probeReading', ...records)).toMatchObject({
    value_type: 'FLOAT',
    units: '°C',
    preprocessing: [{ type: 'REGEX', parameters: [regex, '\\1'], error_handler: 'DISCARD_VALUE' }],
  });
  const { inputs, processors } = parseToml(await config('telegraf', 'probeReading', ...records));
  expect(inputs.snmp[0].table[0].field).toEqual([{ name: 'probeReading', oid: `.${ROOT}.9.1.2` }]);
  expect(processors.regex[0].fields).toMatchObject([{ key: 'probeReading', result_key: 'probeReading_value' }]);
  expect(processors.converter[0].fields.float).toEqual(['probeReading_value']);
});

test.each([
  ['probeReading', []],
  ['probeReading', column(2, '53', 'open')],
  ['probeReading', column(2, '900 MB', '1.2 GB')],
  ['probeReading', column(2, '0042')],
  ['probeReading', column(2, '4E2310017813')],
  ['probeReading', column(2, '5 Secs (96%) 60 Secs (54%)')],
  ['probeSerial', column(3, '1234', '5678')],
])('%s stays text with the walk %j', async (name, records) => {
  expect((await item(name, ...records)).value_type).toBe('CHAR');
});

test('a label that tells the rows apart is added to the one that the MIB calls a name', async () => {
  const labels = async (...records) =>
    (await metric('probeReading', ...column(2, '1', '2'), ...records)).lookups.map(({ labelname }) => labelname);
  const ids = column(5, 'left', 'right');
  expect(await labels(...column(4, 'probe', 'probe'), ...ids)).toEqual(['probeID', 'probeDescr']);
  expect(await labels(...column(4, 'intake', 'exhaust'), ...ids)).toEqual(['probeDescr']);
});
