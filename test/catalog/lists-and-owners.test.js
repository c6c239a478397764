import { describe, expect, test } from 'vitest';
import { Atlas } from '../../src/catalog/read/atlas';
import { search } from '../../src/catalog/search/search';
import { shortCompanyName } from '../../src/model/enterprise';
import { Dictionary } from '../../src/translate/dictionary';
import { asFiles, labAtlas, storeOf } from '../support/compile.js';
import { mib, scalar } from '../support/mibs.js';

const TEST = '1.3.6.1.4.1.32473.99';
const text = mib(scalar('older', 'test 1'));
const list = (...rows) => ['Name,OID', `test,${TEST}`, `older,${TEST}.1`, ...rows].join('\n');

describe('MIB text beside an OID list', () => {
  test('is the default, and the names that only the list has are still found', async () => {
    const atlas = await labAtlas({ 'a/text': text, 'a/TEST-MIB.csv': list(`newer,${TEST}.2`) });
    const dictionary = new Dictionary(atlas);
    expect((await atlas.open('TEST-MIB')).module.oidList).toBeUndefined();
    expect((await dictionary.lookUp(`${TEST}.1`)).resolved.object.description).toBe('A reading.');
    expect([await dictionary.toName(`${TEST}.2`), (await dictionary.toOid('newer')).oid]).toEqual([
      'TEST-MIB::newer',
      `${TEST}.2`,
    ]);
  });

  test('is the only revision if the list adds nothing', async () => {
    expect(await (await labAtlas({ 'a/text': text, 'a/TEST-MIB.csv': list() })).revisions('TEST-MIB')).toHaveLength(1);
  });

  test.each([
    ['text', 'list'],
    ['list', 'text'],
  ])('keeps both with published %s and a local %s', async (published, local) => {
    const stores = {
      text: await storeOf(asFiles({ 'a/text': text })),
      list: await storeOf(asFiles({ 'a/TEST-MIB.csv': list(`newer,${TEST}.2`) })),
    };
    const dictionary = new Dictionary(new Atlas(stores[published], async () => stores[local]));
    expect((await dictionary.lookUp(`${TEST}.1`)).resolved.object.description).toBe('A reading.');
    expect(await dictionary.toName(`${TEST}.2`)).toBe('TEST-MIB::newer');
  });
});

describe('the register of enterprises', async () => {
  const at = (name, root, number) =>
    mib(scalar(`${root}Reading`, `${root} 1`), { name, root }).replace('32473 99', number);
  const files = {
    'a/a': at('A-MIB', 'moduleIdentity', 1),
    'b/b': at('B-MIB', 'placeholder', 1),
    'c/c': at('C-MIB', 'zz', 7),
    'd/d': at('D-MIB', 'aa', 8),
    'e/e': at('E-MIB', 'eighth', 8),
  };
  const register = '1\tFirst Networks\n7\tSeventh, Inc.\n8\tEighth Ltd\n9000\tFar Away Technology Co.,Ltd\n';
  const atlas = new Atlas(await storeOf(asFiles(files), register));
  const enterprises = async (asked) =>
    (await search(atlas, { text: asked, limit: 5 })).enterprises.map(({ number }) => number);

  test('names the owners in the tree, and of any OID below them', async () => {
    expect((await atlas.children('1.3.6.1.4.1')).map(({ owner }) => owner)).toEqual([
      'First Networks',
      'Seventh, Inc.',
      'Eighth Ltd',
    ]);
    expect(await atlas.ownerOf('1.3.6.1.4.1.9000.1.2')).toEqual({ number: 9000, name: 'Far Away Technology Co.,Ltd' });
    expect([await atlas.ownerOf('1.3.6.1.4.1.9001'), await atlas.ownerOf('1.3.6.1.2.1')]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test("beats a stray module's name for an enterprise, and leaves the module's objects alone", async () => {
    const dictionary = new Dictionary(atlas);
    const names = await Promise.all(
      ['1.5', '7.5', '8.5', '1.1'].map((arcs) => dictionary.toName(`1.3.6.1.4.1.${arcs}`)),
    );
    expect(names).toEqual([
      'SNMPv2-SMI::enterprises.1.5',
      'C-MIB::zz.5',
      'E-MIB::eighth.5',
      'A-MIB::moduleIdentityReading',
    ]);
  });

  test.each(['9000', 'far away', 'Far Away Technology', 'faraw', '.1.3.6.1.4.1.9000.3'])(
    'is searched by %s',
    async (asked) => expect(await enterprises(asked)).toEqual([9000]),
  );

  test('short names drop the legal form', () => {
    const names = [
      'Fortinet, Inc.',
      'ciscoSystems',
      'PALO ALTO NETWORKS',
      'Schneider S.A.',
      'H3C',
      'MikroTik',
      'Systems',
    ];
    expect(names.map(shortCompanyName)).toEqual([
      'Fortinet',
      'cisco',
      'PALO ALTO',
      'Schneider',
      'H3C',
      'MikroTik',
      'Systems',
    ]);
  });
});
