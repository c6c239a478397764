/** The part of BER (X.690) that SNMP uses: tags of one octet, and definite lengths (RFC 3417, section 8). */

export const INTEGER = 0x02;
export const OCTET_STRING = 0x04;
export const NULL = 0x05;
export const OBJECT_IDENTIFIER = 0x06;
export const SEQUENCE = 0x30;

export const NO_OCTETS = new Uint8Array();

/** The octets are not what the grammar asks for. */
export class BerError extends Error {}

export interface Element {
  tag: number;
  /** A view of the input, not a copy. */
  content: Uint8Array;
  /** Its length goes past the end of what holds it, so `content` is only the part that is there. */
  isCut: boolean;
}

/** Reads one element after another, and never past the end of `octets`. */
export class BerReader {
  private at = 0;

  constructor(private readonly octets: Uint8Array) {}

  get isAtEnd(): boolean {
    return this.at >= this.octets.length;
  }

  /** How many octets have been read. */
  get position(): number {
    return this.at;
  }

  element(): Element {
    const tag = this.octet();
    const length = this.length();
    const content = this.octets.subarray(this.at, this.at + length);
    this.at += content.length;
    return { tag, content, isCut: content.length < length };
  }

  /** A reader for the inside of the next element. It may be cut short: what is whole in it can still be read. */
  enter(tag: number): BerReader {
    return new BerReader(this.expect(tag).content);
  }

  /** The content of the next element, which must be whole. */
  content(tag: number): Uint8Array {
    const { content, isCut } = this.expect(tag);
    if (isCut) throw new BerError('an element is cut short');
    return content;
  }

  /** A number of the protocol's own, such as an id. None of them is negative, so a missing zero octet is forgiven. */
  number(): number {
    const content = this.content(INTEGER);
    const number = decodeUnsigned(content);
    if (content.length === 0 || number > 0xffff_ffffn) throw new BerError('a number is empty or too large');
    return Number(number);
  }

  private expect(tag: number): Element {
    const element = this.element();
    if (element.tag !== tag) throw new BerError(`the tag ${element.tag} stands in place of ${tag}`);
    return element;
  }

  private length(): number {
    const first = this.octet();
    if (first < 0x80) return first;
    if (first === 0x80) throw new BerError('a length is indefinite');
    let length = 0;
    for (let count = first & 0x7f; count > 0; count--) length = length * 256 + this.octet();
    return length;
  }

  private octet(): number {
    if (this.isAtEnd) throw new BerError('an element is missing');
    return this.octets[this.at++];
  }
}

export function toHex(octets: Uint8Array): string {
  let hex = '';
  for (const octet of octets) hex += (octet < 16 ? '0' : '') + octet.toString(16);
  return hex;
}

export function decodeUnsigned(content: Uint8Array): bigint {
  return BigInt(`0x0${toHex(content)}`);
}

export function decodeSigned(content: Uint8Array): bigint {
  return BigInt.asIntN(8 * content.length, decodeUnsigned(content));
}

/** Undefined if it is empty, ends inside an arc, or has an arc too large to be exact. */
export function decodeOid(content: Uint8Array): string | undefined {
  const arcs: number[] = [];
  let arc = 0;
  for (const octet of content) {
    arc = arc * 128 + (octet & 0x7f);
    if (arc > Number.MAX_SAFE_INTEGER) return undefined;
    if (octet & 0x80) continue;
    arcs.push(arc);
    arc = 0;
  }
  if (content.length === 0 || content[content.length - 1] & 0x80) return undefined;
  // The first number holds two arcs, as 40 × first + second. Only under 2 can the second be 40 or more.
  const first = Math.min(2, Math.floor(arcs[0] / 40));
  arcs[0] -= 40 * first;
  return `${first}.${arcs.join('.')}`;
}

export function encode(tag: number, ...parts: Uint8Array[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const digits = digitsOf(length, 256);
  const header = length < 0x80 ? [tag, length] : [tag, 0x80 | digits.length, ...digits];
  const octets = new Uint8Array(header.length + length);
  octets.set(header);
  let at = header.length;
  for (const part of parts) {
    octets.set(part, at);
    at += part.length;
  }
  return octets;
}

/** Of a number that is not negative. */
export function encodeNumber(number: number): Uint8Array {
  const digits = digitsOf(number, 256);
  return encode(INTEGER, Uint8Array.from(digits[0] & 0x80 ? [0, ...digits] : digits));
}

export function encodeOid(oid: string): Uint8Array {
  const [first, second = 0, ...rest] = oid.split('.').map(Number);
  const octets = [first * 40 + second, ...rest].flatMap((arc) =>
    digitsOf(arc, 128).map((digit, at, all) => (at < all.length - 1 ? digit | 0x80 : digit)),
  );
  return encode(OBJECT_IDENTIFIER, Uint8Array.from(octets));
}

/** The most significant first. */
function digitsOf(number: number, base: number): number[] {
  const digits = [number % base];
  for (let rest = Math.floor(number / base); rest > 0; rest = Math.floor(rest / base)) digits.unshift(rest % base);
  return digits;
}
