import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { labAtlas } from '../support/compile.js';
import { ROOT } from '../support/mibs.js';
import { readersOf } from '../support/walks.js';

const list = (name) => [`${name}.csv`, readFileSync(join(ROOT, `mibs/ietf/${name}.csv`))];
const { report, translate } = readersOf(await labAtlas(Object.fromEntries(['ENTITY-SENSOR-MIB', 'IP-MIB'].map(list))));
const records = (...lines) => lines.map((line) => `1.3.6.1.2.1.${line}`).join('\n');

test('a walk leads with its device, unless it holds several', async () => {
  const system = records('1.1.0|4|Rack 2.0', '1.2.0|6|1.3.6.1.4.1.32473.1.7', '1.3.0|67|6000', '1.5.0|4|lab-1');
  expect((await report(system)).device).toMatchObject({
    name: 'lab-1',
    description: 'Rack 2.0',
    product: { text: 'LAB-ROOT-MIB::labProducts.7' },
    uptime: '0:01:00.00',
  });
  expect((await report(`${system}\n${records('1.5.0|4|lab-2')}`)).device).toBeUndefined();
});

test('an index is shown once, with the name of its interface', async () => {
  const { tables } = await report(
    records('2.2.1.1.3|2|3', '2.2.1.2.3|4|Ethernet 3', '4.20.1.2.192.0.2.1|2|3', '4.22.1.4.3.192.0.2.9|2|3'),
  );
  expect(tables[0].columns.map(({ repeatsIndex }) => repeatsIndex)).toEqual([true, false]);
  expect([tables[1].rows[0].cells[0], tables[2].rows[0].index[0]]).toEqual(
    Array(2).fill({ text: '3', label: 'Ethernet 3' }),
  );
});

test.each([
  [8, 9, 1, 346, '34.6 °C'],
  [4, 8, 0, 11_950, '11.95 V DC'],
  [10, 9, -2, 4200, '4200 rpm'],
  [8, 9, 1, 1e9, undefined],
])('a sensor of type %i, scale %i and precision %i reads %i as %s', async (type, scale, precision, value, scaled) => {
  const row = [type, scale, precision, value].map((number, at) => `99.1.1.1.${at + 1}.7|2|${number}`);
  expect((await translate(records(...row))).at(-1)).toMatchObject({ value: String(value), scaled });
});

test.each([
  ['1.4.192.0.2.7', '192.0.2.7', undefined],
  ['1.192.0.2.7', '192.0.2.7', 'the agent leaves out the length of ipAddressAddr'],
  ['1.3.1.2.3', '3.1.2.3', 'the agent leaves out the length of ipAddressAddr'],
  ['1.192.0.2', undefined, undefined],
])('the instance %s is the address %s', async (instance, address, note) => {
  const [entry] = await translate(records(`4.34.1.4.${instance}|2|1`));
  expect([entry.index?.[1].value, entry.note]).toEqual([address, note]);
});
