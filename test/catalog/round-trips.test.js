/** How many rounds of reads, one after another, an answer waits for once the manifest is there. */
import { setImmediate } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { TABLES_IN_MANIFEST, expandKeys, shortenKeys } from '../../src/catalog/manifest-keys';
import { Atlas } from '../../src/catalog/read/atlas';
import { PrefilledStore, readPrefill } from '../../src/catalog/read/prefilled-store';
import { FIRST_FILES } from '../../src/catalog/search/first-files';
import { search } from '../../src/catalog/search/search';
import { LAB_FILES, asFiles, storeOf } from '../support/compile.js';
import { mib, scalar } from '../support/mibs.js';

let store;
let manifest;
const keysOf = (table) => JSON.parse(new TextDecoder().decode(store.files.get(`${table}/keys.gz`)));

/** Large enough for several chunks and pages. The copies have the same objects, as a vendor's models often do. */
function shelf(name, arc, objects) {
  const readings = Array.from({ length: objects }, (_, at) =>
    scalar(`shelfReading${at + 1}`, `shelf ${at + 1}`, { description: `The heat at sensor s${at + 1}x.` }),
  );
  return mib(readings.join(''), { name, root: 'shelf', arc });
}

beforeAll(async () => {
  const copies = ['A', 'B', 'C'].map((model) => [`acme/${model}`, shelf(`SHELF-${model}-MIB`, 81, 1500)]);
  store = await storeOf([...LAB_FILES, ...asFiles(Object.fromEntries(copies))], '32473\tExample Inc.\n');
  const keys = Object.fromEntries(TABLES_IN_MANIFEST.map((table) => [table, shortenKeys(keysOf(table))]));
  manifest = { ...(await store.manifest()), keys };
});

/** Holds all reads back until `ask` can do nothing more without them. */
async function countRounds(ask) {
  const held = [];
  const slow = {
    manifest: async () => manifest,
    read: (path) => new Promise((resolve) => held.push(() => resolve(store.read(path)))),
  };
  const asking = ask(new Atlas(slow));
  const isAnswered = () => Promise.race([asking.then(() => true), setImmediate(false)]);
  let rounds = 0;
  for (; !(await isAnswered()); rounds++) for (const answer of held.splice(0)) answer();
  return { rounds, answer: await asking };
}

test('a module takes two rounds: its entry, and its file', async () => {
  const { rounds, answer } = await countRounds((atlas) => atlas.open('LAB-MIB'));
  expect([rounds, answer.name]).toEqual([2, 'LAB-MIB']);
});

test.each(['1.3.6.1.4.1.32473.81.700', '1.3.6.1.4.1.32473.81.700.10.0.0.1.5'])(
  'the object at %s takes one round, and its module two more',
  async (oid) => {
    expect(keysOf('oids').length).toBeGreaterThan(2);
    const { rounds, answer } = await countRounds(async (atlas) =>
      atlas.openTarget((await atlas.locate(oid)).node.definitions[0]),
    );
    expect([rounds, answer.node.object.name]).toEqual([3, 'shelfReading700']);
  },
);

test.each([
  ['1.3.6.1.4.1.32473.81.700.0.3', 1, 'shelfReading700'],
  ['shelfReading700', 2, 'shelfReading700'],
  ['heat sensor', 4, 'shelfReading'],
  ['acme heat s700x', 5, 'shelfReading700'],
  ['shelf', 5, 'shelf'],
])('a search for %s takes at most %i rounds', async (text, most, name) => {
  const { rounds, answer } = await countRounds((atlas) => search(atlas, { text, limit: 25 }));
  expect(answer.hits[0].name).toContain(name);
  expect(rounds).toBeLessThanOrEqual(most);
});

test('a search reads none of the files that it was handed, and asks again for a later manifest', async () => {
  const prefilled = new PrefilledStore(store);
  const prefill = await readPrefill(store, manifest, FIRST_FILES.keys());
  expect(prefill.files.size).toBe(FIRST_FILES.size);
  prefilled.prefill(prefill);
  store.reads.length = 0;
  expect((await search(new Atlas(prefilled), { text: 'heat sensor', limit: 5 })).hits).toHaveLength(5);
  expect(store.reads.filter((path) => /keys|overview|priors|places/.test(path))).toEqual([]);
  expect(await prefilled.manifest()).toEqual(await store.manifest());
});

test('shortened keys come back whole', () => {
  const keys = ['', '1.3 6', '1.3.6 1', '1.3.6 10', 'a'.repeat(300), `${'a'.repeat(300)}é`, 'b'];
  expect(expandKeys(JSON.parse(JSON.stringify(shortenKeys(keys))))).toEqual(keys);
});
