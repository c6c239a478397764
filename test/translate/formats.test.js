import { expect, test } from 'vitest';
import { translationsCsv } from '../../src/export/walk';
import { labAtlas } from '../support/compile.js';
import { readersOf } from '../support/walks.js';

const { translate, report } = readersOf(await labAtlas());
const IF = '1.3.6.1.2.1.2.2.1';
const MAC = '00:00:5e:00:53:01';
const UDP = 'UDP: [192.0.2.1]:5000->[192.0.2.9]:162';
const pairs = async (input) => (await translate(input)).map(({ name, value, problem }) => [name, value ?? problem]);

test.each([
  [
    'Junos',
    `ops@mx> show snmp mib walk ifEntry\nifDescr.3     = eth0\nifPhysAddress.3 = 00 00 5e 00  53 01\nifOperStatus.3 = 2\n\n{master:0}\nops@mx>`,
  ],
  [
    'Paessler',
    `1/5/2024 2:21:44 PM (3 ms) : ${IF}.2.3 = "eth0" [ASN_OCTET_STR]\n${IF}.6.3 = "00 00 5E 00 53 01" [ASN_OCTET_STR]\n${IF}.8.3 = "2" [ASN_INTEGER]`,
  ],
  [
    'iReasoning',
    `Name/OID: ifDescr.3; Value (OctetString): eth0\nName/OID: ifPhysAddress.3; Value (OctetString): 00-00-5E-00-53-01\nName/OID: ifOperStatus.3; Value (Integer): down (2)`,
  ],
  [
    'tcpdump',
    `10:00:00.01 IP a.161 > b.5000:  C=lab GetResponse(70)  interfaces.ifTable.ifEntry.ifDescr.3="eth0" .${IF}.6.3=00_00_5e_00_53_01 2.2.1.8.3=2`,
  ],
  ['snmpsim', `${IF}.2.3|4e|eth\\060\r\n${IF}.6.3|4x|00005e005301\r\n${IF}.8.3|2|2\r\n`],
  [
    'PowerShell',
    Buffer.from(
      `\ufeffPS C:\\> snmpwalk -v2c x\r\nIF-MIB::ifDescr.3 = STRING: eth0\r\nPS C:\\> snmpwalk -v2c y\r\nIF-MIB::ifPhysAddress.3 = STRING: 0:0:5e:0:53:1\r\nIF-MIB::ifOperStatus.3 = INTEGER: down(2)\r\n`,
      'utf16le',
    ),
  ],
  ['an old Mac', `.${IF}.2.3 = STRING: "eth0"\r.${IF}.6.3 = Hex-STRING: 00 00 5E 00 53 01\r.${IF}.8.3 = INTEGER: 2\r`],
  [
    'a quotation in a mail',
    `> IF-MIB::ifDescr.3 = STRING: eth0\n>\n> .${IF}.6.3 = Hex-STRING: 00 00 5E 00 \n> 53 01 \n>> IF-MIB::ifOperStatus.3 = INTEGER: down(2)`,
  ],
  [
    "a terminal's log",
    `IF-MIB::\x1b[01;31m\x1b[KifDescr\x1b[m\x1b[K.3 = STRING: eth0\r\n\x1b[?2004h\x1b]0;ops@nms: ~\x07\x1b[32mops@nms\x1b[00m:~$ ls\r\n\x1b[?2004l\r.${IF}.6.3 = STRING: 0:0:5e:0:53:1\r\n.${IF}.8.3 = INTEGER: 2\r\n`,
  ],
  [
    "iReasoning's table",
    `Name/OID\tValue\tType\tIP:Port\nifDescr.3\teth0\tOctetString\t192.0.2.1:161\nifPhysAddress.3\t00-00-5E-00-53-01\tOctetString\nifOperStatus.3\tdown (2)\tInteger\t192.0.2.1:161`,
  ],
  [
    "Zabbix's Perl receiver, which quotes text that has a hint",
    `  IF-MIB::ifDescr.3 type=4  value=STRING: "eth0"\n  IF-MIB::ifPhysAddress.3 type=4  value=Hex-STRING: 00 00 5E 00 53 01 \n  IF-MIB::ifOperStatus.3 type=2  value=INTEGER: 2`,
  ],
  [
    'a copy that has lost its line breaks',
    `IF-MIB::ifDescr.3 = STRING: eth0 .${IF}.6.3 = Hex-STRING: 00 00 5E 00 53 01 IF-MIB::ifOperStatus.3 = INTEGER: 2`,
  ],
  ['pysnmp', `IF-MIB::ifDescr.3 = eth0\nIF-MIB::ifPhysAddress.3 = 0x00005e005301\nIF-MIB::ifOperStatus.3 = down`],
  ['-Oqs', `ifDescr.3 eth0\nifPhysAddress.3 0:0:5e:0:53:1\nifOperStatus.3 down`],
])('the same row from %s', async (_, input) => {
  expect(await pairs(input)).toEqual([
    ['ifDescr', 'eth0'],
    ['ifPhysAddress', MAC],
    ['ifOperStatus', 'down(2)'],
  ]);
});

test.each([
  'Timeout: No Response from 192.0.2.1',
  'Error in packet.',
  '=== core-2 ===',
  'Error: OID not increasing: x',
  'SQL[SELECT 1]',
  '2024-03-01 10:00:00 INFO polling done',
  '```',
  '...',
  '[snip]',
  '--More--',
  '----------',
  'Switch#',
  'OMD[lab]:~$',
  '<edge-1>',
  '➜  ~',
])('"%s" is reported, and is no part of the text above it', async (line) => {
  expect(await translate(`SNMPv2-MIB::sysName.0 = STRING: lab-1\n${line}\n`)).toMatchObject([
    { value: 'lab-1' },
    { oid: null, text: line },
  ]);
});

test.each(['[root@nms ~]# ls', '➜  ~ snmpwalk -v2c -c lab edge', '$ exit', 'C:\\usr>dir'])(
  'the prompt "%s" is passed over',
  async (prompt) => {
    expect(await pairs(`SNMPv2-MIB::sysName.0 = STRING: lab-1\n${prompt}\n`)).toEqual([['sysName', 'lab-1']]);
  },
);

test('lines that look like entries stay in their text', async () => {
  const text = 'Lab OS\nversion = 3\n1.2.3 build\nwww.example.com\nsystem';
  expect(await pairs(`SNMPv2-MIB::sysDescr.0 = STRING: ${text}\nSNMPv2-MIB::sysName.0 = STRING: a`)).toEqual([
    ['sysDescr', text],
    ['sysName', 'a'],
  ]);
});

test.each([
  ['Name/OID: sysUpTime.0; Value (TimeTicks): 26 hours 3 minutes 4.5 seconds', '1 day, 2:03:04.50'],
  ['Name/OID: sysUpTime.0; Value (TimeTicks): 45 seconds', '0:00:45.00'],
  ['Name/OID: sysUpTime.0; Value (TimeTicks): 3 weeks', '3 weeks'],
  ['SNMPv2-MIB::sysUpTime.0 = 2:03:04.05', '2:03:04.05'],
])('%s is %s', async (input, value) => expect(await pairs(input)).toEqual([['sysUpTime', value]]));

test('a heading that starts like an OID ends the text above it', async () => {
  const trap = (time) => `${time} ZBXTRAP 192.0.2.1\nIF-MIB::ifDescr.3 = eth0\n`;
  expect(await translate(trap('20240301.100000') + trap('20240301.100001'))).toMatchObject([
    { value: 'eth0', trap: { number: 1 } },
    { value: 'eth0', trap: { number: 2, time: '20240301.100001' } },
  ]);
});

test('quotes that may be the tool’s are flagged, unless another text shows that they are not', async () => {
  const quoted = 'IF-MIB::ifDescr.3 = STRING: "eth0"\n';
  expect(await translate(quoted)).toMatchObject([{ value: '"eth0"', problem: expect.stringContaining('quotes') }]);
  const [first] = await translate(`${quoted}IF-MIB::ifDescr.4 = STRING: eth1`);
  expect([first.value, first.problem]).toEqual(['"eth0"', undefined]);
});

test.each([
  ['sysName.0 = STRING: lab-1\nIs that right?', true],
  ['sysDescr.0 = STRING: Lab OS\n\nIs that right?', true],
  ['sysDescr.0 = STRING: Lab OS\nBuilt today', false],
  ['sysName.0 = STRING: Lab OS\r\nBuilt today\n\n', false],
  ['sysName.0 = STRING: "Lab OS\nBuilt today"\nsysContact.0 = STRING: "a"', false],
])('the later lines of %j are kept, and in doubt: %s', async (input, inDoubt) => {
  const [{ value, problem }] = await translate(`SNMPv2-MIB::${input}`);
  expect([value.includes('\n'), problem !== undefined]).toEqual([true, inDoubt]);
});

test.each([
  ['RFC 5424', (n) => `<29>1 2024-03-01T10:00:00Z nms snmptrapd 8 - - sw${n} [${UDP}]:#012`],
  ['syslog with a plain date', (n) => `2024-03-01 10:00:00 nms snmptrapd[8]: sw${n} [${UDP}]: Trap , `],
  ['an old snmptrapd', (n) => `2010-03-01 10:00:00 sw${n} [192.0.2.1]:\n`],
  ["a trap handler's input", (n) => `sw${n}\n${UDP}\n`],
])('two traps from %s', async (_, heading) => {
  const log = [1, 2].map((n) => `${heading(n)}IF-MIB::ifDescr.3 = STRING: eth${n}\n`).join('');
  expect((await translate(log)).map(({ value, trap }) => [value, trap?.sender])).toEqual([
    ['eth1', 'sw1 (192.0.2.1)'],
    ['eth2', 'sw2 (192.0.2.1)'],
  ]);
});

test('a sender with no name is its address', async () => {
  const [{ trap }] = await translate(`2024-03-01 10:00:00 ${UDP} [${UDP}]:\nIF-MIB::ifDescr.3 = STRING: eth0`);
  expect(trap).toMatchObject({ number: 1, sender: '192.0.2.1' });
});

test('a MAC address that the agent has written out is shown so', async () => {
  expect(await translate(`${IF}.6.3|4|${MAC}`)).toMatchObject([
    { value: MAC, problem: expect.stringContaining('text') },
  ]);
});

test("escape characters in a recording's value stay", async () => {
  expect(await pairs(`${IF}.6.3|4|\x1b[1mAB`)).toEqual([['ifPhysAddress', '1b:5b:31:6d:41:42']]);
});

test('what may have been lost is flagged', async () => {
  const inputs = [
    `.${IF}.6.3 = STRING: "..^.S."`,
    `.${IF}.6.3 = STRING: "äöHÄxt"`,
    `.${IF}.6.3 = STRING: "4@\r\nABC"\r\n`,
    `${IF}.6.3 = "^S" [ASN_OCTET_STR]`,
    `.${IF}.6.3 = STRING: "4@`,
    'sysObjectID.0 = OID: NO-SUCH-MIB::product',
  ];
  for (const input of inputs) expect(await translate(input), input).toMatchObject([{ problem: expect.any(String) }]);
  // The hex of another line shows that dots are dots.
  expect((await pairs(`.${IF}.6.3 = STRING: "4@.ABC"\n.${IF}.6.4 = Hex-STRING: 00 `))[0][1]).toBe('34:40:2e:41:42:43');
});

test('a control character never reaches the terminal', async () => {
  expect(
    JSON.stringify(
      await translate('SNMPv2-MIB::sysName.0 = STRING: a\x1b[2J\n.1.3.9 \x1b[2J\nTimeout: No Response\x1b'),
    ),
  ).not.toContain('u001b');
});

const LINK = (trap, state) =>
  `.1.3.6.1.2.1.1.3.0 = Timeticks: (1) 0:00:00.01\t.1.3.6.1.6.3.1.1.4.1.0 = OID: .1.3.6.1.6.3.1.1.5.${trap}\t.${IF}.8.3 = INTEGER: ${state}`;
const FROM = (host) => `[UDP: [192.0.2.${host}]:5000->[192.0.2.9]:162]:`;

test.each([
  [
    'snmptrapd',
    `2024-03-01 10:00:00 <UNKNOWN> ${FROM(1)}\n${LINK(3, 2)}\n2024-03-01 10:00:05 <UNKNOWN> ${FROM(2)}\n${LINK(4, 1)}`,
  ],
  [
    'the journal',
    [1, 2]
      .map(
        (n) =>
          `Mar 01 10:00:0${n} nms snmptrapd[1]: 192.0.2.${n} ${FROM(n)}\nMar 01 10:00:0${n} nms snmptrapd[1]: ${LINK(n + 2, 3 - n)}`,
      )
      .join('\n'),
  ],
  [
    'SNMPv1 in syslog',
    `Mar  1 10:00:00 nms snmptrapd[1]: 192.0.2.1: Link Down Trap (0) Uptime: 0:01:00.00, .${IF}.8.3 = INTEGER: 2\nMar  1 10:00:01 nms snmptrapd[1]: 192.0.2.2: Link Up Trap (0) Uptime: 2 days, 0:01:00.00, .${IF}.8.3 = INTEGER: 1`,
  ],
  [
    'tcpdump',
    `10:00:00.1 IP 192.0.2.1.5000 > nms.162:  C=lab Trap(40)  .1.3.6.1.4.1.32473 192.0.2.1 linkDown 6000 .${IF}.8.3=2\n10:00:01.1 IP (tos 0x0, ttl 64)\n    192.0.2.2.5000 > nms.snmptrap:  { SNMPv2c { V2Trap(70) R=1  S:1.1.4.1.0=S:1.1.5.4 .${IF}.8.3=1 } } `,
  ],
  [
    'Zabbix',
    [1, 2]
      .map((n) => `2024-03-01T10:00:00+0000 ZBXTRAP 192.0.2.${n}\n${LINK(n + 2, 3 - n).replaceAll('\t', '\n')}`)
      .join('\n'),
  ],
])('a log of %s is a list of traps, and no table', async (_, log) => {
  const { traps, tables, unreadable } = await report(log);
  expect({ tables, unreadable }).toEqual({ tables: [], unreadable: [] });
  expect(
    traps.map(({ time, sender, notification, variables }) => [
      /10:00:0/.test(time),
      sender,
      notification.name,
      variables.at(-1).value,
    ]),
  ).toEqual([
    [true, '192.0.2.1', 'linkDown', 'down(2)'],
    [true, '192.0.2.2', 'linkUp', 'up(1)'],
  ]);
});

test('traps with no headings are told apart, and a lost enterprise is said to be lost', async () => {
  expect((await translate(`${LINK(3, 2)}\n${LINK(4, 1)}`)).map(({ trap }) => trap.name)).toEqual([
    ...Array(3).fill('linkDown'),
    ...Array(3).fill('linkUp'),
  ]);
  const { traps } = await report(
    'Mar  1 10:00:00 nms snmptrapd[1]: 192.0.2.1: Enterprise Specific Trap (.7) Uptime: 0:01:00.00',
  );
  expect(traps).toMatchObject([{ oid: undefined, problem: expect.stringContaining('not its enterprise') }]);
});

test('a spreadsheet keeps instances, long counters and port names', async () => {
  const csv = translationsCsv(
    await translate(`1.3.6.1.4.1.32473.1.1.1.4.1.1.1|70|18446744073709551615\n${IF}.2.1.10|4|1/1/2\n${IF}.10.1|65|5`),
  );
  expect(csv).toMatch(/,'18446744073709551615,[^]*,'1\.10,,'1\/1\/2,[^]*,1,ifIndex=1,5,/);
});
