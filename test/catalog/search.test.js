import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nameWords } from '../../src/model/name-words';
import { Atlas } from '../../src/catalog/read/atlas';
import { search } from '../../src/catalog/search/search';
import { LAB_FILES, SEEDED, asFiles, storeOf } from '../support/compile.js';
import { bigMib, mib, scalar } from '../support/mibs.js';

const shelves = Object.fromEntries(
  [1, 2, 3, 4, 5, 6].map((at) => [
    `shelf${at}/m`,
    bigMib(4000, { name: `SHELF${at}-MIB`, root: `shelf${'abcdef'[at - 1]}`, arc: 80 + at }),
  ]),
);
const acme = mib(
  scalar('ifHCInOctets', 'test 1') +
    scalar('acmeOldKnob', 'test 2', { status: 'obsolete' }) +
    scalar('acmeVeryNewKnob', 'test 3'),
  { name: 'ACME-MIB' },
);
const store = await storeOf([...LAB_FILES, ...asFiles({ 'acme/m': acme, ...shelves })]);
const atlas = new Atlas(store);
const find = async (text, more) =>
  (await search(atlas, { text, limit: 10, ...more })).hits.map(({ module, name }) => `${module}::${name}`);

test.each([
  ['ifHCInOctets', 'IF-MIB::ifHCInOctets'],
  ['ifhcinoctets', 'IF-MIB::ifHCInOctets'],
  ['ifHCInOctest', 'IF-MIB::ifHCInOctets'],
  ['ifHCInOc', 'IF-MIB::ifHCInOctets'],
  ['hc IN octets', 'IF-MIB::ifHCInOctets'],
  ['.1.3.6.1.2.1.31.1.1.1.6.12', 'IF-MIB::ifHCInOctets'],
  ['iso.3.6.1.2.1.1.3.0', 'SNMPv2-MIB::sysUpTime'],
  ['uptime', 'SNMPv2-MIB::sysUpTime'],
  ['enterprises.32473.1.1', 'LAB-MIB::labMib'],
  ['IF-MIB::ifDescr.3', 'IF-MIB::ifDescr'],
  ['ACME-MIB::ifHCInOctets', 'ACME-MIB::ifHCInOctets'],
  ['lab-root-mib', 'LAB-ROOT-MIB::LAB-ROOT-MIB'],
  ['LabTenths', 'LAB-ROOT-MIB::LabTenths'],
  ['blade turns', 'LAB-MIB::labFanSpeed'],
  ['air temper', 'LAB-MIB::labInlet'],
  ['knob', 'ACME-MIB::acmeVeryNewKnob'],
  ['labHumidity', 'LAB-MIB::labHumidity'],
  ['shelf3 sensor s3999x', 'SHELF3-MIB::shelfcReading3999'],
])('%s finds %s first', async (text, first) => expect((await find(text))[0]).toBe(first));

test('an instance, a snippet, a vendor and an older revision come with their hits', async () => {
  const first = async (text) => (await search(atlas, { text, limit: 5 })).hits[0];
  expect((await first('1.3.6.1.2.1.2.2.1.10.3')).instance).toBe('3');
  expect((await first('blades')).snippet).toContain('the blades turn');
  expect((await first('labHumidity')).rev).toBe('2020-02-01');
  expect((await search(atlas, { text: 'ACME', limit: 5 })).vendors).toMatchObject([{ key: 'acme' }]);
});

test('results narrow by vendor, module and kind', async () => {
  expect(await find('ifHCInOctets', { vendor: 'acme' })).toEqual(['ACME-MIB::ifHCInOctets']);
  expect(await find('fan', { kind: 'notification' })).toEqual(['LAB-MIB::labFanFailed']);
  expect(new Set((await find('sensor shelf', { module: 'SHELF5-MIB' })).map((hit) => hit.split('::')[0]))).toEqual(
    new Set(['SHELF5-MIB']),
  );
});

test('a rare word meets a common one in every block of its postings', async () => {
  expect([...store.files.keys()].filter((path) => path.startsWith('postings/')).length).toBeGreaterThan(10);
  expect((await find('sensor s1234x')).slice(0, 6)).toEqual(
    [...'abcdef'].map((letter, at) => `SHELF${at + 1}-MIB::shelf${letter}Reading1234`),
  );
});

test('one typo anywhere in a name still finds it', async () => {
  const name = 'labPeerAddress';
  const typos = [
    (at) => name.slice(0, at) + name.slice(at + 1),
    (at) => `${name.slice(0, at)}q${name.slice(at)}`,
    (at) => `${name.slice(0, at)}q${name.slice(at + 1)}`,
    (at) => name.slice(0, at) + (name[at + 1] ?? '') + name[at] + name.slice(at + 2),
  ];
  for (const typo of typos)
    for (let at = 0; at < name.length; at++) expect((await find(typo(at)))[0], typo(at)).toBe(`LAB-MIB::${name}`);
});

test('any object is found by its name and its OID, from a small part of the index', async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 4000 }), async (shelf, at) => {
      const name = `shelf${'abcdef'[shelf - 1]}Reading${at}`;
      for (const text of [name, `1.3.6.1.4.1.32473.${80 + shelf}.${at}`]) {
        store.reads.length = 0;
        expect((await search(new Atlas(store), { text, limit: 1 })).hits[0].name).toBe(name);
        expect(store.reads.length).toBeLessThan(12);
      }
    }),
    { ...SEEDED, numRuns: 40 },
  );
});

test('any text is searched without a failure', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.stringMatching(/^[a-z.:\d ]{1,12}$/)),
      async (text) => void expect(await find(text)).toBeInstanceOf(Array),
    ),
    SEEDED,
  );
});

test('a missing chunk is a failure, not an empty answer, and the next try reads it again', async () => {
  let broken = true;
  const flaky = new Atlas({
    ...store,
    read: (path) => (broken && path.includes('/names/') ? Promise.reject(new Error('no network')) : store.read(path)),
  });
  await expect(search(flaky, { text: 'labInlet', limit: 5 })).rejects.toThrow('no network');
  broken = false;
  expect((await search(flaky, { text: 'labInlet', limit: 5 })).hits).toHaveLength(1);
});

test('names split into the words that people type', () => {
  expect(
    ['ifHCInOctets', 'dot1dTpFdb', 'tIPv6Filter', 'active-print_jobs'].map((name) => nameWords(name).join(' ')),
  ).toEqual(['if hc in octets', 'dot1d tp fdb', 't ipv6 filter', 'active print jobs']);
});
