// How what public profiles poll bears on a search.
import { expect, test } from 'vitest';
import { Atlas } from '../../src/catalog/read/atlas';
import { search } from '../../src/catalog/search/search';
import { asFiles, storeOf } from '../support/compile.js';
import { mib, scalar } from '../support/mibs.js';

const scalars = (root, names) => names.map((name, at) => scalar(name, `${root} ${at + 1}`)).join('');
const module = (name, root, arc, body) =>
  mib(`owl OBJECT IDENTIFIER ::= { enterprises 32473 }\n${body}`, { name, root, arc });
const column = (name, arc, syntax) => scalar(name, `probeEntry ${arc}`, { syntax });
const SENSORS = `probeTable OBJECT-TYPE SYNTAX SEQUENCE OF ProbeEntry MAX-ACCESS not-accessible STATUS current DESCRIPTION "A." ::= { barn 50 }
probeEntry OBJECT-TYPE SYNTAX ProbeEntry MAX-ACCESS not-accessible STATUS current DESCRIPTION "A." INDEX { probeIndex } ::= { probeTable 1 }
${column('probeIndex', 1, 'Integer32')}${column('probeType', 2, 'INTEGER { hertz(1), percentRH(2) }')}${column('probeValue', 3, 'Integer32')}`;
const FILES = {
  'owl/a': module(
    'OWL-BARN-MIB',
    'barn',
    1,
    scalars('barn', ['barnPumpSpeed', 'barnMainPumpSpeed', 'barnXq', 'barnValveLeak', 'barnValve']) + SENSORS,
  ),
  'owl/b': module('OWL-SNOWY-MIB', 'snowy', 2, scalars('snowy', ['snowyOuterPumpSpeed', 'snowyForCooling', 'snw60F'])),
  'elk/a': mib(scalars('elk', ['elkPumpSpeed', 'elkCrateCount']), { name: 'ELK-MIB', root: 'elk', arc: 3 }),
};
const row = (arcs, profiles, products, labels) => `1.3.6.1.4.1.32473.${arcs}\t${profiles}\t2\t${products}\t${labels}\n`;
const POLLED = [
  row('1.2', 9, 'crate', ''),
  row('1.3', 2, 'crate', 'sludge depth'),
  row('1.5', 200, 'crate', ''),
  row('2.1', 1, 'forestbird', ''),
  row('3.2', 1, 'antler', ''),
  ...[1, 2, 3, 4].map((arc) => row(`3.99.${arc}`, 1, 'antler', '')),
  ...[1, 2, 3, 4].map((arc) => row(`1.99.${arc}`, 1, 'crate forestbird', '')),
].join('');
const atlas = new Atlas(await storeOf(asFiles(FILES), '', undefined, POLLED));
const ask = (text, more) => search(atlas, { text, limit: 10, ...more });
const find = async (text, more) => (await ask(text, more)).hits.map(({ name }) => name);

test.each([
  ['use decides among equals', 'owl pump speed', 'barnMainPumpSpeed'],
  ['but does not bury a better match', 'owl valve leak', 'barnValveLeak'],
  ["the words of profiles' labels are searched", 'sludge depth', 'barnXq'],
  ["a product's word favours that product", 'owl forestbird pump speed', 'snowyOuterPumpSpeed'],
  ["so does a word of its module's name", 'owl snowy pump speed', 'snowyOuterPumpSpeed'],
  ["a model's letter may be a word of its own", 'owl 60f', 'snw60F'],
  ["a sensor's value is any quantity that its row may say", 'owl humidity', 'probeValue'],
])('%s', async (_, text, first) => expect((await find(text))[0]).toBe(first));

test("a product's word narrows the search as a vendor's does, unless others use it", async () => {
  expect(await find('forestbird pump speed')).not.toContain('elkPumpSpeed');
  expect(await find('crate pump speed')).toContain('elkPumpSpeed');
});

test("a brand's modules are searched with its owner's, wherever they are kept", async () => {
  expect(await find('owl antler pump speed')).toContain('elkPumpSpeed');
});

test("a product's word is not abbreviated", async () => {
  expect(await find('forestbird')).not.toContain('snowyForCooling');
});

test('a vendor and a product alone give the vendor, and what is polled most', async () => {
  const { hits, vendors, missing } = await ask('owl crate');
  expect([hits[0].name, vendors.map(({ key }) => key), missing]).toEqual(['barnValve', ['owl'], []]);
});

test("a vendor's node is one result, however many modules repeat it", async () => {
  expect((await find('owl')).filter((name) => name === 'owl')).toHaveLength(1);
});

test('the kind "polled" keeps only what is polled', async () => {
  expect((await find('pump speed', { kind: 'polled' })).toSorted()).toEqual([
    'barnMainPumpSpeed',
    'snowyOuterPumpSpeed',
  ]);
});
