// The means that hold for any tool: prefixes, type names, labelled fields, and naming what is not read.
import { expect, test } from 'vitest';
import { search } from '../../src/catalog/search/search';
import { labAtlas } from '../support/compile.js';
import { readersOf } from '../support/walks.js';

const atlas = await labAtlas({
  'EVENT-MIB': `EVENT-MIB DEFINITIONS ::= BEGIN
    IMPORTS NOTIFICATION-TYPE, enterprises FROM SNMPv2-SMI;
    events OBJECT IDENTIFIER ::= { enterprises 32473 77 }
    eventLost NOTIFICATION-TYPE STATUS current DESCRIPTION "" ::= { events 1 }
    eventShort NOTIFICATION-TYPE STATUS current DESCRIPTION "" ::= { events 2 }
    eventLong NOTIFICATION-TYPE STATUS current DESCRIPTION "" ::= { events 0 2 }
    eventGroup OBJECT IDENTIFIER ::= { events 3 }
    END`,
});
const { translate, report } = readersOf(atlas);
const IF = '1.3.6.1.2.1.2.2.1';
const NAME = '1.3.6.1.2.1.1.5.0';
const EVENTS = '1.3.6.1.4.1.32473.77';
const MAC = '00:00:5e:00:53:01';
const results = async (input) => (await translate(input)).map(({ value, problem }) => problem ?? value);

const LOG = [
  '2024-03-04 10:15:02 sw1 [UDP: [192.0.2.1]:4001->[192.0.2.9]:162]:',
  `SNMPv2-MIB::snmpTrapOID.0 = OID: IF-MIB::linkDown\t.${IF}.6.3 = Hex-STRING: 00 00 5E `,
  '00 53 01 ',
  'IF-MIB::ifDescr.3 = STRING: eth2',
];

test.each([
  () => 'trapd-1  | ',
  (n) => `[pod/trapd-5d8f7/trapd] 2024-03-04T10:15:0${n}.1234Z `,
  (n) => `2024-03-04T10:15:0${n}.1234Z stdout F `,
  (n) => `Mar 04 10:15:0${n} nms docker[812]: `,
  (n) => `logs/traps.log:${n + 8}:`,
  (n) => `${n + 8}:`,
  (n) => `${String(n + 8).padStart(6)}\t`,
  () => 'DEBUG poller ',
])('a log reads the same with the prefix %s', async (prefix) => {
  const plain = await report(LOG.join('\n'));
  expect(plain.traps[0].variables.map(({ value }) => value)).toEqual([MAC, 'eth2']);
  expect(await report(LOG.map((line, n) => prefix(n) + line).join('\n'))).toEqual(plain);
});

test("the end of a value before a trap's next variable is no prefix", async () => {
  const log = [3, 4, 5].map((n) => `.${IF}.6.${n} = Hex-STRING: 00 00 5E 00 53 \n01 \t`).join('');
  expect(await results(`${log}.${IF}.8.3 = INTEGER: 2`)).toEqual([MAC, MAC, MAC, 'down(2)']);
});

test("another container's line is no part of a text, and the same one's is in doubt", async () => {
  const log = 'a-1 | SNMPv2-MIB::sysDescr.0 = STRING: Lab\n';
  expect(await translate(`${log}db-1 | ready`)).toMatchObject([{ value: 'Lab' }, { oid: null }]);
  expect(await results(`${log}a-1 | ready`)).toEqual([expect.stringContaining('no part')]);
});

test.each([
  [`${IF}.8.3 = Integer: 2`, 'down(2)'],
  [`${IF}.6.3 = hex-string: 00005e005301`, MAC],
  [`${IF}.6.3 = OCTET STRING: ${MAC}`, MAC],
  ['1.3.6.1.2.1.1.3.0 = TIME_TICKS: 6000', '0:01:00.00'],
  ['sysUpTime.0 = 1 hour 2.00 seconds', '1:00:02.00'],
  ['sysObjectID.0 = IF-MIB:linkDown', 'IF-MIB::linkDown'],
  ['SNMPv2-MIB::sysName.0 = String: "lab"', 'lab'],
  ['sysName.0 = INT: uplink', 'INT: uplink'],
  [`${NAME},OctetString,lab`, 'lab'],
  [`${NAME} = OctetString(lab)`, 'lab'],
  [`${NAME} = "lab" (OctetString)`, 'lab'],
  [`${NAME} (sysName.0) = lab`, 'lab'],
  [`${NAME}\tsysName.0\tlab`, 'lab'],
  [`[${NAME}] => STRING: "lab"`, 'lab'],
  [`0: oid: ${NAME} string: lab`, 'lab'],
  [`OID: ${NAME}\nType: OctetString\nValue: [108 97 98]`, 'lab'],
  [`Variable: Id: ${NAME}; Data: String theory`, 'String theory'],
  [`Variable = ${IF}.6.3\nValue    = String <0x00><0x00><0x5e><0x00><0x53><0x01>`, MAC],
])('%j is %s', async (input, value) => expect(await results(input)).toEqual([value]));

test.each([
  `${IF}.4.3 = Long: 1500`,
  `${IF}.10.3 = 1 234 567`,
  `${NAME} = UTF8Text: lab`,
  `${NAME} = 0x4d616c6dc3b6`,
  `${NAME} = lab; 1.3.6.1.2.1.1.6.0 = attic`,
])('%j is flagged', async (input) =>
  expect(await translate(input)).toMatchObject([{ value: expect.any(String), problem: expect.any(String) }]),
);

test.each([
  '{"log":"SNMPv2-MIB::sysName.0 = STRING: lab\\n"}',
  `I get ${NAME} = STRING: lab when I walk it`,
  `SNMP OK - lab | iso${NAME.slice(1)}=2`,
  `${NAME} -> lab`,
  `OID=${NAME}, Type=OctetString, Value=lab, Time=3`,
  `#Mar  4 2024 10:15:02 lab CFG/4/NAME: sysName(${NAME})=lab`,
  `# ${NAME} = STRING: lab`,
  `$ snmpget -v2c -c lab edge ${NAME}`,
])('the OID in %j is named, and its value is said not to be read', async (input) =>
  expect(await translate(input)).toMatchObject([
    { oid: null },
    { name: 'sysName', instance: '0', value: undefined, problem: 'its value was not read' },
  ]),
);

test('addresses and versions are no OIDs', async () =>
  expect(await translate('Sent by 1.2.3.4.161, release 2.6.32.1')).toMatchObject([{ oid: null }]));

test('a notification that was sent as an SNMPv1 trap is named, with a note', async () => {
  const note = expect.stringContaining('SNMPv1');
  expect(await translate(`${EVENTS}.0.1\n${EVENTS}.0.2\n${EVENTS}.0.3`)).toMatchObject([
    { oid: `${EVENTS}.0.1`, name: 'eventLost', note, unknown: undefined },
    { name: 'eventLong', note: undefined },
    { unknown: true },
  ]);
  const { traps } = await report(`snmpTrapOID.0 = OID: ${EVENTS}.0.1`);
  expect(traps).toMatchObject([{ notification: { name: 'eventLost' }, note }]);
  const { hits } = await search(atlas, { text: `${EVENTS}.0.1`, limit: 5 });
  expect(hits).toMatchObject([{ name: 'eventLost', note }]);
});

test.each([
  ['SNMPv2-MIB::snmpTrapOID.0 = OID: IF-MIB::linkDown', 'linkDown'],
  ['snmpTrapOID.0 = OID: linkDown', 'linkDown'],
  ['snmpTrapOID.0 = snmpTraps.3', 'linkDown'],
  ['iso.3.6.1.6.3.1.1.4.1.0 = OID: iso.3.6.1.6.3.1.1.5.3', 'linkDown'],
  [`sysUpTime.0 = 5\t.1.3.6.1.6.3.1.1.4.1.0 = OID: SNMPv2-SMI::enterprises.32473.77.0.1\t${IF}.1.3 = 3`, 'eventLost'],
  ['snmpTrapOID.0', 'snmpTrapOID'],
  ['snmpTrapOID.0 = OID:', 'snmpTrapOID'],
])('a search for %j finds %s', async (text, name) =>
  expect((await search(atlas, { text, limit: 5 })).hits[0].name).toBe(name),
);
