import { expect, test } from 'vitest';
import { Atlas } from '../../src/catalog/read/atlas';
import { asFiles, storeOf } from '../support/compile.js';
import { mib, scalar } from '../support/mibs.js';

const ROOT = '1.3.6.1.4.1.32473';
const IF_INDEX = '1.3.6.1.2.1.2.2.1.1';
const COUNTS = { [`${ROOT}.99.1`]: 2, [`${ROOT}.99.2`]: 7, [`${ROOT}.5.1`]: 4, '1.3.6.1.3.77': 50, [IF_INDEX]: 90 };
const POLLED = Object.entries(COUNTS)
  .map(([oid, profiles]) => `${oid}\t${profiles}\t1\t\t\n`)
  .join('');

const storeWith = (files) => storeOf(asFiles(files), undefined, undefined, POLLED);
const listed = async (atlas, vendor) =>
  (await atlas.vendorList(vendor)).mostPolled.map(({ name, profiles, local }) => [name, profiles, local]);

const fans = scalar('fanSpeed', 'test 1') + scalar('fanState', 'test 2', { description: 'It turns. Or not.' });
const published = await storeWith({
  'acme/new': mib(fans + scalar('fanColour', 'test 3'), { date: '20240101' }),
  'acme/old': mib(fans, { date: '20200101' }),
  'acme/twin': mib(fans, { name: 'TWIN-MIB' }),
  'acme/draft': mib(scalar('draftCount', '1 3 6 1 3 77'), { name: 'DRAFT-MIB', root: 'draft', arc: 3 }),
  'zenith/m': mib('linkLost NOTIFICATION-TYPE OBJECTS { ifIndex } STATUS current DESCRIPTION "d" ::= { zenith 0 1 }', {
    name: 'ZENITH-MIB',
    root: 'zenith',
    arc: 4,
    imports: 'ifIndex FROM IF-MIB NOTIFICATION-TYPE,',
  }),
});
const atlas = new Atlas(published);

test("a vendor's list has its own polled objects, the most polled first and each once", async () => {
  expect((await atlas.vendorList('acme')).mostPolled).toMatchObject([
    { name: 'fanState', module: 'TEST-MIB', rev: undefined, profiles: 7, summary: 'It turns.' },
    { name: 'fanSpeed', profiles: 2 },
  ]);
  expect(await listed(atlas, 'zenith')).toEqual([]);
  expect(await listed(atlas, 'ietf')).toEqual([['ifIndex', 90, undefined]]);
});

test("the visitor's own modules count, and stand for the published ones at the same OID", async () => {
  const own = await storeWith({
    'acme/pump': mib(scalar('pumpFlow', 'pump 1'), { name: 'PUMP-MIB', root: 'pump', arc: 5 }),
    'acme/fan': mib(scalar('myFanSpeed', 'test 1'), { name: 'MY-FAN-MIB' }),
  });
  expect(await listed(new Atlas(published, async () => own), 'acme')).toEqual([
    ['fanState', 7, undefined],
    ['pumpFlow', 4, true],
    ['myFanSpeed', 2, true],
  ]);
});

test("a module knows the count of another's object that it shows", async () => {
  const view = await atlas.open('ZENITH-MIB');
  expect(view.polledOf(view.object({ name: 'ifIndex', module: 'IF-MIB' })).profiles).toBe(90);
});
