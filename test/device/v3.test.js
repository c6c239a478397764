// SNMPv3 against the net-snmp package's agent, whose answers a test may spoil and sign again.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import snmp from 'net-snmp';
import { expect, test } from 'vitest';
import { integerBytes, items, oidBytes, tlv } from '../support/ber.js';
import { read } from '../support/read-device.js';

const SIGNER = { user: 'signer', authProtocol: 'sha-256', authKey: 'the auth key' };
const USER = { ...SIGNER, user: 'ops', privKey: 'the priv key' };
const GET = { get: ['1.3.6.1.2.1.1.5.0'] };
const RECORD = '1.3.6.1.2.1.1.5.0|4|lab-1';
/** For tests that wait until the time-out. */
const BRIEF = { timeout: '1.5', retries: '0' };
const [RESPONSE, REPORT] = [0xa2, 0xa8];

/** `change` gives the datagram, or several, to send in place of each of the agent's own. */
async function startAgent({ onTestFinished }, change = (bytes) => bytes) {
  const socket = createSocket('udp4');
  const send = socket.send.bind(socket);
  socket.send = (bytes, _offset, _length, port, address) =>
    [change(Buffer.from(bytes))].flat().forEach((datagram) => send(datagram, port, address));
  const bind = socket.bind.bind(socket);
  socket.bind = () => bind(0, '127.0.0.1');
  const agent = snmp.createAgent({ dgramModule: { createSocket: () => socket } }, () => undefined);
  const keys = { authProtocol: snmp.AuthProtocols.sha256, authKey: USER.authKey };
  agent.getAuthorizer().addUser({ name: 'signer', level: snmp.SecurityLevel.authNoPriv, ...keys });
  agent.getAuthorizer().addUser({
    name: 'ops',
    level: snmp.SecurityLevel.authPriv,
    ...keys,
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

const contents = (bytes) => items(bytes).map(({ content }) => content);
const isSigned = (bytes) => (contents(contents(contents(bytes)[0])[1])[2][0] & 1) === 1;

/** An answer in clear to the same request, with the fields in `changes`. It is signed if its flags say so. */
function forge(bytes, changes) {
  const [, header, security] = contents(contents(bytes)[0]);
  const [ownId] = contents(header);
  const [ownEngine, ownBoots, ownTime, ownUser] = contents(contents(security)[0]);
  const {
    id = ownId,
    requestId = id,
    flags = 1,
    engine = ownEngine,
    boots = ownBoots,
    time = ownTime,
    user = ownUser,
    context = '',
    type = RESPONSE,
    oid = GET.get[0],
    key = USER.authKey,
  } = changes;
  const list = tlv(0x30, tlv(0x30, tlv(6, oidBytes(oid)), tlv(4, 'forged')));
  const build = (digest) =>
    tlv(
      0x30,
      tlv(2, [3]),
      tlv(0x30, tlv(2, id), tlv(2, [5, 0]), tlv(4, [flags]), tlv(2, [3])),
      tlv(4, tlv(0x30, tlv(4, engine), tlv(2, boots), tlv(2, time), tlv(4, user), tlv(4, digest), tlv(4))),
      tlv(0x30, tlv(4, ownEngine), tlv(4, context), tlv(type, tlv(2, requestId), tlv(2, [0]), tlv(2, [0]), list)),
    );
  if (flags === 0) return build([]);
  return build(snmp.Authentication.calculateDigest(build(Buffer.alloc(24)), snmp.AuthProtocols.sha256, key, ownEngine));
}

const forging = (changes) => (bytes) => (isSigned(bytes) ? forge(bytes, changes) : bytes);

test.concurrent('a device is read with authPriv, and with authNoPriv', async (context) => {
  const host = await startAgent(context);
  expect((await read({ host, ...USER }, GET)).records).toEqual([RECORD]);
  expect((await read({ host, ...SIGNER }, GET)).records).toEqual([RECORD]);
});

test.concurrent('an answer that is signed again with no field changed is taken', async (context) => {
  const host = await startAgent(context, forging({}));
  expect((await read({ host, ...SIGNER }, GET)).records).toEqual(['1.3.6.1.2.1.1.5.0|4|forged']);
});

test.concurrent.for([
  ['no authentication', USER, { flags: 0 }],
  ['not encrypted', USER, {}],
  ['no authentication', SIGNER, { flags: 0 }],
  ['digest does not match', SIGNER, { key: 'another key' }],
  ['another user', SIGNER, { user: 'ops' }],
  ['another SNMPv3 engine', SIGNER, { engine: 'other' }],
  ['another context', SIGNER, { context: 'other' }],
  ['id is not', SIGNER, { id: [1] }],
  ['id is not', SIGNER, { requestId: [1] }],
  ['no response', SIGNER, { type: 0xa7 }],
])('an answer is dropped: %s', async ([reason, user, changes], context) => {
  const host = await startAgent(context, forging(changes));
  expect(await read({ host, ...user, ...BRIEF }, GET)).toMatchObject({
    records: [],
    error: expect.stringMatching(`dropped: .*${reason}`),
  });
});

test.concurrent('the true answer is taken after a forged one', async (context) => {
  const host = await startAgent(context, (bytes) => (isSigned(bytes) ? [forge(bytes, { flags: 0 }), bytes] : bytes));
  expect((await read({ host, ...USER }, GET)).records).toEqual([RECORD]);
});

test.concurrent('an answer from before the last restart is dropped', async (context) => {
  const boots = [[9], [8]];
  const host = await startAgent(context, (bytes) => (isSigned(bytes) ? forge(bytes, { boots: boots.shift() }) : bytes));
  expect(await read({ host, ...SIGNER, ...BRIEF }, { get: [GET.get[0], GET.get[0]] })).toMatchObject({
    records: { length: 1 },
    error: expect.stringContaining('time window'),
  });
});

test.concurrent('an authenticated clock replaces the one that discovery gave', async (context) => {
  const report = { type: REPORT, oid: '1.3.6.1.6.3.15.1.1.2.0' };
  let [discoveries, requests] = [0, 0];
  const host = await startAgent(context, (bytes) => {
    if (!isSigned(bytes)) return (discoveries++, forge(bytes, { ...report, flags: 0, boots: integerBytes(5000) }));
    return forge(bytes, { ...(requests++ === 0 && report), boots: [7] });
  });
  expect((await read({ host, ...SIGNER }, GET)).records).toHaveLength(1);
  expect({ discoveries, requests }).toEqual({ discoveries: 1, requests: 2 });
});

test.concurrent('a device that keeps reporting its time window is said to', async (context) => {
  const host = await startAgent(context, forging({ type: REPORT, oid: '1.3.6.1.6.3.15.1.1.2.0' }));
  expect((await read({ host, ...SIGNER }, GET)).error).toContain('outside the time window');
});

test.concurrent.for([
  [{ user: 'nobody' }, /does not know this SNMPv3 user/],
  [{ authKey: 'another key' }, /authentication passphrase/],
  [{ privKey: 'another key' }, /privacy passphrase/],
])('with %j the cause is named', async ([wrong, message], context) => {
  expect((await read({ host: await startAgent(context), ...USER, ...wrong, ...BRIEF }, GET)).error).toMatch(message);
});
