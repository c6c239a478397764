import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { walkTableCsv } from '../../src/export/walk';
import { parse } from 'yaml';
import { toCsv, toJson, toLogstash, toYaml } from '../../src/index';
import { LAB_FILES, SEEDED, read, readAll } from '../support/compile.js';
import { mib } from '../support/mibs.js';

const [lab] = await readAll(LAB_FILES);
const rowsOf = (module) => Papa.parse(toCsv(module), { header: true, skipEmptyLines: true }).data;
const described = (description) => ({ ...lab, objects: [{ ...lab.objects[0], description }] });

test('the CSV has a byte-order mark and the agreed columns', () => {
  expect(toCsv(lab).split('\r\n')[0]).toBe(
    '\ufeffObject Name,OID,Type,Access,Info,Module,Kind,Status,Base Type,Values,Range,Units,Default,Index',
  );
  const row = (name) => rowsOf(lab).find((each) => each['Object Name'] === name);
  expect(row('labFanState')).toMatchObject({
    Type: 'LabState',
    'Base Type': 'INTEGER',
    Values: 'ok(1); slow(2); failed(3)',
    Module: 'LAB-MIB',
  });
  expect(row('labFanEntry').Index).toBe('labFanSlot; IMPLIED labFanName');
  expect(row('labInlet').Range).toBe("'-1000..2000");
});

test.each(['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', '=two\nlines'])('%j cannot run as a formula', (text) => {
  expect(rowsOf(described(text))[0].Info).toBe(`'${text}`);
});

test('the YAML is the JSON’s data to parsers of both YAML versions, whatever the text', () => {
  const tricky = fc.constantFrom(
    'no',
    'on',
    '1.3',
    '0.0',
    '1:30',
    '2024-01-01',
    '~',
    '0o7',
    '1_000',
    ' a\n  b\n',
    '<<',
  );
  fc.assert(
    fc.property(fc.oneof(tricky, fc.string({ unit: 'grapheme' })), fc.constantFrom('1.1', '1.2'), (text, version) => {
      const module = { ...described(text), types: [], imports: [] };
      expect(parse(toYaml(module), { version })).toEqual(JSON.parse(toJson(module)));
    }),
    SEEDED,
  );
  expect(parse(toYaml(lab))).toEqual(JSON.parse(toJson(lab)));
});

test('the Logstash map has strings only, and no object without an OID', async () => {
  const module = await read(mib('null OBJECT IDENTIFIER ::= { 0 0 }\nlost OBJECT IDENTIFIER ::= { gone 1 }'));
  expect([...parse(toLogstash(module), { mapAsMap: true })]).toEqual([
    ['null', '0.0'],
    ['test', '1.3.6.1.4.1.32473.99'],
  ]);
});

test('a table’s CSV keeps its columns, and adds the real values of those that need it', () => {
  const cell = (text, scaled, aside) => ({ text, scaled, amount: { aside, about: 'By its UNITS.' } });
  const csv = walkTableCsv({
    index: [],
    columns: [{ name: 'heat' }, { name: 'speed' }],
    rows: [{ instance: '1', cells: [cell('235', '23.5 °C', '235'), cell('900 rpm', '900 rpm')] }],
  });
  expect(csv.trim().split(/\r?\n/)).toEqual([
    'Instance,heat,speed,heat scaled,heat scaling',
    '1,235,900 rpm,23.5 °C,By its UNITS.',
  ]);
});
