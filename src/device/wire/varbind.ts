/** A variable's name and value (RFC 3416, section 3). A value that is not valid is kept as octets, with the reason. */
import { MAX_ARC } from '../../model/limits';
import { toArcs } from '../../model/oid';
import { plural } from '../../model/text';
import {
  BerError,
  BerReader,
  type Element,
  INTEGER,
  NULL,
  OBJECT_IDENTIFIER,
  OCTET_STRING,
  SEQUENCE,
  decodeOid,
  decodeSigned,
  decodeUnsigned,
  toHex,
} from './ber';

const BIT_STRING = 0x03;
const IP_ADDRESS = 0x40;
const GAUGE32 = 0x42;
const OPAQUE = 0x44;
/** From RFC 1442. Its successor, Unsigned32, has Gauge32's tag. */
const UINTEGER32 = 0x47;
export const NO_SUCH_OBJECT = 0x80;
const NO_SUCH_INSTANCE = 0x81;
export const END_OF_MIB = 0x82;

const NUMBER_TYPES: ReadonlyMap<number, { name: string; bits: number }> = new Map([
  [INTEGER, { name: 'INTEGER', bits: 32 }],
  [0x41, { name: 'Counter32', bits: 32 }],
  [GAUGE32, { name: 'Gauge32', bits: 32 }],
  [0x43, { name: 'TimeTicks', bits: 32 }],
  [0x46, { name: 'Counter64', bits: 64 }],
  [UINTEGER32, { name: 'UInteger32', bits: 32 }],
]);

export interface Varbind {
  oid: string;
  tag: number;
  /** A number, an OID or an address is written out. Strings and odd values are octets. */
  value: string | Uint8Array;
  /** What is wrong with an odd value. */
  problem?: string;
}

type Value = Omit<Varbind, 'oid'>;

/** Whether it stands for the lack of a value. */
export function isException({ tag, problem }: Varbind): boolean {
  return !problem && tag >= NO_SUCH_OBJECT;
}

/**
 * The variables, as far as they can be told apart. The list ends before one that is cut short or has no readable name,
 * and after one whose lengths disagree, since that may have swallowed the next. A walk asks for the rest again.
 */
export function decodeVarbinds(list: BerReader): Varbind[] {
  const varbinds: Varbind[] = [];
  try {
    while (!list.isAtEnd) {
      const octets = list.content(SEQUENCE);
      const reader = new BerReader(octets);
      const oid = decodeOid(reader.content(OBJECT_IDENTIFIER));
      if (!oid) throw new BerError('a name is no OID');
      const rest = octets.subarray(reader.position);
      const element = onlyElementOf(rest);
      if (!element) {
        varbinds.push({
          oid,
          tag: NULL,
          value: rest,
          problem: 'its length is wrong, so this includes its tag and length',
        });
        break;
      }
      varbinds.push({ oid, ...decodeValue(element) });
    }
  } catch (error) {
    if (!(error instanceof BerError) || varbinds.length === 0) throw error;
  }
  return varbinds;
}

/** Undefined unless one element fills the octets exactly. */
function onlyElementOf(octets: Uint8Array): Element | undefined {
  const reader = new BerReader(octets);
  try {
    const element = reader.element();
    return reader.isAtEnd && !element.isCut ? element : undefined;
  } catch (error) {
    if (error instanceof BerError) return undefined;
    throw error;
  }
}

function decodeValue({ tag, content }: Element): Value {
  const odd = (problem: string): Value => ({ tag, value: content, problem });
  const size = plural(content.length, 'octet');
  const numberType = NUMBER_TYPES.get(tag);
  if (numberType) {
    const { name, bits } = numberType;
    if (content.length === 0) return odd(`its ${name} has no octets`);
    // Agents often leave out the zero octet that keeps an unsigned number positive, so its top bit is no sign.
    const number = tag === INTEGER ? decodeSigned(content) : decodeUnsigned(content);
    const fitted = tag === INTEGER ? BigInt.asIntN(bits, number) : BigInt.asUintN(bits, number);
    if (number !== fitted) return odd(`${content.length > 16 ? `a number of ${size}` : number} does not fit ${name}`);
    return { tag: tag === UINTEGER32 ? GAUGE32 : tag, value: String(number) };
  }
  switch (tag) {
    case OCTET_STRING:
    case OPAQUE:
      return { tag, value: content };
    case OBJECT_IDENTIFIER: {
      const oid = decodeOid(content);
      if (oid && toArcs(oid).every((arc) => arc <= MAX_ARC)) return { tag, value: oid };
      return odd(content.length === 0 ? 'its OID has no octets' : 'its OID has an arc that is unfinished or too large');
    }
    case IP_ADDRESS:
      return content.length === 4 ? { tag, value: content.join('.') } : odd(`its IpAddress has ${size}, not 4`);
    case NULL:
    case NO_SUCH_OBJECT:
    case NO_SUCH_INSTANCE:
    case END_OF_MIB:
      return content.length === 0 || tag !== NULL ? { tag, value: '' } : odd(`its NULL has ${size}`);
    case BIT_STRING:
      return odd('it is a BIT STRING, whose first octet counts the unused bits');
    default:
      return odd(`its tag, 0x${toHex(Uint8Array.of(tag))}, is no type of SNMP`);
  }
}

/** What SNMPv2 answers where SNMPv1 has the error noSuchName. */
export function noSuchObject(oid: string): Varbind {
  return { oid, tag: NO_SUCH_OBJECT, value: '' };
}
