import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import snmp from 'net-snmp';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readDevice } from '../../src/cli/snmp/read-device';
import { checkSettings } from '../../src/device/settings';
import { GET_BULK, startAgent } from '../support/agent.js';

const IF = '1.3.6.1.2.1.2.2.1';
const counters = Array.from({ length: 100 }, (_, at) => [`${IF}.10.${at + 1}`, 65, 2 ** 32 - 1 - at]);
const VARIABLES = [
  ['1.0.8802.1.1.2.1.3.3.0', 4, ' padded '],
  ['1.3.6.1.2.1.1.5.0', 4, 'lab-1'],
  ...counters,
  ['1.3.6.1.2.1.31.1.1.1.6.4294967295', 70, 2n ** 64n - 1n],
  ['1.3.6.1.4.1.32473.1.0', 64, [10, 13, 40, 50]],
];
const ALL = [
  '1.0.8802.1.1.2.1.3.3.0|4x|2070616464656420',
  '1.3.6.1.2.1.1.5.0|4|lab-1',
  ...counters.map((variable) => variable.join('|')),
  '1.3.6.1.2.1.31.1.1.1.6.4294967295|70|18446744073709551615',
  '1.3.6.1.4.1.32473.1.0|64|10.13.40.50',
];
/** Only for tests that wait for silence: a busy machine must not make an answer late. */
const IMPATIENT = { timeout: '0.5', retries: '0' };

async function agentWith(options, variables = VARIABLES) {
  const agent = await startAgent(variables, options);
  onTestFinished(agent.stop);
  return agent;
}

async function read(settings, job = { walk: [''] }, { limits, signal = new AbortController().signal } = {}) {
  const result = { records: [], notes: [], error: undefined };
  for await (const { records, note, error } of readDevice(
    checkSettings({ community: 'lab', timeout: '20', ...settings }),
    job,
    signal,
    limits,
  )) {
    result.records.push(...(records?.split('\n').slice(0, -1) ?? []));
    if (note) result.notes.push(note);
    result.error = error;
  }
  return result;
}

test('a walk has all that the agent has, exactly, and a subtree or an instance only that', async () => {
  const { address: host, requests } = await agentWith();
  expect(await read({ host })).toEqual({ records: ALL, notes: [], error: undefined });
  expect(requests.length).toBeLessThan(6);
  expect((await read({ host }, { walk: [`${IF}.10`, '1.3.6.1.2.1.1.5.0'] })).records).toEqual([
    ...ALL.slice(2, -2),
    ALL[1],
  ]);
  expect((await read({ host }, { get: ['1.3.6.1.2.1.1.5.0', '1.3.6.1.9'] })).records).toEqual([
    ALL[1],
    '1.3.6.1.9|128|',
  ]);
});

test('a host may be a name or an IPv6 address', async ({ skip }) => {
  expect((await read({ host: `localhost:${(await agentWith()).port}` })).records).toEqual(ALL);
  const agent = await agentWith({ host: '::1' }).catch(() => skip('this machine has no IPv6 loopback'));
  expect((await read({ host: agent.address })).records).toEqual(ALL);
});

describe('an agent that misbehaves', () => {
  const onBulk = (answer) => ({
    intercept: (request, usual) => (request.pdu === GET_BULK ? answer(request, usual) : undefined),
  });

  test.each([
    ['says tooBig', ({ repetitions }) => (repetitions > 7 ? { error: 1, variables: [] } : undefined), []],
    ['drops large answers', ({ repetitions }) => (repetitions > 7 ? null : undefined), []],
    [
      'fails every bulk request',
      (_, usual) => ({ ...usual, error: 5 }),
      [expect.stringContaining('one value at a time')],
    ],
    ['ignores bulk requests', () => null, [expect.stringContaining('one value at a time')]],
    ['answers them with nothing', () => ({ variables: [] }), [expect.stringContaining('one value at a time')]],
  ])('and %s is read whole', async (_, answer, notes) => {
    const { address: host } = await agentWith(onBulk(answer));
    expect(await read({ host, ...IMPATIENT })).toEqual({ records: ALL, notes, error: undefined });
  });

  test('with OIDs out of order is read whole, and one that loops is stopped', async () => {
    const shuffled = await agentWith({}, [counters[0], counters[2], counters[1], counters[3]]);
    expect(await read({ host: shuffled.address })).toMatchObject({
      records: { length: 4 },
      notes: [expect.stringContaining('do not increase')],
    });
    const looping = await agentWith({}, [counters[0], counters[1], counters[0]]);
    expect(await read({ host: looping.address })).toMatchObject({
      records: { length: 2 },
      error: expect.stringContaining('goes back to'),
    });
  });

  test('by falling silent, or sending nonsense, keeps what was read', async () => {
    const later = (answer) => ({ intercept: ({ oids }) => (oids[0].startsWith(IF) ? answer : undefined) });
    const [silent, garbled] = [
      await agentWith(later(null)),
      await agentWith(later({ variables: [[`${IF}.11.1`, 64, [1]]] })),
    ];
    expect(await read({ host: silent.address, ...IMPATIENT })).toMatchObject({
      records: ALL.slice(0, 41),
      error: expect.stringContaining('stopped answering'),
    });
    expect(await read({ host: garbled.address, ...IMPATIENT })).toMatchObject({
      records: ALL.slice(0, 41),
      error: expect.stringContaining('not valid SNMP'),
    });
  });

  test('a wrong community is named as a cause of silence, and is not repeated', async () => {
    const { error } = await read({ host: (await agentWith()).address, community: 'hunter2', ...IMPATIENT });
    expect(error).toMatch(/No answer.*wrong community/);
    expect(error).not.toContain('hunter2');
  });

  test('SNMPv1 says that it has no Counter64', async () => {
    expect(await read({ host: (await agentWith()).address, version: '1' })).toMatchObject({
      records: ALL.filter((record) => !record.includes('|70|')),
      notes: [expect.stringContaining('Counter64')],
    });
  });
});

test('a walk has limits, and can be cancelled while it waits', async () => {
  const limits = { values: 30, bytes: 1e6, minutes: 5 };
  expect((await read({ host: (await agentWith()).address }, undefined, { limits })).error).toContain(
    'limit of 30 values',
  );
  const cancel = new AbortController();
  const agent = await agentWith({ intercept: ({ pdu }) => (pdu === GET_BULK ? (cancel.abort(), null) : undefined) });
  expect(await read({ host: agent.address }, undefined, { signal: cancel.signal })).toMatchObject({
    records: [ALL[0]],
    error: undefined,
  });
});

test('one request is in flight for a device, however many read it', async () => {
  let [open, most] = [0, 0];
  const intercept = async () => {
    most = Math.max(most, ++open);
    await setTimeout(5);
    open--;
  };
  const { address: host } = await agentWith({ intercept });
  expect((await Promise.all([1, 2, 3].map(() => read({ host })))).map(({ records }) => records)).toEqual([
    ALL,
    ALL,
    ALL,
  ]);
  expect(most).toBe(1);
});

describe('SNMPv3', () => {
  const USER = { user: 'ops', authProtocol: 'sha-256', authKey: 'the auth key', privKey: 'the priv key' };
  const GET = { get: ['1.3.6.1.2.1.1.5.0'] };

  /** The package's own agent. `change` may alter each of its answers. */
  async function startV3(change = (bytes) => bytes) {
    const socket = createSocket('udp4');
    const send = socket.send.bind(socket);
    socket.send = (bytes, ...rest) => send(change(Buffer.from(bytes)), ...rest);
    const bind = socket.bind.bind(socket);
    socket.bind = () => bind(0, '127.0.0.1');
    const agent = snmp.createAgent({ dgramModule: { createSocket: () => socket } }, () => undefined);
    agent.getAuthorizer().addUser({
      name: 'ops',
      level: snmp.SecurityLevel.authPriv,
      authProtocol: snmp.AuthProtocols.sha256,
      authKey: USER.authKey,
      privProtocol: snmp.PrivProtocols.aes,
      privKey: USER.privKey,
    });
    agent.registerProvider({
      name: 'sysName',
      type: snmp.MibProviderType.Scalar,
      oid: '1.3.6.1.2.1.1.5',
      scalarType: 4,
      maxAccess: 2,
    });
    agent.getMib().setScalarValue('sysName', 'lab-1');
    await once(socket, 'listening');
    onTestFinished(() => agent.close());
    return `127.0.0.1:${socket.address().port}`;
  }

  test('is read with authPriv', async () => {
    expect((await read({ host: await startV3(), ...USER }, GET)).records).toEqual([ALL[1]]);
  });

  test.each([
    [{ user: 'nobody' }, /does not know this SNMPv3 user/],
    [{ authKey: 'another key' }, /authentication passphrase/],
    [{ privKey: 'another key' }, /privacy passphrase/],
  ])('with %j names the cause', async (wrong, message) => {
    expect((await read({ host: await startV3(), ...USER, ...wrong, timeout: '1', retries: '0' }, GET)).error).toMatch(
      message,
    );
  });

  test('a device that keeps reporting its time window is said to', async () => {
    // usmStatsUnknownUserNames becomes usmStatsNotInTimeWindows.
    const report = (bytes) =>
      Buffer.from(bytes.toString('hex').replace('2b060106030f01010300', '2b060106030f01010200'), 'hex');
    expect((await read({ host: await startV3(report), ...USER, user: 'nobody' }, GET)).error).toContain(
      'outside the time window',
    );
  });
});
