import { describe, expect, test } from 'vitest';
import { diffModules } from '../../src/diff/diff';
import { piecesOf } from '../../src/diff/wording';
import { LAB_FILES, read, readAll } from '../support/compile.js';
import { fixture, mib, scalar } from '../support/mibs.js';

const one = (options, value = 'test 1') => read(mib(scalar('a', value, options)));
const levels = (list) => ({ syntax: `INTEGER { ${list} }` });

test.each([
  ['another base type', {}, { syntax: 'OCTET STRING' }, true],
  ['the same type on the wire', {}, { syntax: 'INTEGER' }, false],
  ['a removed value', levels('a(1), b(2)'), levels('a(1)'), true],
  ['swapped values', levels('a(1), b(2)'), levels('a(2), b(1)'), true],
  ['an added value', levels('a(1)'), levels('a(1), b(2)'), false],
  ['narrower access', { access: 'read-write' }, {}, true],
  ['wider access', {}, { access: 'read-write' }, false],
  ['a new status', {}, { status: 'deprecated' }, false],
])('%s', async (_, before, after, breaking) => {
  expect(diffModules(await one(before), await one(after)).objects.changed).toMatchObject([{ name: 'a', breaking }]);
});

test('a moved object breaks, with or without its parent at hand', async () => {
  expect(diffModules(await one(), await one({}, 'test 2')).objects.changed[0].fields).toEqual([
    { field: 'oid', from: '1.3.6.1.4.1.32473.99.1', to: '1.3.6.1.4.1.32473.99.2', breaking: true },
  ]);
  expect(diffModules(await one({}, 'gone 1'), await one({}, 'gone 2')).objects.changed[0].breaking).toBe(true);
});

test('another index breaks', async () => {
  const text = fixture('lab/LAB-MIB');
  const { changed } = diffModules(await read(text), await read(text.replace('IMPLIED ', ''))).objects;
  expect(changed).toMatchObject([{ name: 'labFanEntry', breaking: true, fields: [{ field: 'index' }] }]);
});

test('objects and types are listed apart, and descriptions differ by the word', async () => {
  const [newer, older] = await readAll(LAB_FILES);
  const { objects, types } = diffModules(older, newer);
  expect([objects.removed, types.added]).toEqual([['labHumidity'], ['LabFanEntry', 'LabPortEntry', 'LabPeerEntry']]);
  expect(objects.changed.map(({ name }) => name)).toEqual(['labInlet']);
  expect(piecesOf(objects.changed[0].fields.at(-1)).filter(({ change }) => change)).toEqual([
    { text: 'warmth', change: 'removed' },
    { text: 'temperature', change: 'added' },
  ]);
});

describe('an index object that changes its size', () => {
  const key = (size) => scalar('key', 'keys 1', { syntax: `OCTET STRING (SIZE (${size}))` });
  const row = scalar('entry', 'test 1', { syntax: 'Entry' }).replace('::=', 'INDEX { key } ::=');
  const table = `Entry ::= SEQUENCE { a Integer32 }\n${row}`;
  const together = (size) => read(mib(`keys OBJECT IDENTIFIER ::= { test 2 }\n${key(size)}${table}`));
  const apart = async (size) =>
    (
      await readAll({
        a: mib(table, { name: 'A-MIB', imports: 'key FROM KEY-MIB' }),
        b: mib(key(size), { name: 'KEY-MIB', root: 'keys', arc: 7 }),
      })
    )[0];
  const rowChange = async (module, from, to) =>
    diffModules(await module(from), await module(to)).objects.changed.find(({ name }) => name === 'entry');

  test.each([together, apart])('breaks when the instance gains a length arc (%#)', async (module) => {
    expect((await rowChange(module, '4', '1..8')).fields).toEqual([
      { field: 'instance', from: '<key: 4 arcs>', to: '<length>.<key…>', breaking: true },
    ]);
  });

  test('breaks when a fixed size changes, and not when a variable one does', async () => {
    expect((await rowChange(together, '4', '6')).breaking).toBe(true);
    expect(await rowChange(together, '1..4', '1..8')).toBeUndefined();
  });
});

test("a removed product's identifier breaks nothing, and a removed scalar does", async () => {
  const before = await read(mib(`product OBJECT IDENTIFIER ::= { test 2 }\n${scalar('a', 'test 1')}`));
  expect(diffModules(before, await read(mib(''))).objects).toMatchObject({
    removed: ['a', 'product'],
    removedBreaking: ['a'],
  });
});
