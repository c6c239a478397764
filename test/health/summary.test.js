import { expect, test } from 'vitest';
import { summarize } from '../../src/health/summary';
import { describeFolded, describeListsWithoutUnits, describeUnknownSubtrees } from '../../src/health/wording';

const summaryOf = (readings, more) =>
  summarize({
    readings: readings.map((reading, at) => ({
      oid: `1.3.9.1.${at + 1}`,
      module: 'M',
      name: 'sensorValue',
      label: `row ${at + 1}`,
      raw: '1',
      ...reading,
    })),
    subtrees: [],
    listsWithoutUnits: [],
    ...more,
  });
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const heat = (value) => ({ quantity: 'temperature', value, unit: value === undefined ? undefined : '°C' });
const status = (state, name) => ({ quantity: 'status', state, text: state, name });

test('a short section keeps its order, and a long one shows its highest and the range of the rest', () => {
  const [short] = summaryOf([20, 60, 40].map(heat)).sections;
  expect(short).toMatchObject({ shown: [{ value: 20 }, { value: 60 }, { value: 40 }], folded: [] });
  const [long] = summaryOf(many(500, (at) => heat(20 + at / 10))).sections;
  expect(long.shown.map(({ label }) => label)).toEqual(['row 500', 'row 499', 'row 498', 'row 497', 'row 496']);
  expect(describeFolded(long.folded)).toBe('495 more, 20 °C to 69.4 °C');
});

test('what fits a screen is not folded, and otherwise the emptiest supplies stay in view', () => {
  const supplies = (count) =>
    summaryOf(many(count, (at) => ({ quantity: 'supplies', value: 90 - at, unit: '%' }))).sections[0];
  expect(supplies(12).folded).toEqual([]);
  expect(supplies(30).shown[0].value).toBe(61);
});

test('numbers as sent come last, and are in no range', () => {
  const [{ shown, folded }] = summaryOf([heat(undefined), ...many(29, () => heat(-5))]).sections;
  expect(shown.every(({ value }) => value === -5)).toBe(true);
  expect(describeFolded(folded)).toBe('25 more');
});

test('failures come before warnings, and many of one object do not hide another', () => {
  const { problems, sound, undecided } = summaryOf([
    status('warning', 'diskState'),
    ...many(40, () => status('failed', 'portState')),
    status('failed', 'fanState'),
    status('ok', 'fanState'),
    status('unknown', 'fanState'),
  ]);
  expect(problems.shown.slice(0, 2).map(({ name }) => name)).toEqual(['portState', 'fanState']);
  expect(describeFolded(problems.folded)).toBe('37 more: 36 failed, 1 warning');
  expect([sound.length, undecided.length]).toEqual([1, 1]);
});

test('readings of one label are told apart by their objects, or else their instances', () => {
  const [{ shown }] = summaryOf([
    { quantity: 'signal', label: 'Et1', name: 'domRxPower' },
    { quantity: 'signal', label: 'Et1', name: 'domTxPower' },
    { quantity: 'signal', label: 'Lane' },
    { quantity: 'signal', label: 'Lane' },
    { quantity: 'signal', label: 'Alone' },
  ]).sections;
  expect(shown.map(({ detail }) => detail)).toEqual(['rx', 'tx', '3', '4', undefined]);
});

test('a row says what is measured where its section does not', () => {
  const details = (...whats) =>
    summaryOf(whats.map((what) => ({ quantity: 'voltage', what }))).sections[0].shown.map(({ detail }) => detail);
  expect(details('Voltage', 'Voltage')).toEqual([undefined, undefined]);
  expect(details('Input voltage', 'DC output')).toEqual(['input voltage', 'DC output']);
});

test('what is not seen says whose MIBs it needs', () => {
  const enterprise = { number: 32473, name: 'Acme, Inc.' };
  const summary = summaryOf([], {
    subtrees: [
      { oid: '1.3.6.1.2.1.999', count: 1 },
      { oid: '1.3.6.1.4.1.32473.1', enterprise, count: 2 },
      { oid: '1.3.6.1.4.1.32473.2', enterprise, count: 3 },
    ],
    listsWithoutUnits: ['ACME-MIB'],
  });
  expect(describeUnknownSubtrees(summary)).toEqual([
    '5 values in 2 subtrees need the MIBs of Acme.',
    '1 value under 1.3.6.1.2.1.999 needs more of the standard MIBs.',
  ]);
  expect(describeListsWithoutUnits(summary)).toContain('ACME-MIB is known only from an OID list');
});
