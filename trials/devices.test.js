// `get` and `walk`, against Net-SNMP's own agent and beside its own snmpbulkwalk.
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { cli } from '../test/support/cli.js';
import { startSnmpd, startSnmpsim, startV3Relay } from './agents';
import { SHARED, available, hasShared, run } from './support.js';

describe.skipIf(!available(['snmpd'], ['snmpd']))('snmpd', () => {
  const USERS = [
    ['MD5', 'AES'],
    ['SHA', 'AES'],
    ['SHA-256', 'AES-256'],
    ['SHA-512', 'AES'],
    ['SHA', 'AES-256-C'],
    ['MD5', 'AES-192'],
    ['SHA', 'AES-192-C'],
    ['SHA-224', 'AES-256'],
    ['MD5', 'DES'],
    ['SHA-384', 'DES'],
  ];
  const v3 = (auth, priv) => [
    '-v3',
    '-u',
    auth + priv,
    '-l',
    'authPriv',
    '-a',
    auth,
    '-A',
    'the-auth-key',
    '-x',
    priv,
    '-X',
    'the-priv-key',
  ];
  let agent;
  beforeAll(async () => {
    const users = USERS.map(
      ([auth, priv]) =>
        `createUser ${auth + priv} ${auth} the-auth-key ${priv} the-priv-key\nrouser ${auth + priv} priv`,
    );
    agent = await startSnmpd(['rocommunity lab 127.0.0.1', 'sysName lab-1', ...users, ''].join('\n'));
  });
  afterAll(() => agent.stop());

  test.each(
    [['-v1', '-c', 'lab'], ['-v2c', '-c', 'lab'], ...USERS.map((pair) => v3(...pair))].map((options) => [
      options.join(' '),
      options,
    ]),
  )('is read with %s', async (_, options) => {
    const { status, out, err } = await cli(['walk', agent.address, 'system', 'ifTable', ...options]);
    expect(status, err).toBe(0);
    expect(out).toMatch(/sysName\.0 = lab-1\n[^]*ifType\.1 .* = softwareLoopback\(24\)/);
  });

  test.each([
    [['-u', 'nobody'], 'does not know this SNMPv3 user'],
    [['-A', 'another-key'], 'authentication passphrase'],
    [['-X', 'another-key'], 'privacy passphrase'],
    [['-l', 'authNoPriv'], 'security level'],
  ])('with %j names the cause', async (wrong, cause) => {
    const result = await cli(['get', agent.address, 'sysName', ...v3('SHA', 'AES'), '-t', '1', '-r', '0', ...wrong]);
    expect(result).toMatchObject({ status: 1, err: expect.stringContaining(cause) });
  });

  describe.skipIf(!hasShared())('through a relay', () => {
    async function getThrough(mode) {
      const relay = await startV3Relay(join(SHARED, 'tools/v3-relay.py'), mode, agent.address);
      onTestFinished(relay.stop);
      return cli(['get', relay.address, 'sysName', ...v3('SHA', 'AES'), '-t', '2', '-r', '0']);
    }

    test('that gives a wrong clock in discovery, is read', async () => {
      expect(await getThrough('stale')).toMatchObject({ status: 0, out: expect.stringContaining('= lab-1') });
    });

    test('that answers with no authentication, gives no value', async () => {
      expect(await getThrough('plain')).toMatchObject({
        status: 1,
        out: '',
        err: expect.stringContaining('no authentication'),
      });
    });
  });
});

describe.skipIf(!hasShared() || !available(['snmpsimd', 'snmpbulkwalk'], ['snmpsim', 'snmp']))('snmpsim', () => {
  test.each(['catalyst', 'firewall', 'juniper', 'switch'])(
    'a walk of %s has exactly what snmpbulkwalk has',
    async (name) => {
      const { address, stop } = await startSnmpsim(join(SHARED, `walks/${name}.snmprec`));
      onTestFinished(stop);
      const theirs = await run('snmpbulkwalk', [
        '-v2c',
        '-c',
        'public',
        '-m',
        '',
        '-Onx',
        '-Cr50',
        '-t',
        '20',
        address,
        '.1',
      ]);
      const ours = await cli(['walk', address, '-c', 'public', '-t', '20', '--snmprec']);
      expect(ours.status, ours.err).toBe(0);
      expect(ours.out.trimEnd().split('\n').map(plainRecord)).toEqual(plainLines(theirs.out));
    },
  );
});

/** Both are brought to `OID type value` here, with none of the product's code. */
const TYPES = {
  2: 'INTEGER',
  4: 'Hex-STRING',
  6: 'OID',
  64: 'IpAddress',
  65: 'Counter32',
  66: 'Gauge32',
  67: 'Timeticks',
  70: 'Counter64',
};

function plainRecord(record) {
  const [, oid, tag, inHex, value] = /^([\d.]+)\|(\d+)(x?)\|(.*)$/.exec(record);
  return `${oid} ${TYPES[tag]} ${tag === '4' && !inHex ? Buffer.from(value).toString('hex') : value}`;
}

function plainLines(output) {
  const entries = output
    .slice(1)
    .split(/\n\./)
    .filter((entry) => !entry.includes('No more variables'));
  return entries.map((entry) => {
    const [, oid, type = 'Hex-STRING', value = ''] = /^(\S+) = (?:""|([\w-]+): (.*))/s.exec(entry);
    return `${oid} ${type} ${type === 'Hex-STRING' ? value.replace(/\s/g, '').toLowerCase() : value.trim().replace(/^\.|^\((\d+)\).*/, '$1')}`;
  });
}
