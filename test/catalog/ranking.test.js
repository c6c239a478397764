import { expect, test } from 'vitest';
import { Atlas } from '../../src/catalog/read/atlas';
import { search } from '../../src/catalog/search/search';
import { quantitiesOf } from '../../src/catalog/write/quantities';
import { cli } from '../support/cli.js';
import { asFiles, storeOf } from '../support/compile.js';
import { LAB, mib, scalar } from '../support/mibs.js';

let arc = 0;
const item = (name, description, more) => scalar(name, `test ${++arc}`, { description, ...more });
const blueFox = mib(
  [
    item('bfSysSesCount', 'How many are open.'),
    item('bfBatteryRunTimeLeft', 'Until it is empty.'),
    item('bfBatteryRuntimeLimit', 'When to shut down.', { access: 'read-write' }),
    item('bfProcessorLoad', 'Over the last minute.'),
    item('bfWanRxPkts', 'Of the uplink.'),
    item('bfWanTxPkts', 'Of the uplink.'),
    item('bfAlpha', 'It is blue. Unlike the humidity, it never changes.'),
    item('bfBeta', 'The humidity.'),
    item('bfOldDoorState', 'Open or shut.', { status: 'obsolete' }),
    item('bfNewDoorState', 'Open or shut.'),
    item('bfPumpLevelAlarmHoldTime', 'A.'),
    item('bfPumpLevel', 'A.'),
    'bfCoolant OBJECT IDENTIFIER ::= { test 100 }',
    scalar('bfOutletPressure', 'bfCoolant 1'),
    item('bfAirPressure', 'A.'),
    scalar('bfTankVolume', 'test 900'),
    scalar('bfVatVolume', 'test 90'),
    item('bfFlowThreshold', 'A.'),
    item('bfMainFlowRate', 'A.'),
    item('bfInletName', 'A.'),
    item('bfInletReading', 'A.').replace('MAX-ACCESS', 'UNITS "0.1 degrees Celsius" MAX-ACCESS'),
    'bfModel471024 OBJECT IDENTIFIER ::= { test 101 }',
    'bfZ9 OBJECT IDENTIFIER ::= { test 102 } -- The stackable Vixen switch',
  ].join('\n'),
  { name: 'BF-FOXGATE-MIB', date: '20240101' },
).replace('"o"', '"Blue Fox Networks, Inc."');
const other = mib(item('otSessionCount', 'The count of sessions.') + item('otCpuUtilization', 'CPU utilization.'), {
  name: 'OT-MIB',
  arc: 7,
});
const atlas = new Atlas(await storeOf(asFiles({ 'bfx/m': blueFox, 'otter/m': other }), '32473\tDocumentary Corp\n'));
const ask = (text) => search(atlas, { text, limit: 10 });
const find = async (text) => (await ask(text)).hits.map(({ name }) => name);

test.each([
  ['the folder names a vendor', 'bfx session count', 'bfSysSesCount'],
  ['so does ORGANIZATION', 'blue fox session count', 'bfSysSesCount'],
  ["so does a word of a module's name", 'foxgate session count', 'bfSysSesCount'],
  ["a vendor's device has the standard modules", 'otter interface speed', 'ifSpeed'],
  ['a word may be split in a name', 'battery runtime left', 'bfBatteryRunTimeLeft'],
  ['words may be joined in a name', 'battery run time limit', 'bfBatteryRuntimeLimit'],
  ['synonyms', 'bfx cpu utilization', 'bfProcessorLoad'],
  ['directions', 'wan packets received', 'bfWanRxPkts'],
  ['the first sentence counts for more', 'humidity', 'bfBeta'],
  ['current comes first', 'door state', 'bfNewDoorState'],
  ['a short name comes first', 'pump level', 'bfPumpLevel'],
  ['a low arc comes first', 'bfx volume', 'bfVatVolume'],
  ['a reading comes before its threshold', 'bfx flow', 'bfMainFlowRate'],
  ['units tell the quantity', 'inlet temperature', 'bfInletReading'],
  ['the words of what an object is in count', 'coolant pressure', 'bfOutletPressure'],
  ["a model's number may go on", 'model 4710', 'bfModel471024'],
  ['comments are searched', 'vixen switch', 'bfZ9'],
  ['an OID with its label', 'OID: .1.3.6.1.4.1.32473.99.102', 'bfZ9'],
  ['an OID in a line of a log', 'trap from 192.0.2.1 (1.3.6.1.4.1.32473.99.102), dropped', 'bfZ9'],
])('%s', async (_, text, first) => expect((await find(text))[0]).toBe(first));

test("a vendor's word leaves other vendors out, and the register's name is one", async () => {
  expect(await find('foxgate session count')).not.toContain('otSessionCount');
  expect((await ask('documentary session count')).narrowedTo).toBeDefined();
});

test.each([
  ['%', 'utilization'],
  ['deg C', 'temperature'],
  ['RMS Volts', 'voltage'],
  ['0.1 Amp DC', 'current'],
  ['milliwatts', 'power'],
  ['volt-amps', undefined],
  ['watt-hours', undefined],
  ['timestamps', undefined],
  ['degrees', undefined],
])('the units %s are those of %s', (units, quantity) => expect(quantitiesOf(units)[0]).toBe(quantity));

test('no word is required, and those that are not met are named', async () => {
  const { hits, missing } = await ask('pump level zzyzx');
  expect([hits[0].name, hits[0].missing, missing]).toEqual(['bfPumpLevel', ['zzyzx'], ['zzyzx']]);
});

test('hits by name and by words have their type and access', async () => {
  for (const text of ['ifSpeed', 'interface speed'])
    expect((await ask(text)).hits[0]).toMatchObject({ name: 'ifSpeed', type: 'Gauge32', access: 'read-only' });
});

test('the command answers each line of its input', async () => {
  const { status, out } = await cli(['search', '--json', '--limit', '1', '--mibs', LAB], {
    input: 'lab fan speed\r\n\nzzyzx\n',
  });
  expect([status, JSON.parse(out)]).toMatchObject([
    0,
    [
      {
        query: 'lab fan speed',
        hits: [
          {
            name: 'labFanSpeed',
            module: 'LAB-MIB',
            oid: '1.3.6.1.4.1.32473.1.1.1.3.1.3',
            kind: 'column',
            units: 'rpm',
          },
        ],
      },
      { query: 'zzyzx', hits: [] },
    ],
  ]);
  expect((await cli(['search', 'fan', '--kind', 'notification', '--vendor', 'lab', '--mibs', LAB])).out).toMatch(
    /^LAB-MIB::labFanFailed /,
  );
  expect(await cli(['search', 'fan', '--vendor', 'nobody'])).toMatchObject({
    status: 1,
    err: expect.stringContaining('no vendor "nobody"'),
  });
});
