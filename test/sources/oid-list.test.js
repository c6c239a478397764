import { expect, test } from 'vitest';
import { compile } from '../../src/compiler/compile';
import { moduleCsv } from '../../src/export/csv';
import { LAB_FILES, read, readAll } from '../support/compile.js';
import { mib } from '../support/mibs.js';

test.each([
  ['commas', 'Object Name,OID,Type\nfan,1.3.6.1.4.1.32473.1,Gauge32\n'],
  ['semicolons and a title', 'Fans, 2024\r\n\r\nNAME;oid;SYNTAX\r\nfan;.1.3.6.1.4.1.32473.1;Gauge32\r\n;;\r\n'],
  ['tabs, in another order', 'Object Identifier\tData Type\tName\r iso.3.6.1.4.1.32473.1 \tGauge32\t"fan"'],
  ['Excel’s hint and guard', 'sep=;\nName;OID;Type\nfan;="1.3.6.1.4.1.32473.1";Gauge32'],
])('a list with %s', async (_, text) => {
  expect(await read(text, 'FAN-MIB.csv')).toMatchObject({
    module: 'FAN-MIB',
    oidList: true,
    objects: [{ name: 'fan', oid: '1.3.6.1.4.1.32473.1', kind: 'scalar', syntax: { base: 'Gauge32' } }],
    diagnostics: [],
  });
});

test('a bad row is reported at its line, and stays without an OID', async () => {
  const module = await read('Name,OID\r\na,1.3.1\r\nb,"1,31E+09"\r\nc,1.3.2\r\n');
  expect(module.diagnostics).toMatchObject([{ code: 'bad-row', line: 3 }]);
  expect(module.objects.map(({ oid }) => oid)).toEqual(['1.3.1', '1.3.2', null]);
});

test('tables are found without a Kind column', async () => {
  const module = await read('Name,OID\nfanTable,1.3.1\nfanEntry,1.3.1.1\nfanSpeed,1.3.1.1.2');
  expect(module.objects.map(({ kind }) => kind)).toEqual(['table', 'row', 'column']);
});

test('the CSV export reads back as it was written', async () => {
  const [lab] = await readAll(LAB_FILES);
  const list = await read(moduleCsv(lab), 'any.csv');
  expect(list.module).toBe('LAB-MIB');
  expect(moduleCsv(list)).toBe(moduleCsv(lab));
});

test('MIB text replaces a list of the same name', async () => {
  const modules = await readAll({ 'TEST-MIB.csv': 'Name,OID\nlisted,1.3.1', text: mib('') });
  expect(modules.map(({ objects }) => objects[0].name)).toEqual(['test']);
});

test('a list in another code page is not garbled silently', async () => {
  const module = await read(Buffer.from('Name,OID,Info\nfan,1.3.1,\xc2\xe5\xed\xf2\xe8\xeb', 'latin1'));
  expect(module.diagnostics).toMatchObject([{ code: 'unknown-encoding', line: 2 }]);
});

test.each([
  ['Name,OID\n', 'no row with both'],
  ['Name,Type\nfan,INTEGER', 'needs both a Name and an OID column'],
])('%j is passed over with its cause', async (content, cause) => {
  expect((await compile([{ path: 'a.csv', content }])).passedOver[0].reason).toContain(cause);
});
