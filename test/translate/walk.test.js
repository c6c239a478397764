import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellText } from '../../src/translate/cell';
import { formatIntegerByHint, formatOctetsByHint } from '../../src/translate/display-hint';
import { SEEDED, labAtlas } from '../support/compile.js';
import { WALK } from '../support/mibs.js';
import { readersOf } from '../support/walks.js';

const { translate, report } = readersOf(await labAtlas());
const LAB = '1.3.6.1.4.1.32473.1.1.1';

test.each([
  [[72, 105], '255a', 'Hi'],
  [[1, 2, 3, 4, 0, 161], '1d.1d.1d.1d/2d', '1.2.3.4/161'],
  [[2, 170, 187, 204], '*1x:/1x:', 'aa:bb/cc'],
  [[8, 9], '1o-', '10-11'],
  [[1], '0a', undefined],
  [[1], 'nonsense', undefined],
])('octets %j by the hint %s', (octets, hint, text) => expect(formatOctetsByHint(octets, hint)).toBe(text));

test('integers by a hint', () => {
  expect(
    [
      ['1234', 'd-2'],
      ['-5', 'd-2'],
      ['255', 'x'],
      ['5', 'b'],
      ['7', 'd'],
    ].map((pair) => formatIntegerByHint(...pair)),
  ).toEqual(['12.34', '-0.05', 'ff', '101', '7']);
});

test.each([
  [`.${LAB}.1.0 = INTEGER: -215`, '-21.5 degrees'],
  [`.${LAB}.3.1.4.1.97 = INTEGER: 3`, 'failed(3)'],
  [`.${LAB}.3.1.4.1.97 = INTEGER: 8`, '8'],
  [`.${LAB}.3.1.5.1.97 = Hex-STRING: 80 60 `, 'dusty(0), stuck(9), 10'],
  [`.${LAB}.3.1.5.1.97 = STRING: "@"`, 'noisy(1)'],
  ['LAB-MIB::labFanAlarms.1.97 = BITS: 80 60 dusty(0) stuck(9) 10 ', 'dusty(0), stuck(9), 10'],
  [`.${LAB}.3.1.6.1.97 = Timeticks: (17280001) 2 days, 0:00:00.01`, '2 days, 0:00:00.01'],
  [`.${LAB}.4.1.1.1 = Counter64: 18446744073709551615`, '18446744073709551615'],
  [`.${LAB}.5.1.4.1.0.0 = Hex-STRING: 07 E8 03 01 0D 1E \n0F 00 2D 04 00 `, '2024-03-01 13:30:15.0 -04:00'],
  ['LAB-MIB::labPeerSeen.1.0.0 = STRING: 2024-3-1,13:30:15.0,-4:0', '2024-03-01 13:30:15.0 -04:00'],
  [`.${LAB}.5.1.3.1.0.0 = STRING: "ABCDEF"`, '41:42:43:44:45:46'],
  [`.${LAB}.2.0 = Hex-STRING: 4D 61 6C 6D C3 B6 00 `, 'Malmö'],
  [`.${LAB}.2.0 = ""`, ''],
  [`.${LAB}.2.0 = Wrong Type (should be OCTET STRING): INTEGER: 4`, '4'],
  [`.${LAB}.2.0 = No Such Instance currently exists at this OID`, 'No Such Instance currently exists at this OID'],
  ['sysObjectID.0 = OID: SNMPv2-SMI::enterprises.32473.1.7', 'LAB-ROOT-MIB::labProducts.7'],
  ['SNMPv2-MIB::sysDescr.0 = STRING: two\nlines', 'two\nlines'],
  ['RFC1213-MIB::ifPhysAddress.1 = Hex-STRING: 00 00 5E 00 53 01 ', '00:00:5e:00:53:01'],
  ['.1.3.6.1.2.1.1.3.0 1:0:00:01.23', '1 day, 0:00:01.23'],
])('%s', async (text, value) => expect(await translate(text)).toMatchObject([{ value }]));

test('every style of one walk gives the same tables', async () => {
  const [state, mac] = [`${LAB}.3.1.4.2.116.111.112`, `${LAB}.5.1.3.4.1.4.192.0.2.7`];
  const numeric = `.${state} = INTEGER: 2\n.${mac} = Hex-STRING: 00 00 5E 00 53 01 \n`;
  const styles = [
    numeric.replace(/^\.1/gm, 'iso').replaceAll('\n', '\r\n'),
    `LAB-MIB::labFanState.2.'top' = INTEGER: slow(2)\nLAB-MIB::labPeerMac.4.ipv4."192.0.2.7" = STRING: 0:0:5e:0:53:1`,
    `LAB-MIB::labFanState[2][STRING: top] = INTEGER: slow(2)\nLAB-MIB::labPeerMac[4][ipv4]["192.0.2.7"] = STRING: 0:0:5e:0:53:1`,
    `.${state} 2\n.${mac} "00 00 5E 00 53 01 "`,
    `LAB-MIB::labFanState.2.'top' slow\nLAB-MIB::labPeerMac.4.ipv4."192.0.2.7" 0:0:5e:0:53:1`,
    `${state}|2|2\n${mac}|4x|00005E005301`,
  ];
  const { tables } = await report(numeric);
  expect(tables.map(({ name, rows }) => [name, rows[0].index, rows[0].cells])).toEqual([
    ['labFanTable', ['2', 'top'], ['slow(2)']],
    ['labPeerTable', ['4', 'ipv4(1)', '192.0.2.7'], ['00:00:5e:00:53:01']],
  ]);
  for (const style of styles) expect(await report(style), style).toMatchObject({ tables, unreadable: [] });
});

test('an SMIv1 trap in a log is named', async () => {
  const log =
    '2024-03-01 13:30:15 rack [192.0.2.1] (via UDP: [192.0.2.1]:5000) TRAP, SNMP v1, community public\n\t.1.3.6.1.4.1.32473.1.2 Enterprise Specific Trap (7) Uptime: 0:00:01.00';
  expect(await translate(log)).toMatchObject([{ name: 'labDoorOpen' }]);
});

test('a report has scalars, tables, modules, unknown subtrees and unreadable lines', async () => {
  const found = await report(readFileSync(WALK, 'utf8'));
  expect(found.scalars[0]).toMatchObject({ name: 'sysDescr', value: 'Rack 2.0\nbuilt in the "lab"' });
  expect(found.tables[0].rows.map(({ index, cells }) => [...index, ...cells].map(cellText))).toEqual([
    ['2', 'left', '900 rpm', 'slow(2)'],
    ['10', 'top', '4200 rpm', 'ok(1)'],
  ]);
  expect(found).toMatchObject({
    values: 11,
    notes: 1,
    modules: [
      { module: 'LAB-MIB', values: 6 },
      { module: 'SNMPv2-MIB', values: 3 },
    ],
    subtrees: [{ oid: '1.3.6.1.4.1.32473.9', under: { name: 'lab' }, count: 2 }],
    unreadable: [{ line: 13, text: 'the cat walked over the keyboard' }],
  });
});

test('a quote that is never closed does not swallow the entries after it', async () => {
  expect((await translate(`.${LAB}.2.0 = STRING: "open\n.${LAB}.1.0 = INTEGER: 5`)).map(({ name }) => name)).toEqual([
    'labBanner',
    'labInlet',
  ]);
});

test('no line of any text is dropped', async () => {
  const line = fc.oneof(
    fc.string({ minLength: 1 }),
    fc
      .tuple(
        fc.constantFrom(`.${LAB}.1.0 = `, 'ifDescr.', `${LAB}.3.1.4.`, `${LAB}.2.0|4x|`, 'sysName.0 = INTEGER: '),
        fc.string(),
      )
      .map((parts) => parts.join('')),
  );
  await fc.assert(
    fc.asyncProperty(line, async (text) => {
      const { values, notes, unreadable } = await report(text);
      expect(values + notes + unreadable.length).toBe(text.trim() ? 1 : 0);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});
