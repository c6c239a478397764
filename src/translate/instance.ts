/** A row's instance from its index values, and back: RFC 2578, section 7.7, and RFC 1212, section 4.1.6. */
import { type Encoding, encodingOf } from '../model/index-encoding';
import { MAX_ARC, MAX_ARCS } from '../model/limits';
import { toArcs } from '../model/oid';
import type { IndexColumn } from '../model/resolved-module';
import { formatValue } from '../model/syntax';
import { plural } from '../model/text';
import { formatOctetsByHint, isNumericHint, parseOctetsByHint } from './display-hint';
import { type Octets, fromAddress, fromHex, fromIpv4, fromText, toAddress, toHex, toText } from './octets';
import { isInetAddress } from './values';

export interface IndexValue {
  name: string;
  value: string;
}

export interface DecodedInstance {
  index?: IndexValue[];
  /** Why the instance does not fit. */
  problem?: string;
}

const INET_DNS = 16;
/** What is taken for hex when typed, and so goes in quotes where it is text. */
const LOOKS_HEX = /^(0x([\da-f]{2})*|[\da-f]{2}([: -][\da-f]{2})+)$/i;

class InstanceError extends Error {}

function knownEncoding(column: IndexColumn): Encoding {
  const encoding = encodingOf(column);
  if (!encoding)
    throw new InstanceError(
      `the type of ${column.name} is not known${column.module ? `: it needs ${column.syntax?.module ?? column.module}` : ''}`,
    );
  return encoding;
}

function explained<Result>(work: () => Result): Result | { problem: string } {
  try {
    return work();
  } catch (error) {
    if (error instanceof InstanceError) return { problem: error.message };
    throw error;
  }
}

export function decodeInstance(columns: readonly IndexColumn[], instance: string): DecodedInstance {
  if (columns.length === 0) return { problem: "the row's INDEX is not known" };
  return explained(() => {
    const arcs = toArcs(instance);
    let addressType: number | undefined;
    const index = columns.map((column): IndexValue => {
      const encoding = knownEncoding(column);
      const take = (count: number): number[] => {
        if (count <= arcs.length) return arcs.splice(0, count);
        throw new InstanceError(
          arcs.length === 0
            ? `it ends before ${column.name}`
            : `${column.name} needs ${plural(count, 'arc')}, and has ${arcs.length}`,
        );
      };
      const { name, syntax, types } = column;
      if (encoding.form === 'integer') {
        const [number] = take(1);
        if (types.includes('InetAddressType')) addressType = number;
        const named = syntax?.values?.find(({ value }) => value === number);
        return { name, value: named ? formatValue(named) : String(number) };
      }
      if (encoding.form === 'network-address' && take(1)[0] !== 1)
        throw new InstanceError(`${name} must start with 1, for an IP address`);
      const parts =
        encoding.form === 'network-address'
          ? take(4)
          : take(encoding.length ?? (encoding.counted ? take(1)[0] : arcs.length));
      if (encoding.form === 'oid') return { name, value: parts.join('.') };
      const large = parts.find((part) => part > 255);
      if (large !== undefined) throw new InstanceError(`${name} is made of octets, and ${large} is none`);
      return { name, value: showOctets(parts, column, addressType) };
    });
    if (arcs.length > 0)
      throw new InstanceError(`.${arcs.join('.')} is left over after ${columns[columns.length - 1].name}`);
    return { index };
  });
}

function isAddress({ syntax, types }: IndexColumn): boolean {
  return syntax?.base === 'IpAddress' || syntax?.base === 'NetworkAddress' || isInetAddress(types);
}

/** In a form that `readOctets` turns into the same octets. */
function showOctets(octets: Octets, column: IndexColumn, addressType: number | undefined): string {
  const hint = column.syntax?.displayHint;
  const isName = addressType === INET_DNS && column.types.includes('InetAddress');
  const address = isAddress(column) && !isName ? toAddress(octets) : undefined;
  const shown = address ?? (isNumericHint(hint) ? formatOctetsByHint(octets, hint) : undefined);
  if (shown !== undefined) return shown;
  const text = toText(octets);
  if (text === undefined || /[\t\r\n]/.test(text))
    return octets.length === 1 ? `0x${toHex(octets, '')}` : toHex(octets, ':');
  return LOOKS_HEX.test(text) || /^["\s]|\s$/.test(text) || (isAddress(column) && fromAddress(text))
    ? `"${text}"`
    : text;
}

function readOctets(text: string, column: IndexColumn): number[] {
  const hint = column.syntax?.displayHint;
  if (/^".*"$/s.test(text)) return fromText(text.slice(1, -1));
  const octets =
    (isAddress(column) ? fromAddress(text) : undefined) ??
    (isNumericHint(hint) ? parseOctetsByHint(text, hint) : undefined) ??
    (LOOKS_HEX.test(text) || (isNumericHint(hint) && hint.includes('x')) ? fromHex(text) : undefined);
  if (octets) return octets;
  if (isNumericHint(hint) || column.syntax?.base === 'IpAddress')
    throw new InstanceError(`${column.name} is written like ${exampleOf(column)}`);
  return fromText(text);
}

export function exampleOf(column: IndexColumn): string {
  const encoding = encodingOf(column);
  const hint = column.syntax?.displayHint;
  if (!encoding || encoding.form === 'integer')
    return column.syntax?.values?.find(({ value }) => value > 0)?.name ?? '1';
  if (encoding.form === 'oid') return '1.3.6.1';
  if (encoding.form === 'network-address' || isAddress(column))
    return encoding.form === 'octets' && encoding.length === 16 ? '2001:db8::1' : '192.0.2.1';
  const sample = Array.from({ length: Math.min(encoding.length ?? 6, 32) }, (_, at) => [0, 0, 94, 0, 83][at] ?? 1);
  return (
    (isNumericHint(hint) ? formatOctetsByHint(sample, hint) : undefined) ??
    (encoding.length ? toHex(sample, ':') : 'text')
  );
}

/** The instance for values as people type them, or as `decodeInstance` shows them. */
export function encodeInstance(
  columns: readonly IndexColumn[],
  values: readonly string[],
): { instance?: string; problem?: string } {
  return explained(() => {
    const arcs = columns.flatMap((column, at) => encodePart(column, values[at].trim()));
    if (arcs.length > MAX_ARCS) throw new InstanceError(`an OID has at most ${MAX_ARCS} arcs`);
    return { instance: arcs.join('.') };
  });
}

function encodePart(column: IndexColumn, text: string): number[] {
  const { name, syntax } = column;
  const encoding = knownEncoding(column);
  if (encoding.form === 'integer') {
    const number =
      /^\d+$|(?<=\()\d+(?=\)$)/.exec(text)?.[0] ?? syntax?.values?.find((named) => named.name === text)?.value;
    if (number === undefined || Number(number) < 0 || Number(number) > MAX_ARC) {
      throw new InstanceError(
        `${name} is a number from 0 to ${MAX_ARC}${syntax?.values ? ', or one of its labels' : ''}`,
      );
    }
    return [Number(number)];
  }
  if (encoding.form === 'network-address') {
    const address = fromIpv4(text);
    if (!address) throw new InstanceError(`${name} is written like ${exampleOf(column)}`);
    return [1, ...address];
  }
  const parts = encoding.form === 'oid' ? toArcs(text.replace(/^\./, '')) : readOctets(text, column);
  if (encoding.form === 'oid' && !(/^(\.?\d+(\.\d+)*)?$/.test(text) && parts.every((arc) => arc <= MAX_ARC))) {
    throw new InstanceError(`${name} is an OID, written like ${exampleOf(column)}`);
  }
  if (encoding.length !== undefined && parts.length !== encoding.length) {
    throw new InstanceError(`${name} has ${plural(encoding.length, 'octet')}, not ${parts.length}`);
  }
  return encoding.counted ? [parts.length, ...parts] : parts;
}

/** An instance as Net-SNMP prints it with MIBs loaded: `.1.ipv4."192.0.2.7"`, or `[1][ipv4]` with -OX. */
export function parseWrittenInstance(
  columns: readonly IndexColumn[],
  written: string,
): { instance?: string; problem?: string } {
  return explained(() => {
    const arcs: number[] = [];
    const tokens = written.match(/\[(?:"[^"]*"|[^\]])*\]|"(?:[^"\\]|\\.)*"|'[^']*'|[^.[]+/g) ?? [];
    for (const token of tokens) {
      const bare = token.replace(/^\[(?:STRING: )?(.*)\]$/s, '$1');
      if (/^\d+$/.test(token)) {
        arcs.push(Number(token));
        continue;
      }
      // The column that the arcs so far lead up to.
      const column = columns.find((_, count) =>
        count === 0 ? arcs.length === 0 : decodeInstance(columns.slice(0, count), arcs.join('.')).index,
      );
      if (!column) throw new InstanceError(`${token} is no part of the index`);
      const text = /^["']/.test(bare) ? bare.slice(1, -1).replace(/\\(.)/g, '$1') : undefined;
      if (text?.includes('.') && isNumericHint(column.syntax?.displayHint) && !isAddress(column)) {
        throw new InstanceError(`Net-SNMP printed octets of ${column.name} as dots: walk again with -Ob or -On`);
      }
      arcs.push(
        ...encodePart(
          column,
          text === undefined
            ? bare
            : isAddress(column) && (fromAddress(text) || LOOKS_HEX.test(text))
              ? text
              : `"${text}"`,
        ),
      );
    }
    return { instance: arcs.join('.') };
  });
}
