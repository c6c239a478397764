/**
 * Posting lists as printable text. A list is a run of segments with a space before each. A segment
 * is a module's ordinal and then, for each item, the gap from the one before and a flag character.
 */
import { TARGET_KINDS, type TargetKind } from './format';

const LAST_DIGIT = 48;
const MORE_DIGITS = 80;
const FIRST_FLAG = 35;
export const SEGMENT = ' ';

export interface Posting {
  item: number;
  kind: TargetKind;
  current: boolean;
  /** From 0, where the word says much about the item, to 3. */
  weight: number;
}

export function flagOf(kind: TargetKind, current: boolean, weight: number): number {
  return FIRST_FLAG + TARGET_KINDS.indexOf(kind) + TARGET_KINDS.length * (Number(!current) + 2 * weight);
}

/** Writes a number's character codes at `start`, five bits each, lowest first. Returns where they end. */
export function putNumber(codes: Uint8Array, start: number, number: number): number {
  let at = start;
  let rest = number;
  for (; rest >= 32; rest >>>= 5) codes[at++] = MORE_DIGITS + (rest & 31);
  codes[at] = LAST_DIGIT + rest;
  return at + 1;
}

function readNumber(text: string, cursor: { at: number }): number {
  let number = 0;
  for (let shift = 0; ; shift += 5) {
    const code = text.charCodeAt(cursor.at++);
    if (!(code >= MORE_DIGITS)) return number | ((code - LAST_DIGIT) << shift);
    number |= (code - MORE_DIGITS) << shift;
  }
}

export function ordinalOf(segment: string): number {
  return readNumber(segment, { at: 0 });
}

export function segmentsOf(list: string): string[] {
  return list.split(SEGMENT).slice(1);
}

export function postingsOf(segment: string): Posting[] {
  const cursor = { at: 0 };
  const postings: Posting[] = [];
  readNumber(segment, cursor);
  for (let item = 0; cursor.at < segment.length;) {
    item += readNumber(segment, cursor);
    const flag = segment.charCodeAt(cursor.at++) - FIRST_FLAG;
    const rest = Math.floor(flag / TARGET_KINDS.length);
    postings.push({ item, kind: TARGET_KINDS[flag % TARGET_KINDS.length], current: rest % 2 === 0, weight: rest >> 1 });
  }
  return postings;
}
