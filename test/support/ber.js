// Just enough BER for a test's agent. It shares no code with the product, or with the library that the product uses.

export function tlv(tag, ...parts) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = content;
  return Buffer.concat([Buffer.from([tag, ...(length < 128 ? [length] : [0x82, length >> 8, length & 255])]), content]);
}

export function integerBytes(number) {
  const bytes = [];
  let rest = BigInt(number);
  do {
    bytes.unshift(Number(rest & 255n));
    rest >>= 8n;
  } while (rest !== (bytes[0] & 128 ? -1n : 0n));
  return bytes;
}

export function oidBytes(oid) {
  const [first, second, ...rest] = oid.split('.').map(Number);
  return [first * 40 + second, ...rest].flatMap((arc) => {
    const bytes = [arc % 128];
    for (let high = Math.floor(arc / 128); high > 0; high = Math.floor(high / 128)) bytes.unshift(128 | (high % 128));
    return bytes;
  });
}

/** The items of a constructed value, each with its `tag` and `content`. */
export function items(bytes) {
  const found = [];
  for (let at = 0; at < bytes.length;) {
    const extra = bytes[at + 1] & 128 ? bytes[at + 1] & 127 : 0;
    const length = extra ? bytes.readUIntBE(at + 2, extra) : bytes[at + 1];
    found.push({ tag: bytes[at], content: bytes.subarray(at + 2 + extra, (at += 2 + extra + length)) });
  }
  return found;
}

export const readInteger = ({ content }) => content.readIntBE(0, content.length);

export function readOid({ content }) {
  const arcs = [];
  content.reduce((high, byte) => (byte & 128 ? high * 128 + (byte & 127) : (arcs.push(high * 128 + byte), 0)), 0);
  const first = Math.min(2, Math.floor(arcs[0] / 40));
  return [first, arcs[0] - 40 * first, ...arcs.slice(1)].join('.');
}
