/**
 * Posting lists as printable text. A word has two lists: the items with it in their name, and those with it in their
 * description. A list is a run of segments, one for each module, with a space before each. A segment is the module's
 * ordinal and then, for each item:
 *
 *   the gap from the item before; a character for its kind and where the word is; one for its penalty;
 *   for an object that public profiles poll, a "!" and its popularity;
 *   and for a node or a table, how many of the following items are below it
 *
 * So a list says enough to rank its items, without reading anything else about them.
 */
import { TARGET_KINDS } from './format';
import { PENALTY } from './weights';

const LAST_DIGIT = 48;
const MORE_DIGITS = 80;
const FIRST_CODE = 35;
const KINDS = TARGET_KINDS.length;
export const SEGMENT = ' ';
/** Below every other character of a posting. */
export const POLLED_MARK = '!';
const POLLED_CODE = POLLED_MARK.charCodeAt(0);

/** Where in an item a word is. */
export const FIELD = {
  lastInName: 0,
  inName: 1,
  shortSentence: 2,
  firstSentence: 3,
  laterSentence: 4,
  label: 5,
  /** These two are from public profiles, and are in the list for names: the word is in their labels, or names their product. */
  profileLabel: 6,
  product: 7,
} as const;

/**
 * An item's penalty is what a search takes off its score, in these steps: one for each word of its name, and more
 * for its static penalty (`write/static-penalty.ts`). A search gives back the step of each word that was asked for.
 */
export const PENALTY_STEP = PENALTY.perWord;
const GREATEST_PENALTY = 90;

const HAS_DESCENDANTS = TARGET_KINDS.map((kind) => kind === 'node' || kind === 'table');

/** Writes a number's character codes at `start`, five bits each, lowest first. Returns where they end. */
export function putNumber(codes: Uint8Array, start: number, number: number): number {
  let at = start;
  let rest = number;
  for (; rest >= 32; rest >>>= 5) codes[at++] = MORE_DIGITS + (rest & 31);
  codes[at] = LAST_DIGIT + rest;
  return at + 1;
}

/** Writes what follows the gap. `kind` is a place in TARGET_KINDS. Returns where it ends. */
export function putPosting(
  codes: Uint8Array,
  at: number,
  kind: number,
  field: number,
  penalty: number,
  popularity: number,
  descendants: number,
): number {
  codes[at] = FIRST_CODE + kind + KINDS * field;
  codes[at + 1] = FIRST_CODE + Math.min(penalty, GREATEST_PENALTY);
  let end = at + 2;
  if (popularity > 0) {
    codes[end] = POLLED_CODE;
    end = putNumber(codes, end + 1, popularity);
  }
  return HAS_DESCENDANTS[kind] ? putNumber(codes, end, descendants) : end;
}

export function segmentsOf(list: string): string[] {
  return list.split(SEGMENT).slice(1);
}

export function ordinalOf(segment: string): number {
  return new PostingReader(segment).ordinal;
}

/** Steps through one segment. It makes no object for a posting, as a search reads some 100,000. */
export class PostingReader {
  readonly ordinal: number;
  item = 0;
  /** A place in TARGET_KINDS. */
  kind = 0;
  field = 0;
  penalty = 0;
  /** See `popularityOf`. 0 if no profile polls it. */
  popularity = 0;
  descendants = 0;
  private at = 0;

  constructor(private readonly segment: string) {
    this.ordinal = this.number();
  }

  /** Moves to the next posting. Returns false at the end. */
  next(): boolean {
    if (this.at >= this.segment.length) return false;
    this.item += this.number();
    const code = this.segment.charCodeAt(this.at++) - FIRST_CODE;
    this.kind = code % KINDS;
    this.field = (code - this.kind) / KINDS;
    this.penalty = this.segment.charCodeAt(this.at++) - FIRST_CODE;
    const isPolled = this.segment.charCodeAt(this.at) === POLLED_CODE;
    if (isPolled) this.at++;
    this.popularity = isPolled ? this.number() : 0;
    this.descendants = HAS_DESCENDANTS[this.kind] ? this.number() : 0;
    return true;
  }

  private number(): number {
    let number = 0;
    for (let shift = 0; ; shift += 5) {
      const code = this.segment.charCodeAt(this.at++);
      if (!(code >= MORE_DIGITS)) return number | ((code - LAST_DIGIT) << shift);
      number |= (code - MORE_DIGITS) << shift;
    }
  }
}

/** Where a posting list is stored. */
export interface ListPlace {
  /** In characters. */
  size: number;
  /** The number of its first block. */
  block: number;
  /** For a list that shares a block with others: where in the block it starts. */
  offset?: number;
  /** For a list with blocks of its own: the first ordinal in each. */
  starts?: number[];
}

/** The starts are written as the gaps between them. No place is the empty string. */
export function encodePlace(place: ListPlace | undefined): string {
  if (!place) return '';
  const { size, block, offset = '', starts = [] } = place;
  const gaps = starts.map((start, at) => start - (starts[at - 1] ?? 0));
  return [size, block, offset, ...gaps].join(',');
}

export function decodePlace(text: string): ListPlace | undefined {
  if (!text) return undefined;
  const [size, block, offset, ...gaps] = text.split(',').map(Number);
  if (gaps.length === 0) return { size, block, offset };
  const starts: number[] = [];
  for (const gap of gaps) starts.push((starts.at(-1) ?? 0) + gap);
  return { size, block, starts };
}
