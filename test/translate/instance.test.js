import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instancePattern } from '../../src/model/index-encoding';
import { decodeInstance, encodeInstance } from '../../src/translate/instance';
import { SEEDED } from '../support/compile.js';

const column = (name, syntax, more) => ({
  name,
  implied: false,
  types: [name],
  syntax: { type: name, ...syntax },
  ...more,
});
const octets = { base: 'OCTET STRING' };
const sized = (size) => ({ ...octets, sizes: [{ min: String(size), max: String(size) }] });
const C = {
  number: column('number', { base: 'Integer32' }),
  type: column('InetAddressType', {
    base: 'INTEGER',
    values: [
      { name: 'ipv4', value: 1 },
      { name: 'dns', value: 16 },
    ],
  }),
  inet: column('InetAddress', octets),
  text: column('text', { ...octets, displayHint: '255a' }),
  implied: column('text', octets, { implied: true }),
  fixed: column('fixed', sized(3)),
  mac: column('MacAddress', { ...sized(6), displayHint: '1x:' }),
  ip: column('ip', { base: 'IpAddress' }),
  network: column('network', { base: 'NetworkAddress' }),
  oid: column('oid', { base: 'OBJECT IDENTIFIER' }),
};
const valuesOf = (columns, instance) => decodeInstance(columns, instance).index.map(({ value }) => value);

test.each([
  [[C.number, C.type, C.inet], '4.1.4.192.0.2.7', ['4', 'ipv4(1)', '192.0.2.7']],
  [[C.type, C.inet], '16.4.97.46.98.99', ['dns(16)', 'a.bc']],
  [[C.inet], '16.32.1.13.184.0.0.0.0.0.0.0.0.0.0.0.1', ['2001:db8::1']],
  [[C.inet], '8.192.0.2.7.0.0.0.3', ['192.0.2.7%3']],
  [[C.mac], '0.0.94.0.83.1', ['00:00:5e:00:53:01']],
  [[C.text, C.implied], '2.104.105.108.97.98', ['hi', 'lab']],
  [[C.text, C.fixed], '0.0.1.255', ['', '00:01:ff']],
  [[C.ip, C.network], '192.0.2.1.1.192.0.2.2', ['192.0.2.1', '192.0.2.2']],
  [[C.oid, C.number], '3.1.3.600.7', ['1.3.600', '7']],
])('%#: %j', (columns, instance, values) => {
  expect(valuesOf(columns, instance)).toEqual(values);
  expect(encodeInstance(columns, values)).toEqual({ instance });
});

test.each([
  [[C.number], '1.2', '.2 is left over after number'],
  [[C.number, C.text], '1', 'it ends before text'],
  [[C.text], '9.97', 'text needs 9 arcs, and has 1'],
  [[C.ip], '1.2.3.400', 'ip is made of octets, and 400 is none'],
  [[column('odd', {})], '1', 'the type of odd is not known'],
])('a misfit is explained: %#', (columns, instance, problem) =>
  expect(decodeInstance(columns, instance)).toEqual({ problem }),
);

test('typed values are checked', () => {
  expect(encodeInstance([C.mac], ['00-00-5E-00-53-01']).instance).toBe('0.0.94.0.83.1');
  expect(
    [encodeInstance([C.mac], ['00:01']), encodeInstance([C.number], ['-1']), encodeInstance([C.ip], ['host'])].map(
      ({ problem }) => problem,
    ),
  ).toEqual([
    'MacAddress has 6 octets, not 2',
    'number is a number from 0 to 4294967295',
    'ip is written like 192.0.2.1',
  ]);
});

test('the pattern shows lengths where there are any', () => {
  expect(instancePattern([C.number, C.text, C.ip, C.implied])).toBe('<number>.<length>.<text…>.<ip: 4 arcs>.<text…>');
});

test('encoding an index and decoding it gives the same values', () => {
  const bytes = (minLength, maxLength = minLength) =>
    fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 32, 34, 48, 58, 97, 120)), { minLength, maxLength });
  const textual = fc
    .oneof(fc.string({ maxLength: 8 }), fc.constantFrom('0x41', 'aa:bb', '"a"', '1.2.3.4', '::1'))
    .map((text) => [...Buffer.from(text)]);
  const counted = (arbitrary) => arbitrary.map((parts) => [parts.length, ...parts]);
  const arcs = new Map([
    [C.number, fc.tuple(fc.nat(2 ** 32 - 1))],
    [C.type, fc.tuple(fc.constantFrom(0, 1, 16))],
    [C.inet, counted(fc.oneof(bytes(4), bytes(16), bytes(20), bytes(0, 9), textual))],
    [C.text, counted(fc.oneof(bytes(0, 8), textual))],
    [C.fixed, bytes(3)],
    [C.mac, bytes(6)],
    [C.ip, bytes(4)],
    [C.network, bytes(4).map((parts) => [1, ...parts])],
    [C.oid, counted(fc.array(fc.nat(2 ** 32 - 1), { maxLength: 5 }))],
  ]);
  const part = fc.constantFrom(...arcs.keys()).chain((each) => fc.tuple(fc.constant(each), arcs.get(each)));
  fc.assert(
    fc.property(fc.array(part, { minLength: 1, maxLength: 4 }), fc.option(textual), (parts, tail) => {
      const all = tail ? [...parts, [C.implied, tail]] : parts;
      const columns = all.map(([each]) => each);
      const instance = all.flatMap(([, numbers]) => numbers).join('.');
      const values = valuesOf(columns, instance);
      expect(encodeInstance(columns, values)).toEqual({ instance });
    }),
    { ...SEEDED, numRuns: 1500 },
  );
});
