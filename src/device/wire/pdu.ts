/** The PDUs of RFC 3416 that reading needs. There is no way to write a SetRequest. */
import { BerReader, INTEGER, NULL, SEQUENCE, encode, encodeNumber, encodeOid } from './ber';
import { type Varbind, decodeVarbinds } from './varbind';

export const GET = 0xa0;
export const GET_NEXT = 0xa1;
export const RESPONSE = 0xa2;
export const GET_BULK = 0xa5;
export const REPORT = 0xa8;

export interface Request {
  type: typeof GET | typeof GET_NEXT | typeof GET_BULK;
  id: number;
  oids: string[];
  /** For GET_BULK. */
  repetitions?: number;
}

export interface Pdu {
  type: number;
  id: number;
  errorStatus: number;
  varbinds: Varbind[];
}

export function encodePdu({ type, id, oids, repetitions = 0 }: Request): Uint8Array {
  const varbinds = oids.map((oid) => encode(SEQUENCE, encodeOid(oid), encode(NULL)));
  return encode(type, encodeNumber(id), encodeNumber(0), encodeNumber(repetitions), encode(SEQUENCE, ...varbinds));
}

/** PDU ::= request-id error-status error-index variable-bindings */
export function decodePdu(outer: BerReader): Pdu {
  const { tag: type, content } = outer.element();
  const reader = new BerReader(content);
  const id = reader.number();
  const errorStatus = reader.number();
  // A request has one variable, so the error's index says nothing.
  reader.content(INTEGER);
  // With an error, the variables are only the request's own.
  return { type, id, errorStatus, varbinds: errorStatus === 0 ? decodeVarbinds(reader.enter(SEQUENCE)) : [] };
}
