/** An instance as Net-SNMP prints it with MIBs loaded → its arcs: `.1.ipv4."192.0.2.7"`, or `[1][ipv4]…` with -OX. */
import { encodingOf } from '../model/index-encoding';
import type { IndexColumn } from '../model/resolved-module';
import { isAddress, isBinary } from '../model/string-kinds';
import { isNumericHint, parseOctetsByHint } from './display-hint';
import { InstanceError, decodeInstance, encodePart, explained } from './instance';
import { type Bytes, fromAddress, fromHex, fromNumber, readable, toOctets } from './octets';

export interface WrittenInstance {
  instance?: string;
  /** What had to be assumed. */
  note?: string;
  problem?: string;
}

/** Nothing in a string is escaped, so a quote closes it only where the next part or the end follows. */
const PART = /\.?(\\?)(["'])(.*?)\1\2(?=\.[\w"'\\]|$)|\[(.*?)\](?=[[.]|$)|\.([^."'[\\]+)/gsy;
/** The lengths of InetAddressType's ipv4(1) to ipv6z(4). */
const INET_LENGTHS = [undefined, 4, 16, 8, 20];

export function parseWrittenInstance(columns: readonly IndexColumn[], written: Bytes): WrittenInstance {
  return explained(() => {
    const arcs: number[] = [];
    let note: string | undefined;
    let length = 0;
    for (const [whole, , quote, quoted, bracketed, word] of written.matchAll(PART)) {
      length += whole.length;
      if (/^\d+$/.test(word ?? '')) {
        arcs.push(Number(word));
        continue;
      }
      const column = nextColumn(columns, arcs, whole);
      const encoding = encodingOf(column);
      if (word || (bracketed !== undefined && (encoding?.form !== 'octets' || column.syntax?.base === 'IpAddress'))) {
        arcs.push(...encodePart(column, word ?? bracketed));
        continue;
      }
      const { octets, text } = quote ? plainOctets(quoted, column, arcs) : bracketedOctets(bracketed, column, arcs);
      if (text?.includes('.')) note = checkDots(text, column);
      // Double quotes stand for a length before the octets.
      const counted = quote ? quote === '"' && !column.implied : encoding?.form === 'octets' && encoding.counted;
      arcs.push(...(counted ? [octets.length] : []), ...octets);
    }
    if (length < written.length) throw new InstanceError(`${readable(written.slice(length))} is no part of the index`);
    return { instance: arcs.join('.'), note };
  });
}

/** The column that the arcs so far lead up to. */
function nextColumn(columns: readonly IndexColumn[], arcs: number[], part: Bytes): IndexColumn {
  const column = columns.find((_, count) =>
    count === 0 ? arcs.length === 0 : decodeInstance(columns.slice(0, count), arcs.join('.'), { strict: true }).index,
  );
  if (!column) throw new InstanceError(`${readable(part.replace(/^\./, ''))} is no part of the index`);
  return column;
}

interface Part {
  octets: number[];
  /** Set if the octets were printed one character each. */
  text?: Bytes;
}

function plainOctets(text: Bytes, column: IndexColumn, before: number[]): Part {
  const address = isAddress(column) ? inetAddress(text) : undefined;
  // After the type dns(16), what looks like an address is a name.
  const fits =
    address && before.at(-1) !== 16 && (INET_LENGTHS[before.at(-1) ?? 0] ?? address.length) === address.length;
  return fits ? { octets: address } : { octets: toOctets(text), text };
}

/** Net-SNMP writes an IPv6 address as sixteen pairs of digits. */
function inetAddress(text: Bytes): number[] | undefined {
  const [, pairs, zone] = /^((?:[\da-f]{2}:){15}[\da-f]{2})(?:%(\d+))?$/i.exec(text) ?? [];
  if (!pairs) return fromAddress(text);
  const zoneOctets = zone ? fromNumber(BigInt(zone), 4) : [];
  return zoneOctets && [...(fromHex(pairs) ?? []), ...zoneOctets];
}

function bracketedOctets(written: Bytes, column: IndexColumn, before: number[]): Part {
  const hint = column.syntax?.displayHint;
  const [, prefix, text] = /^(STRING: |Hex-STRING: )?(.*)$/s.exec(written) ?? [];
  const quoted = /^(\\?)(["'])(.*)\1\2$/s.exec(text)?.[3];
  if (quoted !== undefined && !(prefix && hint)) return plainOctets(quoted, column, before);
  if (prefix !== 'Hex-STRING: ' && !isNumericHint(hint)) return { octets: toOctets(text), text };
  const octets = isNumericHint(hint) && prefix !== 'Hex-STRING: ' ? parseOctetsByHint(text, hint) : fromHex(text);
  if (!octets) throw new InstanceError(`${readable(text)} does not follow the hint of ${column.name}`);
  return { octets };
}

/** A dot is also what Net-SNMP prints for any octet that it cannot print. It is believed only between a text's words. */
function checkDots(text: Bytes, column: IndexColumn): string {
  const isName = text.length > 4 && column.types.includes('InetAddress');
  if ((isBinary(column) && !isName) || !/^[^.]+(?:\.[^.]+)+$/.test(text) || !/^[\w ./:@-]+$/.test(text))
    throw new InstanceError(`Net-SNMP printed octets of ${column.name} as dots: walk again with -Ob or -On`);
  return `the dots in ${column.name} are taken for dots, though Net-SNMP prints unprintable octets so too`;
}
