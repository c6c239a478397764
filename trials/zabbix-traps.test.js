// Real traps go through a real snmptrapd, with more and with fewer MIBs, and what it writes goes to Zabbix's trapper.
import { spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { cli } from '../test/support/cli.js';
import { folderWith } from '../test/support/mibs.js';
import { SHARED, STANDARD_TEXT, available, hasShared, isRoot, run } from './support.js';

const EVENTS = '1.3.6.1.4.1.32473.7.4';
/** Each is sent a notification of its own, numbered from 1, and `writes` is how it spells that one. */
const RECEIVERS = [
  { mibs: '', writes: 'iso.3.6.1.4.1.32473.7.4.1' },
  { mibs: 'SNMPv2-MIB', writes: 'SNMPv2-SMI::enterprises.32473.7.4.2' },
  { mibs: 'SNMPv2-MIB:TRIAL-SMI', writes: 'TRIAL-SMI::trial.7.4.3' },
  { mibs: 'SNMPv2-MIB:TRIAL-MIB', writes: 'TRIAL-MIB::trialEvent4' },
  { mibs: 'SNMPv2-MIB', style: 'n', writes: `.${EVENTS}.5` },
  { mibs: 'SNMPv2-MIB', style: 's', writes: 'enterprises.32473.7.4.6' },
  { mibs: 'SNMPv2-MIB:TRIAL-MIB', style: 'f', writes: '.trialEvents.trialEvent7' },
  { mibs: 'SNMPv2-MIB', version: 1, writes: 'SNMPv2-SMI::enterprises.32473.7.4.0.8' },
];
/** Nobody sends it, though its OID begins as that of the first. */
const NEVER_SENT = 10;
const NUMBERS = [...RECEIVERS.map((_, at) => at + 1), NEVER_SENT];

const FILES = {
  'mibs/TRIAL-SMI': `TRIAL-SMI DEFINITIONS ::= BEGIN
IMPORTS enterprises FROM SNMPv2-SMI;
trial OBJECT IDENTIFIER ::= { enterprises 32473 }
END`,
  'mibs/TRIAL-MIB': `TRIAL-MIB DEFINITIONS ::= BEGIN
IMPORTS NOTIFICATION-TYPE FROM SNMPv2-SMI trial FROM TRIAL-SMI;
trialEvents OBJECT IDENTIFIER ::= { trial 7 4 }
${NUMBERS.map((n) => `trialEvent${n} NOTIFICATION-TYPE STATUS current DESCRIPTION "" ::= { trialEvents ${n} }`).join('\n')}
END`,
  // A trap handler reads the sender's name, its address, and then a line for each variable.
  'handler.sh': 'read -r name; read -r address; echo "ZBXTRAP 127.0.0.1 $(cat)" >> traps.log',
  'snmptrapd.conf': 'disableAuthorization yes\ntraphandle default /bin/sh handler.sh\n',
  'traps.log': '',
  'device.snmprec': '1.3.6.1.2.1.1.5.0|4|trial\n',
};

async function freePort() {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  await once(socket, 'listening');
  const { port } = socket.address();
  await once(socket.close(), 'close');
  return port;
}

async function sendThrough({ mibs, style = 'S', version, writes }, number, cwd) {
  const address = `udp:127.0.0.1:${await freePort()}`;
  const env = {
    PATH: process.env.PATH,
    MIBS: mibs,
    MIBDIRS: `mibs:${STANDARD_TEXT}`,
    SNMP_PERSISTENT_DIR: folderWith({}),
  };
  const args = ['-f', '-Lo', '-n', '-X', '-C', '-c', 'snmptrapd.conf', `-O${style}`, address];
  const receiver = spawn('snmptrapd', args, { cwd, env });
  const ended = once(receiver, 'exit');
  let said = '';
  receiver.stdout.on('data', (text) => (said += text));
  try {
    await vi.waitFor(() => expect(said).toContain('NET-SNMP version'), 20_000);
    const trap =
      version === 1
        ? ['-v1', address, EVENTS, '127.0.0.1', '6', String(number), '0']
        : ['-v2c', address, '0', `${EVENTS}.${number}`];
    const { status, err } = await run('snmptrap', ['-c', 'public', ...trap], { cwd, env });
    expect(status, err).toBe(0);
    await vi.waitFor(() => expect(readFileSync(join(cwd, 'traps.log'), 'utf8')).toContain(`${writes}\n`), 20_000);
  } finally {
    receiver.kill();
    await ended;
  }
}

test.skipIf(!hasShared() || !isRoot() || !available(['snmptrapd', 'snmptrap'], ['snmptrapd', 'snmp']))(
  'each trap reaches its own item and no other, however snmptrapd spells it',
  async () => {
    const cwd = folderWith(FILES);
    for (const [at, receiver] of RECEIVERS.entries()) await sendThrough(receiver, at + 1, cwd);
    writeFileSync(
      join(cwd, 'template.yaml'),
      (await cli(['config', 'zabbix', 'TRIAL-MIB', '--mibs', 'mibs'], { cwd })).out,
    );
    const files = ['template.yaml', 'device.snmprec', 'traps.log'];
    const { status, out, err } = await run(join(SHARED, 'tools/try-zabbix'), files, { cwd });
    expect(status, err + out).toBe(0);
    const rows = out.split('\n').map((line) => line.split('\t'));
    const valueOf = (number) => rows.find(([, , name]) => name === `Trap trialEvent${number}`)[3];
    expect(NUMBERS.map(valueOf)).toEqual([...RECEIVERS.map(({ writes }) => expect.stringContaining(writes)), '']);
  },
);
