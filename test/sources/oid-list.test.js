import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/compiler/compile';
import { moduleCsv } from '../../src/export/csv';
import { encodingOf } from '../../src/model/index-encoding';
import { ResolvedModule } from '../../src/model/resolved-module';
import { LAB_FILES, read, readAll } from '../support/compile.js';
import { ROOT, filesIn, mib, scalar } from '../support/mibs.js';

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
  const module = await read(Buffer.from('Name,OID,Info\nfan,1.3.1,\xe1\xc8\xe5\xfa\xff', 'latin1'));
  expect(module.diagnostics).toMatchObject([{ code: 'unknown-encoding', line: 2 }]);
});

test.each([
  ['Name,OID\n', 'no row with both'],
  ['Name,Type\nfan,INTEGER', 'needs both a Name and an OID column'],
])('%j is passed over with its cause', async (content, cause) => {
  expect((await compile([{ path: 'a.csv', content }])).passedOver[0].reason).toContain(cause);
});

describe('types, hints, AUGMENTS and names from other modules', async () => {
  const headings = 'Name,OID,Type,Kind,Values,Range,Hint,Index,Augments';
  const base = `${headings}
Tenths,,Integer32,type,,0..1000,d-1,,
Mode,,INTEGER,type,on(1); off(2),,,,
slotEntry,1.3.9.1.1,,row,,,,IF-MIB::ifIndex; IMPLIED slotName,
slotName,1.3.9.1.1.1,SNMPv2-TC::DisplayString,column,,SIZE (1..8),,,
slots,1.3.9.2,,node,,,,,`;
  // It has a type and an object of its own with the names that it takes from the other.
  const more = `${headings}
Tenths,,OCTET STRING,type,,,,,
slotEntry,1.3.8.2.1,,row,,,,,BASE-MIB::slotEntry
heat,1.3.8.2.1.1,BASE-MIB::Tenths,column,,,,,`;
  const text = mib(scalar('mode', 'slots 1', { syntax: 'Mode' }) + scalar('late', 'newer 1'), {
    imports: 'slots, Mode, newer FROM BASE-MIB',
  });
  const [baseList, moreList, importer] = await readAll({ 'BASE-MIB.csv': base, 'MORE-MIB.csv': more, text });

  test('are read', () => {
    expect(baseList.types[0].syntax).toMatchObject({
      base: 'Integer32',
      displayHint: 'd-1',
      ranges: [{ max: '1000' }],
    });
    expect(moreList.get('heat').syntax).toMatchObject({
      type: 'Tenths',
      module: 'BASE-MIB',
      base: 'Integer32',
      displayHint: 'd-1',
    });
    expect(moreList.get('slotEntry').index).toEqual([
      { name: 'ifIndex', module: 'IF-MIB', implied: false },
      { name: 'slotName', module: 'BASE-MIB', implied: true },
    ]);
  });

  test('serve MIB text as imports, and what a list lacks is not held against the module', () => {
    expect(importer.get('mode')).toMatchObject({
      oid: '1.3.9.2.1',
      syntax: { values: [{ name: 'on' }, { name: 'off' }] },
    });
    expect(importer.get('late').unresolved.needs).toBe('BASE-MIB');
    expect(importer.diagnostics).toMatchObject([
      {
        code: 'missing-parent-module',
        message: 'BASE-MIB is at hand only as an OID list, which lacks newer, so 1 object has no OID',
      },
    ]);
  });
});

test('every shipped list compiles without a fault, and every index in it can be read', async () => {
  const modules = await readAll(
    filesIn(join(ROOT, 'mibs')).filter(({ path }) => /^(ietf|iana|net-snmp)\/.*csv$/.test(path)),
  );
  expect([modules.length, modules.flatMap(({ diagnostics }) => diagnostics)]).toEqual([275, []]);
  const unreadable = modules.flatMap((module) =>
    module.objects.filter(
      (row) => row.kind === 'row' && !(row.index && ResolvedModule.of(module).indexOf(row).every(encodingOf)),
    ),
  );
  expect(unreadable.map(({ name }) => name)).toEqual([]);
});
