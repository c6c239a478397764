import { expect, test } from 'vitest';
import { Atlas } from '../../src/catalog/read/atlas';
import { vendorName } from '../../src/catalog/write/vendor-names';
import { LAB_FILES, asFiles, labAtlas, readAll, storeOf } from '../support/compile.js';
import { bigMib, mib, scalar } from '../support/mibs.js';

// ifIndex here too: a name in both tables of names.
const atlas = await labAtlas({ 'big/m': bigMib(6000), 'gap/m': mib(scalar('ifIndex', 'test 4 5')) });

test('a module comes out of the catalog as the compiler made it, field for field', async () => {
  const [compiled] = await readAll(LAB_FILES);
  expect(JSON.stringify((await atlas.open('lab-mib')).module)).toBe(JSON.stringify(compiled));
});

test('revisions open by their day, and the newest by default', async () => {
  expect((await atlas.revisions('LAB-MIB')).map(({ key }) => key)).toEqual(['2024-03-01', '2020-02-01']);
  expect((await atlas.open('LAB-MIB', '2020-02-01')).node('labHumidity')).toBeDefined();
  expect([await atlas.open('LAB-MIB', '1999-01-01'), await atlas.open('constructor')]).toEqual([undefined, undefined]);
});

test('a module’s file has what its pages need of others', async () => {
  const view = await atlas.open('LAB-MIB');
  const { object } = view.node('labFanChanged');
  expect(view.typeChain(object.syntax).map(({ name }) => name)).toEqual(['TimeStamp', 'TimeTicks']);
  expect(
    view
      .path(object.oid)
      .map(({ name }) => name)
      .slice(0, 9)
      .join('.'),
  ).toBe('iso.org.dod.internet.private.enterprises.lab.labProducts.labMib');
  expect(view.object({ name: 'ifIndex', module: 'IF-MIB' }).syntax.base).toBe('Integer32');
});

test('the tree over all modules has thousands of children in numeric order, and unnamed arcs', async () => {
  const children = await atlas.children('1.3.6.1.4.1.32473.98');
  expect(children.map(({ oid }) => Number(oid.split('.').at(-1)))).toEqual(
    Array.from({ length: 6000 }, (_, at) => at + 1),
  );
  expect(await atlas.children('1.3.6.1.4.1.32473.99')).toEqual([
    { oid: '1.3.6.1.4.1.32473.99.4', definitions: [], hasChildren: true },
  ]);
});

test('an OID leads to the deepest object, the best definition first', async () => {
  const { node } = await atlas.locate('1.3.6.1.2.1.2.2.1.10.3');
  expect(node.definitions.map(({ module }) => module)).toEqual(['IF-MIB', 'RFC1213-MIB', 'RFC1158-MIB']);
});

test('other modules’ references are found', async () => {
  const from = async (key) =>
    (await atlas.referrers(key))
      .filter(({ module }) => module === 'LAB-MIB')
      .map(({ relation, name }) => `${relation} ${name}`);
  expect(await from('IF-MIB::ifIndex')).toEqual([
    'carries labFanFailed',
    'indexed-by labPeerEntry',
    'indexed-by labPortEntry',
  ]);
  expect([await from('IF-MIB+'), await from('LAB-ROOT-MIB'), await from('LAB-ROOT-MIB::LabState')]).toEqual([
    ['augments labPortEntry'],
    ['imports '],
    ['uses labFanState'],
  ]);
});

test('an open atlas goes over to a newer release when its files are gone', async () => {
  let current = await storeOf(asFiles({ 'a/m': mib('') }));
  const open = new Atlas({ manifest: () => current.manifest(), read: (path) => current.read(path) });
  await open.overview();
  current = await storeOf(LAB_FILES);
  expect((await open.open('LAB-MIB')).name).toBe('LAB-MIB');
});

test.each([
  [{ key: 'netinsight', organizations: ['Net Insight AB'] }, 'Net Insight'],
  [{ key: 'dlink', organizations: ['D-Link Corp.'] }, 'D-Link'],
  [{ key: 'acme' }, 'Acme'],
  [{ key: 'hp', organizations: ['Hewlett'], owners: ['Hewlett-Packard'] }, 'HP'],
  [{ key: 'a3com', owners: ['3Com'] }, '3Com'],
  [{ key: 'rivetold', folder: 'rivet-old', owners: ['Rivet Networks, Inc.'] }, 'Rivet'],
  [{ key: 'baytech', owners: ['Bay Technical Associates'] }, 'Baytech'],
  [{ key: 'squirrel', owners: ['A University'] }, 'Squirrel'],
  [{ key: 'everything', loose: true, owners: ['Bolt Ltd'] }, 'Bolt'],
  [{ key: 'everything', loose: true, owners: ['Bolt Ltd', 'Nut Ltd'] }, 'Other'],
])('the folder %j is named %s', (clues, name) => expect(vendorName({ organizations: [], ...clues })).toBe(name));

test("one vendor's folders are listed as one, and each folder's address still leads to it", async () => {
  const files = {
    'hinge/m': mib('', { name: 'NEW-MIB' }),
    'hingesb/m': mib('', { name: 'SB-MIB', root: 'small', arc: 2 }),
  };
  const merged = new Atlas(await storeOf(asFiles(files), '32473\tHinge Systems'));
  expect((await merged.overview()).vendors.map(({ key, name }) => `${key} ${name}`)).toEqual([
    'hinge Hinge',
    'ietf Standards',
  ]);
  expect((await merged.vendorModules('hingesb')).map(({ name }) => name)).toEqual(['NEW-MIB', 'SB-MIB']);
});

test('modules that merely share a name are not revisions of each other', async () => {
  const named = (root, date) => mib(scalar(`${root}Ports`, `${root} 1`), { name: 'SWITCH', root, date });
  const shared = await labAtlas({
    'bolt/new': named('bolt', '20240101'),
    'bolt/old': named('bolt', '20100101'),
    'nut/m': named('nut', '20200101'),
  });
  const view = await shared.open('SWITCH');
  expect([view.revisions.map(({ key }) => key), view.namesakes.map(({ vendorName: name }) => name)]).toEqual([
    ['2024-01-01', '2010-01-01'],
    ['NUT'],
  ]);
  expect((await shared.open('SWITCH', '2020-01-01')).namesakes).toMatchObject([{ key: '2024-01-01' }]);
});

test('with a parent missing, objects still follow the ones that they are under', async () => {
  const node = (name, value) => `${name} OBJECT IDENTIFIER ::= { ${value} }\n`;
  const text = mib(
    node('top', 'gone 1') + node('b', 'top 2') + node('a', 'top 1') + node('underB', 'b 1') + node('underA', 'a 1'),
    { imports: 'gone FROM GONE-MIB' },
  );
  const view = await (await labAtlas({ 'x/m': text })).open('TEST-MIB');
  expect(view.inTreeOrder().map(({ object }) => object.name)).toEqual(['test', 'top', 'a', 'underA', 'b', 'underB']);
});
