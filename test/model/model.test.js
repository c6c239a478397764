import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CODES } from '../../src/model/diagnostic';
import { compareOids, isBelow, parseOid } from '../../src/model/oid';
import { safeFileName, safePath } from '../../src/model/paths';
import { firstSentence } from '../../src/model/text';
import { SEEDED } from '../support/compile.js';

test('OIDs sort by the numbers of their arcs', () => {
  const arcs = fc.array(fc.oneof(fc.nat(12), fc.nat(2 ** 32 - 1)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(arcs, arcs, (a, b) => {
      const at = a.findIndex((arc, place) => arc !== b[place]);
      const expected = at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at];
      expect(Math.sign(compareOids(a.join('.'), b.join('.')))).toBe(Math.sign(expected));
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});

test.each([
  ['.1.3.6', '1.3.6'],
  ['iso.3.06.', '1.3.6'],
  ['3.1', undefined],
  ['1..3', undefined],
  ['1.4294967296', undefined],
  ['1'.concat('.1'.repeat(128)), undefined],
])('parseOid(%s)', (text, oid) => expect(parseOid(text)).toBe(oid));

test('1.30 is not below 1.3', () => expect([isBelow('1.30', '1.3'), isBelow('1.3.0', '1.3')]).toEqual([false, true]));

test('no name leaves its folder', () => {
  fc.assert(
    fc.property(fc.string(), (text) => void expect(safeFileName(text)).toMatch(/^[^./\\-][^/\\:]*$/)),
    SEEDED,
  );
  expect(safeFileName('CON')).toBe('_CON');
  expect(safePath('C:\\..\\a/../b')).toBe('a/b');
});

test('a first sentence does not end at an abbreviation', () => {
  expect(firstSentence('A port, e.g. Eth0,\n of it. More.')).toBe('A port, e.g. Eth0, of it.');
});

test('the docs list every diagnostic code, with its severity', () => {
  const rows = [...readFileSync('docs/diagnostics.md', 'utf8').matchAll(/^\| `([a-z-]+)` +\| (error|warning)/gm)];
  const severities = Object.entries(CODES).map(([code, [severity]]) => [code, severity]);
  expect(Object.fromEntries(rows.map(([, code, severity]) => [code, severity]))).toEqual(
    Object.fromEntries(severities),
  );
});
