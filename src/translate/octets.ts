/** Strings of octets as text, hex and addresses, and back. */
import { fromWindows1252, widen } from '../model/encoding';

export type Octets = readonly number[];
/** Octets as a string with one character for each, which patterns can match and no decoding has changed. */
export type Bytes = string;

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export function fromText(text: string): number[] {
  return [...new TextEncoder().encode(text)];
}

export function toBytes(octets: ArrayLike<number>): Bytes {
  return widen(octets);
}

export function toOctets(bytes: Bytes): number[] {
  return Array.from(bytes, (char) => char.charCodeAt(0));
}

export function encodeText(text: string): Bytes {
  return toBytes(new TextEncoder().encode(text));
}

/** Undefined unless it is UTF-8. */
export function decodeText(bytes: Bytes): string | undefined {
  try {
    return utf8.decode(Uint8Array.from(toOctets(bytes)));
  } catch {
    return undefined;
  }
}

/** For showing a tool's own words. Control characters, which a terminal would obey, become U+FFFD. */
export function readable(bytes: Bytes): string {
  if (/^[ -~]*$/.test(bytes)) return bytes;
  return (decodeText(bytes) ?? fromWindows1252(bytes)).replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\t\n]/gu, '\ufffd');
}

/** Undefined unless it is UTF-8 with no control characters but tabs and line breaks. */
export function toText(octets: Octets): string | undefined {
  if (octets.some((octet) => (octet < 32 && octet !== 9 && octet !== 10 && octet !== 13) || octet === 127))
    return undefined;
  try {
    return utf8.decode(new Uint8Array(octets));
  } catch {
    return undefined;
  }
}

export function toHex(octets: Octets, separator: string): string {
  return octets.map((octet) => octet.toString(16).padStart(2, '0')).join(separator);
}

/** Reads `00 1a 2b`, `0:1a:2b`, `00-1A-2B`, `001a.2b3c` or `0x001a2b`. */
export function fromHex(text: string): number[] | undefined {
  const groups = text
    .trim()
    .replace(/^0x/i, '')
    .split(/[\s:.-]+/)
    .filter(Boolean);
  if (!groups.every((group) => /^[\da-f]+$/i.test(group) && (group.length === 1 || group.length % 2 === 0)))
    return undefined;
  return groups.flatMap((group) => group.match(/..?/g) ?? []).map((pair) => parseInt(pair, 16));
}

export function toNumber(octets: Octets): bigint {
  return octets.reduce((number, octet) => (number << 8n) | BigInt(octet), 0n);
}

/** Undefined if it does not fit. */
export function fromNumber(number: bigint, length: number): number[] | undefined {
  if (number >> BigInt(8 * length) !== 0n) return undefined;
  return Array.from({ length }, (_, at) => Number((number >> BigInt(8 * (length - 1 - at))) & 255n));
}

/** An IPv4 or IPv6 address, with or without a zone, told by its length (RFC 4001, RFC 5952). */
export function toAddress(octets: Octets): string | undefined {
  if (octets.length === 8 || octets.length === 20)
    return `${toAddress(octets.slice(0, -4))}%${toNumber(octets.slice(-4))}`;
  if (octets.length === 4) return octets.join('.');
  if (octets.length !== 16) return undefined;
  const groups = Array.from({ length: 8 }, (_, at) => (octets[2 * at] * 256 + octets[2 * at + 1]).toString(16)).join(
    ':',
  );
  const zeros = [...groups.matchAll(/(?:^|:)0(?::0)+(?::|$)/g)];
  const count = (run: string): number => run.replaceAll(':', '').length;
  const longest = zeros.reduce<RegExpExecArray | undefined>(
    (a, b) => (!a || count(b[0]) > count(a[0]) ? b : a),
    undefined,
  );
  return longest ? `${groups.slice(0, longest.index)}::${groups.slice(longest.index + longest[0].length)}` : groups;
}

export function fromAddress(text: string): number[] | undefined {
  const [, address, zone] = /^(.*?)(?:%(\d+))?$/.exec(text.trim()) ?? [];
  const octets = address === undefined ? undefined : (fromIpv4(address) ?? fromIpv6(address));
  const zoneOctets = zone === undefined ? [] : fromNumber(BigInt(zone), 4);
  return octets && zoneOctets && [...octets, ...zoneOctets];
}

export function fromIpv4(text: string): number[] | undefined {
  const octets = /^\d{1,3}(\.\d{1,3}){3}$/.test(text) ? text.split('.').map(Number) : undefined;
  return octets?.every((octet) => octet < 256) ? octets : undefined;
}

function fromIpv6(text: string): number[] | undefined {
  // The URL parser knows every spelling, and gives back the plainest.
  if (!/^[\da-f:.]+$/i.test(text) || !URL.canParse(`http://[${text}]`)) return undefined;
  const [head, tail = []] = new URL(`http://[${text}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array.from({ length: 8 - head.length - tail.length }, () => '0'), ...tail];
  return groups.flatMap((group) => [parseInt(group, 16) >> 8, parseInt(group, 16) & 255]);
}
