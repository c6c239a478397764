import { NAME_WORD, RANK, type Target } from '../format';
import { SEGMENT, flagOf, putNumber } from '../postings';
import { STOP_WORDS, nameWords, stem } from '../words';
import { Lexicon } from './lexicon';

/** The most that one posting takes: a separator, an ordinal, a gap and a flag. */
const POSTING_BYTES = 14;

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
  private readonly lexicon = new Lexicon((word) => this.textList(word));
  /** A word of a name → its two lists. */
  private readonly inName = new Map<string, [name: number, text: number]>();
  private scanned = new Int32Array(1 << 12);

  /** Items are numbered through all runs. For each list, the last item in it. */
  private lastItem = new Int32Array(1 << 12);
  private serial = 0;
  /** Of the run: each item's ordinal and place in its module; each posting's list, item and flag. */
  private items: number[] = [];
  private log = new Int32Array(1 << 16);
  private logged = 0;

  add({ name, kind, rank, ordinal }: Target, item: number, description: string): void {
    this.serial++;
    this.items.push(ordinal, item);
    const current = (rank & RANK.notCurrent) === 0;
    const words = nameWords(name);
    const nameFlag = flagOf(kind, current, Math.min(3, Math.max(0, words.length - 2)));
    const bestFlag = flagOf(kind, current, 0);
    for (const word of withVariants(words, rank < RANK.notStandard)) {
      let lists = this.inName.get(word);
      if (!lists) this.inName.set(word, (lists = [this.list(NAME_WORD + stem(word)), this.textList(word)]));
      this.post(lists[0], nameFlag);
      if (lists[1] >= 0) this.post(lists[1], bestFlag);
    }
    const textFlag = flagOf(kind, current, description.length < 100 ? 1 : description.length < 400 ? 2 : 3);
    this.scanned = grown(this.scanned, description.length);
    const count = this.lexicon.scan(description, this.scanned);
    for (let at = 0; at < count; at++) this.post(this.scanned[at], textFlag);
  }

  /** The lists of the run, by word. The next item starts another run. */
  finish(): Map<string, string> {
    const { log, logged, items, keys } = this;
    const ends = new Int32Array(keys.length + 1);
    for (let at = 0; at < logged; at += 3) ends[log[at] + 1]++;
    for (let list = 0; list < keys.length; list++) ends[list + 1] += ends[list];
    const order = new Int32Array(logged / 3);
    for (let at = 0; at < logged; at += 3) order[ends[log[at]]++] = at;

    const codes = new Uint8Array(POSTING_BYTES * order.length);
    const spans: [list: number, start: number][] = [];
    let size = 0;
    for (let at = 0, list = -1, ordinal = -1, item = 0; at < order.length; at++) {
      const posting = order[at];
      const place = log[posting + 1];
      if (log[posting] !== list || items[place] !== ordinal) {
        if (log[posting] !== list) spans.push([(list = log[posting]), size]);
        codes[size] = SEGMENT.charCodeAt(0);
        size = putNumber(codes, size + 1, (ordinal = items[place]));
        item = 0;
      }
      size = putNumber(codes, size, items[place + 1] - item);
      codes[size++] = log[posting + 2];
      item = items[place + 1];
    }
    this.items = [];
    this.logged = 0;
    const text = new TextDecoder().decode(codes.subarray(0, size));
    return new Map(spans.map(([list, start], at) => [keys[list], text.slice(start, spans.at(at + 1)?.[1])]));
  }

  private post(list: number, flag: number): void {
    if (this.lastItem[list] === this.serial) return;
    this.lastItem[list] = this.serial;
    if (this.logged + 3 > this.log.length) this.log = grown(this.log, this.logged + 3);
    this.log[this.logged++] = list;
    this.log[this.logged++] = this.items.length - 2;
    this.log[this.logged++] = flag;
  }

  private list(key: string): number {
    let list = this.lists.get(key);
    if (list === undefined) {
      this.lists.set(key, (list = this.keys.push(key) - 1));
      this.lastItem = grown(this.lastItem, this.keys.length);
    }
    return list;
  }

  private textList(word: string): number {
    return STOP_WORDS.has(word) ? -1 : this.list(stem(word));
  }
}

/** `port1` is also port. In standard modules, which are few, sysUpTime is also uptime, and `if` is interface. */
function withVariants(words: string[], standard: boolean): string[] {
  for (let at = 0, { length } = words; at < length; at++) {
    const word = words[at];
    if (word.charCodeAt(word.length - 1) <= 57 && /^[a-z]{3,}\d+$/.test(word)) words.push(word.replace(/\d+$/, ''));
    if (standard && word === 'if') words.push('interface');
    if (standard && at > 0) words.push(words[at - 1] + word);
  }
  return words;
}
