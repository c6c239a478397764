/** What the reader of each format makes of its input. All text here is `Bytes`. */
import type { Bytes } from '../octets';
import type { Value, WireType } from '../value';
import type { Line, Lines } from './lines';

/** Text that a tool has formatted. What it stands for depends on the object, so `parsePrinted` reads it. */
export interface Printed {
  form: 'printed';
  text: Bytes;
  /** Absent where the tool leaves it out, as `snmpwalk -Oq` does. */
  type?: WireType;
  /** The tool never applies a DISPLAY-HINT to a number, or did not here. */
  plain?: boolean;
  /** It starts with a string in Net-SNMP's quotes, which only units may follow. */
  quoted?: boolean;
  /** Its line breaks were CR LF in the file. */
  unsureBreaks?: boolean;
}

export interface Entry {
  kind: 'entry';
  line: number;
  /** As it stands in the input. */
  text: Bytes;
  source?: Line['source'];
  name: Bytes;
  value?: Value | Printed;
  /** The lines after a value that has no closing mark. They are part of it if its object holds text. */
  tail?: Line[];
  /** It may as well be a line of the text before it. */
  doubtful?: boolean;
}

/** Starts a trap. The entries after it are its variables. */
export interface Heading {
  kind: 'heading';
  time?: string;
  sender?: string;
  /** Set where the heading has lost something. */
  problem?: string;
}

export type Item =
  | Entry
  | Heading
  /** Understood, and not a value: the end of the MIB, a comment, a prompt. */
  | { kind: 'note'; endsTrap?: boolean }
  | { kind: 'unreadable'; line: number; text: Bytes; reason: string };

/** One tool's way of writing values. */
export interface Format {
  /** Matches somewhere in every input that has lines of this format. */
  sign: RegExp;
  /** Whether a line starts something of this format. */
  starts(text: Bytes): boolean;
  /** Reads such a line, and takes the further `lines` that belong to it. */
  read(line: Line, lines: Lines): Item[];
}

export const NOTE: Item = { kind: 'note' };
export const NOT_READ = 'it is in no known format';
export const TOOL_ERROR = 'it is an error of the tool, so values may be missing';
export const MISFIT = 'its value does not fit its type';

export function unreadable({ number, text }: Line, reason: string): Exclude<Item, Entry> {
  return { kind: 'unreadable', line: number, text, reason };
}

export function entry(line: Line, name: Bytes, value: Entry['value'], tail?: Line[]): Item {
  return value
    ? { kind: 'entry', line: line.number, text: line.text, source: line.source, name, value, tail }
    : unreadable(line, MISFIT);
}

/** An OID with no value. */
export function mention(line: Line, name: Bytes): Entry {
  return { kind: 'entry', line: line.number, text: line.text, source: line.source, name };
}
