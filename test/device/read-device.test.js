import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { GET_BULK, startAgent } from '../support/agent.js';
import { IMPATIENT, read } from '../support/read-device.js';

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

async function agentWith(options, variables = VARIABLES) {
  const agent = await startAgent(variables, options);
  onTestFinished(agent.stop);
  return agent;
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
      await agentWith(later({ pdu: 0xa2, version: 9, variables: [] })),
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

  test('with an odd value loses only that one, and none that is odd only in bulk', async () => {
    const odd = [`${IF}.10.2`, 64, []];
    const spoil = (_, { variables }) => ({
      variables: variables.map((each) => (each === counters[2] ? [each[0], 65, []] : each)),
    });
    const { address: host } = await agentWith(onBulk(spoil), [counters[0], odd, counters[2], counters[3]]);
    expect(await read({ host })).toEqual({
      records: [ALL[2], `# odd value: ${IF}.10.2|64x||its IpAddress has 0 octets, not 4`, ALL[4], ALL[5]],
      notes: [],
      error: undefined,
    });
  });

  test('by answering with no value at all is not taken to have ended', async () => {
    const { address: host } = await agentWith({ intercept: () => ({ variables: [] }) });
    expect((await read({ host })).error).toContain('not valid SNMP');
  });

  test('by answering with another id is not listened to', async () => {
    const { address: host } = await agentWith({ intercept: (_, usual) => ({ ...usual, id: 5 }) });
    expect(await read({ host, ...IMPATIENT })).toMatchObject({ records: [], error: expect.stringContaining('its id') });
  });

  test('a wrong community is named as a cause of silence, and is not repeated', async () => {
    const { error } = await read({ host: (await agentWith()).address, community: 'hunter2', ...IMPATIENT });
    expect(error).toMatch(/No answer.*wrong community/);
    expect(error).not.toContain('hunter2');
  });

  test('silence is not blamed on a community that has worked before', async () => {
    const settings = { host: (await agentWith()).address, community: 'changed', ...IMPATIENT };
    const { error } = await read(settings, { walk: [''], answeredBefore: true });
    expect(error).toMatch(/^The device stopped answering/);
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
