/** A row's instance from its index values, and back: RFC 2578, section 7.7, and RFC 1212, section 4.1.6. */
import { type Encoding, encodingOf } from '../model/index-encoding';
import { MAX_ARC, MAX_ARCS } from '../model/limits';
import { toArcs } from '../model/oid';
import type { IndexColumn } from '../model/resolved-module';
import {
  ADDRESS_LENGTHS,
  type AddressKind,
  addressKindOf,
  isAddress,
  isAddressType,
  isText,
} from '../model/string-kinds';
import { formatValue } from '../model/syntax';
import { plural } from '../model/text';
import { formatOctetsByHint, isNumericHint, parseOctetsByHint } from './display-hint';
import { type Octets, fromAddress, fromHex, fromIpv4, fromText, toAddress, toHex, toText } from './octets';

export interface IndexValue {
  name: string;
  value: string;
}

export interface DecodedInstance {
  index?: IndexValue[];
  /** Which rule the agent has bent, where that is the only way in which the instance fits. */
  note?: string;
  /** Why the instance does not fit. */
  problem?: string;
}

/** What is taken for hex when typed, and so goes in quotes where it is text. */
const LOOKS_HEX = /^(0x([\da-f]{2})*|[\da-f]{2}([: -][\da-f]{2})+)$/i;

export class InstanceError extends Error {}

function knownEncoding(column: IndexColumn): Encoding {
  const encoding = encodingOf(column);
  if (!encoding)
    throw new InstanceError(
      `the type of ${column.name} is not known${column.module ? `: it needs ${column.syntax?.module ?? column.module}` : ''}`,
    );
  return encoding;
}

export function explained<Result>(work: () => Result): Result | { problem: string } {
  try {
    return work();
  } catch (error) {
    if (error instanceof InstanceError) return { problem: error.message };
    throw error;
  }
}

/** A part's encoding where an agent departs from the MIB's. */
interface Bend {
  /** The column's place in the index. */
  at: number;
  /** Whether the agent leaves a length out, or adds one. */
  length: 'omitted' | 'added';
}

/** Unless `strict`, an instance that breaks the rules is read in the one other way that fits, if there is just one. */
export function decodeInstance(
  columns: readonly IndexColumn[],
  instance: string,
  { strict = false } = {},
): DecodedInstance {
  if (columns.length === 0) return { problem: "the row's INDEX is not known" };
  const byRules: DecodedInstance = explained(() => decodeParts(columns, instance, []));
  // An IMPLIED string at the end takes whatever is left, and so would make any other reading fit too.
  if (strict || (byRules.index && (!byRules.note || columns.at(-1)?.implied))) return byRules;
  const bent = waysToBend(columns).flatMap((bends) => {
    const { index, note }: DecodedInstance = explained(() => decodeParts(columns, instance, bends));
    return index && !note ? [{ index, note: bends.map((bend) => describeBend(bend, columns)).join(', and ') }] : [];
  });
  return bent.length === 1 ? bent[0] : byRules;
}

/** Every choice among the strings of an index, which has few. */
function waysToBend(columns: readonly IndexColumn[]): Bend[][] {
  const possible = columns.flatMap((column, at): Bend[] => {
    const encoding = encodingOf(column);
    if (encoding?.form !== 'octets' || (encoding.length === undefined && !encoding.counted)) return [];
    return [{ at, length: encoding.counted ? 'omitted' : 'added' }];
  });
  const ways = possible
    .slice(0, 5)
    .reduce<Bend[][]>((all, bend) => [...all, ...all.map((way) => [...way, bend])], [[]]);
  return ways.slice(1);
}

function describeBend({ at, length }: Bend, columns: readonly IndexColumn[]): string {
  return `the agent ${length === 'omitted' ? 'leaves out the length of' : 'adds a length to'} ${columns[at].name}`;
}

function decodeParts(columns: readonly IndexColumn[], instance: string, bends: readonly Bend[]): DecodedInstance {
  const arcs = toArcs(instance);
  let kind: AddressKind | undefined;
  let note: string | undefined;
  const index = columns.map((column, at): IndexValue => {
    const { name, syntax } = column;
    const encoding = knownEncoding(column);
    const take = (count: number): number[] => {
      if (count <= arcs.length) return arcs.splice(0, count);
      throw new InstanceError(
        arcs.length === 0 ? `it ends before ${name}` : `${name} needs ${plural(count, 'arc')}, and has ${arcs.length}`,
      );
    };
    if (encoding.form === 'integer') {
      const [number] = take(1);
      kind = kindAfter(column, number, kind);
      const named = syntax?.values?.find(({ value }) => value === number);
      return { name, value: named ? formatValue(named) : String(number) };
    }
    if (encoding.form === 'network-address' && take(1)[0] !== 1)
      throw new InstanceError(`${name} must start with 1, for an IP address`);
    const ownKind = kindOf(column, kind);
    const announced = ownKind && ADDRESS_LENGTHS[ownKind];
    const bend = bends.find((each) => each.at === at)?.length;
    let parts: number[];
    if (encoding.form === 'network-address') parts = take(4);
    else if (bend === 'omitted') parts = take(announced ?? lengthOfRest(arcs, column, at === columns.length - 1));
    else if (bend === 'added' && take(1)[0] !== encoding.length) throw new InstanceError(`${name} has another length`);
    else parts = take(encoding.length ?? (encoding.counted ? take(1)[0] : arcs.length));
    if (encoding.form === 'oid') return { name, value: parts.join('.') };
    const large = parts.find((part) => part > 255);
    if (large !== undefined) throw new InstanceError(`${name} is made of octets, and ${large} is none`);
    if (announced && parts.length > 0 && parts.length !== announced)
      note = `the length of ${name} does not fit its type`;
    return { name, value: showOctets(parts, column, ownKind) };
  });
  if (arcs.length > 0)
    throw new InstanceError(`.${arcs.join('.')} is left over after ${columns[columns.length - 1].name}`);
  return note ? { index, note } : { index };
}

/** With no length and no type, only the last part can be told: an address by its length, or text by its letters. */
function lengthOfRest(arcs: readonly number[], column: IndexColumn, isLast: boolean): number {
  const fits = isAddress(column)
    ? arcs.length === 4 || arcs.length === 16
    : arcs.every((arc) => arc >= 32 && arc < 127);
  if (!isLast || !fits || arcs.length === 0) throw new InstanceError(`${column.name} has no length`);
  return arcs.length;
}

/** An enumeration in an index says what kind of address follows it. */
function kindAfter(column: IndexColumn, number: number, before: AddressKind | undefined): AddressKind | undefined {
  return isAddressType(column) ? addressKindOf(column, number) : before;
}

function kindOf(column: IndexColumn, kind: AddressKind | undefined): AddressKind | undefined {
  const takesKind =
    column.types.includes('InetAddress') ||
    (/Addr/.test(column.name + column.types.join()) && !column.syntax?.displayHint);
  return takesKind && column.syntax?.base === 'OCTET STRING' && !isText(column) ? kind : undefined;
}

function holdsAddress(column: IndexColumn, kind: AddressKind | undefined): boolean {
  return kind ? kind !== 'name' && kind !== 'mac' : isAddress(column);
}

/** In a form that `readOctets` turns into the same octets. */
function showOctets(octets: Octets, column: IndexColumn, kind: AddressKind | undefined): string {
  const hint = kind === 'mac' ? '1x:' : column.syntax?.displayHint;
  const address = holdsAddress(column, kind) ? toAddress(octets) : undefined;
  const shown = address ?? (isNumericHint(hint) ? formatOctetsByHint(octets, hint) : undefined);
  if (shown !== undefined) return shown;
  const text = toText(octets);
  if (text === undefined || /[\t\r\n]/.test(text))
    return octets.length === 1 ? `0x${toHex(octets, '')}` : toHex(octets, ':');
  return LOOKS_HEX.test(text) || /^["\s]|\s$/.test(text) || ((kind || isAddress(column)) && fromAddress(text))
    ? `"${text}"`
    : text;
}

function readOctets(text: string, column: IndexColumn, kind: AddressKind | undefined): number[] {
  const hint = kind === 'mac' ? '1x:' : column.syntax?.displayHint;
  if (/^".*"$/s.test(text)) return fromText(text.slice(1, -1));
  const octets =
    (kind || isAddress(column) ? fromAddress(text) : undefined) ??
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
    let kind: AddressKind | undefined;
    const arcs = columns.flatMap((column, at) => {
      const part = encodePart(column, values[at].trim(), kindOf(column, kind));
      kind = kindAfter(column, part[0], kind);
      return part;
    });
    if (arcs.length > MAX_ARCS) throw new InstanceError(`an OID has at most ${MAX_ARCS} arcs`);
    return { instance: arcs.join('.') };
  });
}

export function encodePart(column: IndexColumn, text: string, kind?: AddressKind): number[] {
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
  const parts = encoding.form === 'oid' ? toArcs(text.replace(/^\./, '')) : readOctets(text, column, kind);
  if (encoding.form === 'oid' && !(/^(\.?\d+(\.\d+)*)?$/.test(text) && parts.every((arc) => arc <= MAX_ARC))) {
    throw new InstanceError(`${name} is an OID, written like ${exampleOf(column)}`);
  }
  if (encoding.length !== undefined && parts.length !== encoding.length) {
    throw new InstanceError(`${name} has ${plural(encoding.length, 'octet')}, not ${parts.length}`);
  }
  return encoding.counted ? [parts.length, ...parts] : parts;
}
