import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { valuesJob } from '../../src/app/device/read-target';
import { Polls } from '../../src/app/device/series';
import { labAtlas } from '../support/compile.js';
import { ROOT } from '../support/mibs.js';
import { readersOf } from '../support/walks.js';

const SENSOR = '1.3.6.1.2.1.99.1.1.1';
const list = readFileSync(join(ROOT, 'mibs/ietf/ENTITY-SENSOR-MIB.csv'));
const { read } = readersOf(await labAtlas({ 'ENTITY-SENSOR-MIB.csv': list }));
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
