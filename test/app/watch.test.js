import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { valuesJob } from '../../src/app/device/read-target';
import { rateUnitOf } from '../../src/app/device/rate-unit';
import { Polls, formatPoint } from '../../src/app/device/series';
import { Dictionary } from '../../src/translate/dictionary';
import { addRecords } from '../../src/translate/growing-walk';
import { toTranslation } from '../../src/translate/translation';
import { labAtlas } from '../support/compile.js';
import { ROOT } from '../support/mibs.js';
import { readersOf } from '../support/walks.js';

const SENSOR = '1.3.6.1.2.1.99.1.1.1';
const list = readFileSync(join(ROOT, 'mibs/ietf/ENTITY-SENSOR-MIB.csv'));
const atlas = await labAtlas({ 'ENTITY-SENSOR-MIB.csv': list });
const { read, translate } = readersOf(atlas);
const poll = async (...row) =>
  (await read(row.flatMap((number, at) => (number ? `${SENSOR}.${at + 1}.7|2|${number}` : [])).join('\n'))).lines;
const { resolved } = (await poll(8, 9, 1, 533)).at(-1);

test("a sensor is polled with its row's type, scale and precision", () => {
  expect(valuesJob({ resolved, instance: '7' }).get.toSorted()).toEqual([1, 2, 3, 4].map((at) => `${SENSOR}.${at}.7`));
});

test('its points are real values, with gaps for an overflow and for a poll that lacks the scale', async () => {
  const polls = new Polls(resolved);
  polls.add(await poll(8, 9, 1, 533), 0);
  polls.add(await poll(8, 9, 1, 1e9), 1);
  polls.add(await poll(8, undefined, 1, 535), 2);
  expect(polls.add(await poll(8, 9, 1, 540), 3)).toMatchObject([
    { instance: '7', unit: '°C', points: [53.3, undefined, undefined, 54], now: { text: '540', scaled: '54 °C' } },
  ]);
});

test('traffic is in bits a second', async () => {
  const octets = async (count) => (await read(`1.3.6.1.2.1.2.2.1.10.1|65|${count}`)).lines;
  const polls = new Polls((await octets(0))[0].resolved);
  polls.add(await octets(0), 0);
  expect(polls.add(await octets(12_494_261), 1000)).toMatchObject([
    { now: '100 Mbit/s', points: [undefined, 99_954_088], times: [0, 1000] },
  ]);
  expect([0, 0.5, 999_900].map((rate) => formatPoint(rate, 'bit/s'))).toEqual(['0 bit/s', '0.5 bit/s', '1 Mbit/s']);
});

test.each([
  ['portRxBytes', 'bit/s'],
  ['diskBytesRead', 'bytes/s'],
  ['etherStatsPkts64Octets', '/s'],
  ['portInKBytes', '/s'],
])('the rate of %s is in %s', (name, unit) => {
  expect(rateUnitOf({ object: { name } }).unit).toBe(unit);
});

test('records that arrive one by one read as they do together, also where the scale comes last', async () => {
  const records = [
    `${SENSOR}.4.7|2|533\n`,
    '',
    ...[8, 9, 1].map((number, at) => `${SENSOR}.${at + 1}.7|2|${number}\n`),
  ];
  const walk = { lines: [], traps: [], notes: 0 };
  const dictionary = new Dictionary(atlas);
  for (const record of records) await addRecords(walk, Buffer.from(record), dictionary);
  expect(walk.lines[0].scaled).toBe('53.3 °C');
  expect(walk.lines.map(toTranslation)).toEqual(await translate(records.join('')));
});
