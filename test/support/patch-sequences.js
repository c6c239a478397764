/** Random sequences of changes to a folder of MIBs, and the questions by which two catalogs of it are compared. */
import fc from 'fast-check';
import { Atlas } from '../../src/catalog/read/atlas';
import { search } from '../../src/catalog/search/search';
import { wordsOf } from '../../src/catalog/search/terms';
import { scoreItems } from '../../src/catalog/search/words';
import { pathOf } from '../../src/model/oid';
import { bigMib, mib, scalar } from './mibs.js';

const WORDS = ['fan', 'shelf', 'voltage', 'zebra', 'quartz'];
const NAMES = ['ALPHA-MIB', 'BRAVO-MIB', 'CHARLIE-MIB', 'DELTA-MIB'];
const PATHS = ['acme/a', 'acme/b', 'acme/c', 'zenith/a', 'zenith/b', 'lab/a'];
/** Large enough for words with blocks of their own, for tables of several chunks, and for a change to be a small one. */
export const BALLAST = { path: 'lab/BIG-MIB', content: bigMib(3000) };

export const rootOf = (name) => name.split('-')[0].toLowerCase();

/** A module that may hang under another, and take a type from it, whether or not that one is there. */
const text = fc
  .record({
    name: fc.constantFrom(...NAMES),
    parent: fc.option(fc.constantFrom(...NAMES), { freq: 3 }),
    date: fc.constantFrom('20200101', '20240101'),
    arc: fc.integer({ min: 1, max: 3 }),
    words: fc.subarray(WORDS),
    type: fc.constantFrom('Integer32', 'Counter32'),
  })
  .map(({ name, parent, date, arc, words, type }) => {
    const [root, above] = [rootOf(name), parent && parent !== name ? parent : undefined];
    const own = `${name[0]}Level ::= ${type}\n`;
    const objects = words.map((word, at) =>
      scalar(root + word[0].toUpperCase() + word.slice(1), `${root} ${at + 1}`, {
        description: `The ${word} sensor.`,
        syntax: `${(above ?? name)[0]}Level`,
      }),
    );
    const imports = above ? `${rootOf(above)}, ${above[0]}Level FROM ${above} Counter32,` : 'Counter32,';
    const module = mib(own + objects.join(''), { name, root, date, arc, imports });
    return module.replace(
      `enterprises 32473 ${arc}`,
      above ? `${rootOf(above)} ${10 + arc}` : `enterprises ${40_000 + arc} 1`,
    );
  });
/** Each step writes or removes one or two files: a list of `[path, content]`, with null as the content to remove one. */
export const steps = fc.array(
  fc.array(fc.tuple(fc.constantFrom(...PATHS), fc.option(text, { freq: 4 })), { minLength: 1, maxLength: 2 }),
  { minLength: 3, maxLength: 6 },
);

/** Ordinals and stored paths are the catalog's own business. */
const plain = (value) =>
  JSON.parse(JSON.stringify(value, (key, each) => (['ordinal', 'spans', 'file'].includes(key) ? undefined : each)));
const byName = (hits) =>
  hits.toSorted((a, b) => (`${a.module} ${a.rev} ${a.name}` < `${b.module} ${b.rev} ${b.name}` ? -1 : 1));

/** What a catalog says about everything that the steps can touch. */
export async function answersOf(store) {
  const atlas = new Atlas(store);
  const answers = { overview: await atlas.overview(), enterprises: await atlas.children('1.3.6.1.4.1') };
  for (const vendor of ['acme', 'zenith', 'lab']) answers[vendor] = await atlas.vendorList(vendor);
  for (const name of NAMES) {
    answers[name] = [await atlas.referrers(name), await atlas.named(rootOf(name))];
    for (const entry of await atlas.revisions(name)) {
      const { module } = await atlas.open(name, entry.key);
      const oids = new Set(module.objects.flatMap(({ oid }) => (oid ? pathOf(oid).slice(6) : [])));
      answers[name].push(entry, module, await Promise.all([...oids].map((oid) => atlas.children(oid))));
    }
  }
  for (const question of [
    ...WORDS.filter((word) => word !== 'shelf'),
    'acme sensor',
    'zenith',
    'charlie sensor',
    'xlphaVoltage',
    'bravoF',
  ]) {
    const { hits, ...rest } = await search(atlas, { text: question, limit: 200 });
    answers[question] = [byName(hits), rest];
  }
  answers.common = byName((await search(atlas, { text: 'sensor', vendor: 'acme', limit: 200 })).hits);
  return plain(answers);
}

/** The score of each item that a question finds, by its module, revision and number. */
export function scoresOf(store, question) {
  const revisions = new Map(store.ledger.modules.map(({ entry }) => [entry.ordinal, `${entry.name} ${entry.key}`]));
  return new Atlas(store).withCatalogs(async ([catalog]) => {
    const { candidates } = await scoreItems(new Map([[catalog, {}]]), wordsOf(question), 200);
    return Object.fromEntries(
      candidates.map(({ ordinal, item, score }) => [`${revisions.get(ordinal)} ${item}`, score]),
    );
  });
}
