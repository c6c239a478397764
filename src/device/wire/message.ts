/**
 * Whole messages: with a community (RFC 1157, RFC 1901), and of SNMPv3 (RFC 3412) with the parameters of USM (RFC 3414).
 * Decoding throws a `BerError` for what is no such message. Octets after a message are ignored.
 */
import { BerError, BerReader, OCTET_STRING, SEQUENCE, encode, encodeNumber } from './ber';
import { type Pdu, type Request, decodePdu, encodePdu } from './pdu';

const VERSION_NUMBERS = { '1': 0, '2c': 1, '3': 3 } as const;
const USM = 3;
/** The most that a UDP datagram holds. */
const MAX_MESSAGE_SIZE = 65_507;
const AUTH_FLAG = 1;
const PRIV_FLAG = 2;
const REPORTABLE_FLAG = 4;

export interface V3Message {
  id: number;
  isAuthenticated: boolean;
  isEncrypted: boolean;
  engineId: Uint8Array;
  boots: number;
  time: number;
  user: Uint8Array;
  digest: Uint8Array;
  salt: Uint8Array;
  /** A scoped PDU's encoding, encrypted or not. */
  data: Uint8Array;
}

export interface ScopedPdu {
  engineId: Uint8Array;
  context: Uint8Array;
  pdu: Pdu;
}

const string = (octets: Uint8Array): Uint8Array => encode(OCTET_STRING, octets);

export function encodeCommunityMessage(version: '1' | '2c', community: Uint8Array, request: Request): Uint8Array {
  return encode(SEQUENCE, encodeNumber(VERSION_NUMBERS[version]), string(community), encodePdu(request));
}

/** Message ::= version community PDU. Some agents answer with another community, which Net-SNMP accepts too. */
export function decodeCommunityMessage(datagram: Uint8Array): Pdu {
  const reader = new BerReader(datagram).enter(SEQUENCE);
  if (reader.number() > VERSION_NUMBERS['2c']) throw new BerError('it is of another version');
  reader.content(OCTET_STRING);
  return decodePdu(reader);
}

/** Of a request, which always asks for a report if it is refused. */
export function encodeV3Message(message: V3Message): Uint8Array {
  const { id, isAuthenticated, isEncrypted, engineId, boots, time, user, digest, salt, data } = message;
  const flags = REPORTABLE_FLAG | (isAuthenticated ? AUTH_FLAG : 0) | (isEncrypted ? PRIV_FLAG : 0);
  const header = [encodeNumber(id), encodeNumber(MAX_MESSAGE_SIZE), string(Uint8Array.of(flags)), encodeNumber(USM)];
  const security = [
    string(engineId),
    encodeNumber(boots),
    encodeNumber(time),
    string(user),
    string(digest),
    string(salt),
  ];
  return encode(
    SEQUENCE,
    encodeNumber(VERSION_NUMBERS['3']),
    encode(SEQUENCE, ...header),
    string(encode(SEQUENCE, ...security)),
    isEncrypted ? string(data) : data,
  );
}

/** SNMPv3Message ::= version HeaderData securityParameters ScopedPduData. `signed` is what the digest covers. */
export function decodeV3Message(datagram: Uint8Array): V3Message & { signed: Uint8Array } {
  const outer = new BerReader(datagram);
  const { tag, content } = outer.element();
  const reader = new BerReader(content);
  if (tag !== SEQUENCE || reader.number() !== VERSION_NUMBERS['3']) throw new BerError('it is of another version');

  const header = reader.enter(SEQUENCE);
  const id = header.number();
  // The agent's largest message size is skipped: every request is below the smallest limit that the RFC allows.
  header.element();
  const flags = header.content(OCTET_STRING);
  if (header.number() !== USM) throw new BerError('it has another security model');
  const isAuthenticated = (flags[0] & AUTH_FLAG) !== 0;
  const isEncrypted = (flags[0] & PRIV_FLAG) !== 0;
  if (flags.length !== 1 || (isEncrypted && !isAuthenticated)) throw new BerError('its flags are not valid');

  const security = reader.enter(OCTET_STRING).enter(SEQUENCE);
  return {
    id,
    isAuthenticated,
    isEncrypted,
    engineId: security.content(OCTET_STRING),
    boots: security.number(),
    time: security.number(),
    user: security.content(OCTET_STRING),
    digest: security.content(OCTET_STRING),
    salt: security.content(OCTET_STRING),
    data: isEncrypted ? reader.content(OCTET_STRING) : content.subarray(reader.position),
    signed: datagram.subarray(0, outer.position),
  };
}

export function encodeScopedPdu(engineId: Uint8Array, context: Uint8Array, request: Request): Uint8Array {
  return encode(SEQUENCE, string(engineId), string(context), encodePdu(request));
}

/** ScopedPDU ::= contextEngineID contextName PDU */
export function decodeScopedPdu(data: Uint8Array): ScopedPdu {
  const reader = new BerReader(data).enter(SEQUENCE);
  return { engineId: reader.content(OCTET_STRING), context: reader.content(OCTET_STRING), pdu: decodePdu(reader) };
}
