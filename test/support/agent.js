// An SNMPv1 and v2c agent on loopback, which can be made to misbehave.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { integerBytes, items, oidBytes, readInteger, readOid, tlv } from './ber.js';

export const [GET, GET_NEXT, GET_BULK] = [0xa0, 0xa1, 0xa5];
const [NO_SUCH_NAME, NO_SUCH_OBJECT, END_OF_MIB, COUNTER64] = [2, 128, 130, 70];

/** A variable is `[oid, tag, value]`. A value is a number or a bigint, an OID or other text, or octets. */
function encodeVariable([oid, tag, value = []]) {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  return tlv(
    0x30,
    tlv(6, oidBytes(oid)),
    tlv(tag, isNumber ? integerBytes(value) : tag === 6 ? oidBytes(value) : value),
  );
}

export function message({ version = 1, community = 'lab', pdu, id = 1, error = 0, errorIndex = 0, variables }) {
  const numbers = [id, error, errorIndex].map((number) => tlv(2, integerBytes(number)));
  const list = tlv(0x30, ...variables.map(encodeVariable));
  return tlv(0x30, tlv(2, [version]), tlv(4, community), tlv(pdu, ...numbers, list));
}

export function recording(variables) {
  const line = ([oid, tag, value]) =>
    typeof value === 'object' || tag === 4
      ? `${oid}|${tag}x|${Buffer.from(value).toString('hex')}`
      : `${oid}|${tag}|${value}`;
  return `${variables.map(line).join('\n')}\n`;
}

const sortKey = (oid) => oid.replace(/\d+/g, (arc) => arc.padStart(10, '0'));
export const inOrder = (variables) => variables.toSorted(([a], [b]) => (sortKey(a) < sortKey(b) ? -1 : 1));

/**
 * Serves `variables` in the order given. `intercept(request, answer)` may return another answer
 * (`{ variables, error, errorIndex }`), or null for silence. `requests` lists what was asked.
 */
export async function startAgent(variables, { community = 'lab', host = '127.0.0.1', intercept } = {}) {
  const socket = createSocket(host.includes(':') ? 'udp6' : 'udp4');
  const agent = { variables, requests: [], stop: () => socket.close() };
  socket.on('message', async (packet, { port, address }) => {
    const [version, secret, pdu] = items(items(packet)[0].content);
    if (readInteger(version) > 1 || secret.content.toString() !== community) return;
    const [id, , repetitions, list] = items(pdu.content);
    const request = {
      version: readInteger(version),
      pdu: pdu.tag,
      repetitions: readInteger(repetitions),
      oids: items(list.content).map(({ content }) => readOid(items(content)[0])),
    };
    agent.requests.push(request);
    const usual = answer(agent.variables, request);
    const changed = await intercept?.(request, usual);
    if (changed === null) return;
    const reply = { version: request.version, community, pdu: 0xa2, id: readInteger(id), ...(changed ?? usual) };
    socket.send(message(reply), port, address);
  });
  socket.bind(0, host);
  await once(socket, 'listening');
  agent.port = socket.address().port;
  agent.address = `${host.includes(':') ? `[${host}]` : host}:${agent.port}`;
  return agent;
}

function answer(all, { version, pdu, repetitions, oids }) {
  const served = version === 0 ? all.filter(([, tag]) => tag !== COUNTER64) : all;
  const variables = oids.flatMap((oid) => {
    const at = served.findIndex(([own]) => own === oid);
    if (pdu === GET) return [served[at] ?? [oid, NO_SUCH_OBJECT]];
    const next = at >= 0 ? at + 1 : served.findIndex(([own]) => sortKey(own) > sortKey(oid));
    const count = pdu === GET_BULK ? repetitions : 1;
    const found = next < 0 ? [] : served.slice(next, next + count);
    return found.length < count ? [...found, [found.at(-1)?.[0] ?? oid, END_OF_MIB]] : found;
  });
  const failed = version === 0 ? variables.findIndex(([, tag]) => tag >= NO_SUCH_OBJECT) : -1;
  return failed < 0
    ? { variables }
    : { error: NO_SUCH_NAME, errorIndex: failed + 1, variables: oids.map((oid) => [oid, 5]) };
}
