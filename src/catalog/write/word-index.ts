import { nameWords } from '../../model/name-words';
import { TARGET_KINDS } from '../format';
import { FIELD, PENALTY_STEP, SEGMENT, putNumber, putPosting } from '../postings';
import { STOP_WORDS, stem, wordParts } from '../words';
import type { IndexItem } from './index-items';
import { Lexicon } from './lexicon';

/** The key of a word's list for names is this and its stem. That of its list for descriptions is its stem alone. */
export const IN_NAMES = '^';

/** The most that one posting takes: a separator, an ordinal, a gap, four characters and a count. */
const POSTING_BYTES = 22;
/** A first sentence up to this long is about little else than each of its words. */
const SHORT_SENTENCE = 64;
/** The numbers kept for each item: its ordinal, its place in the module, its kind, its penalty, its descendants, its popularity. */
const NUMBERS_PER_ITEM = 6;

function grown(array: Int32Array<ArrayBuffer>, length: number): Int32Array<ArrayBuffer> {
  if (length <= array.length) return array;
  const larger = new Int32Array(2 * length);
  larger.set(array);
  return larger;
}

/**
 * Collects the posting lists of runs of modules, which come in the order of their ordinals.
 * Postings are logged as they come, and sorted into lists at the end of a run.
 */
export class WordIndex {
  private readonly keys: string[] = [];
  private readonly lists = new Map<string, number>();
  private readonly lexicon = new Lexicon((word) => (STOP_WORDS.has(word) ? -1 : this.list(stem(word))));
  /** A word of a name → the lists of it and its parts. */
  private readonly inName = new Map<string, number[]>();
  private scanned = new Int32Array(1 << 12);

  /** For each list, the `serial` of the last item in it. Serials count the items of all runs. */
  private lastItem = new Int32Array(1 << 12);
  private serial = 0;
  private items: number[] = [];
  /** Two numbers for each posting of the run: its list, and its item's place in `items` with the field. */
  private log = new Int32Array(1 << 16);
  private logged = 0;

  add(
    {
      target: { name, kind, ordinal },
      description,
      labels,
      quantities,
      profile,
      staticPenalty,
      descendants,
    }: IndexItem,
    item: number,
  ): void {
    this.serial++;
    const words = nameWords(name);
    const penalty = words.length + Math.round(staticPenalty / PENALTY_STEP);
    this.items.push(ordinal, item, TARGET_KINDS.indexOf(kind), penalty, descendants, profile?.popularity ?? 0);
    // An item is posted once in a list, so the fields that count for most go first.
    for (let at = words.length - 1; at >= 0; at--)
      this.postInName(words[at], at === words.length - 1 ? FIELD.lastInName : FIELD.inName);
    for (const word of quantities) this.postInName(word, FIELD.inName);
    if (profile) {
      for (const word of profile.labels) this.postInName(word, FIELD.profileLabel);
      for (const word of profile.products) this.postInName(word, FIELD.product);
    }
    const end = endOfFirstSentence(description);
    this.postText(description.slice(0, end), end <= SHORT_SENTENCE ? FIELD.shortSentence : FIELD.firstSentence);
    this.postText(description.slice(end), FIELD.laterSentence);
    this.postText(labels, FIELD.label);
  }

  /** The lists of the run, by key. The next item starts another run. */
  finish(): Map<string, string> {
    const { log, logged, items, keys } = this;
    // A counting sort of the postings by list. It is stable, so each list stays in the order of its items.
    const ends = new Int32Array(keys.length + 1);
    for (let at = 0; at < logged; at += 2) ends[log[at] + 1]++;
    for (let list = 0; list < keys.length; list++) ends[list + 1] += ends[list];
    const order = new Int32Array(logged / 2);
    for (let at = 0; at < logged; at += 2) {
      const list = log[at];
      order[ends[list]] = at;
      ends[list]++;
    }

    const codes = new Uint8Array(POSTING_BYTES * order.length);
    const spans: [list: number, start: number][] = [];
    let size = 0;
    let previousList = -1;
    let previousOrdinal = -1;
    let previousItem = 0;
    for (const posting of order) {
      const list = log[posting];
      const place = log[posting + 1] >> 3;
      const field = log[posting + 1] & 7;
      const ordinal = items[place];
      const item = items[place + 1];
      const kind = items[place + 2];
      const penalty = items[place + 3];
      const descendants = items[place + 4];
      const popularity = items[place + 5];
      if (list !== previousList) spans.push([list, size]);
      if (list !== previousList || ordinal !== previousOrdinal) {
        codes[size] = SEGMENT.charCodeAt(0);
        size = putNumber(codes, size + 1, ordinal);
        previousItem = 0;
      }
      size = putNumber(codes, size, item - previousItem);
      size = putPosting(codes, size, kind, field, penalty, popularity, descendants);
      previousList = list;
      previousOrdinal = ordinal;
      previousItem = item;
    }
    this.items = [];
    this.logged = 0;
    const text = new TextDecoder().decode(codes.subarray(0, size));
    return new Map(spans.map(([list, start], at) => [keys[list], text.slice(start, spans.at(at + 1)?.[1])]));
  }

  private postInName(word: string, field: number): void {
    for (const list of this.nameLists(word)) this.post(list, field);
  }

  private postText(text: string, field: number): void {
    this.scanned = grown(this.scanned, text.length);
    const count = this.lexicon.scan(text, this.scanned);
    for (let at = 0; at < count; at++) this.post(this.scanned[at], field);
  }

  private post(list: number, field: number): void {
    if (this.lastItem[list] === this.serial) return;
    this.lastItem[list] = this.serial;
    if (this.logged + 2 > this.log.length) this.log = grown(this.log, this.logged + 2);
    this.log[this.logged++] = list;
    this.log[this.logged++] = ((this.items.length - NUMBERS_PER_ITEM) << 3) | field;
  }

  private nameLists(word: string): number[] {
    let lists = this.inName.get(word);
    if (!lists) {
      lists = [word, ...wordParts(word)].map((part) => this.list(IN_NAMES + stem(part)));
      this.inName.set(word, lists);
    }
    return lists;
  }

  private list(key: string): number {
    let list = this.lists.get(key);
    if (list === undefined) {
      list = this.keys.length;
      this.keys.push(key);
      this.lists.set(key, list);
      this.lastItem = grown(this.lastItem, this.keys.length);
    }
    return list;
  }
}

/** At the first full stop before white space, or the first empty line. */
function endOfFirstSentence(text: string): number {
  const end = text.search(/\.\s|\n\n/);
  return end < 0 ? text.length : end;
}
