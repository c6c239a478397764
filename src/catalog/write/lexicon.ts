import { MAX_WORD } from '../../model/name-words';
const WORD_CHARACTER = /[a-z\d\u00c0-\u1fff\u3040-\ud7ff]/i;
/** Each ASCII character in lower case, or 0 if it is no part of a word. */
const FOLDED = Uint8Array.from({ length: 128 }, (_, code) => {
  const char = String.fromCharCode(code);
  return WORD_CHARACTER.test(char) ? char.toLowerCase().charCodeAt(0) : 0;
});

/**
 * Finds the words of a text and gives each a number. Descriptions have sixty million words and few
 * distinct ones, so words are known by two hashes, and a string is made only of a new one.
 */
export class Lexicon {
  /** Three numbers a slot: both hashes, and the word's number plus two, so that 0 is free and 1 is none. */
  private slots = new Int32Array(3 << 16);
  private used = 0;

  /** `numberFor` is asked once for each new word, in lower case, and gives -1 to have it skipped. */
  constructor(private readonly numberFor: (word: string) => number) {}

  /** Puts the numbers of the text's words in `numbers`, which must be as long as the text. Returns how many. */
  scan(text: string, numbers: Int32Array): number {
    const { length } = text;
    let count = 0;
    for (let at = 0; at < length; at++) {
      const start = at;
      let first = 0x811c9dc5 | 0;
      let second = 0;
      for (; at < length; at++) {
        const code = text.charCodeAt(at);
        const folded = code < 128 ? FOLDED[code] : WORD_CHARACTER.test(text[at]) ? code : 0;
        if (folded === 0) break;
        first = Math.imul(first ^ folded, 0x01000193);
        second = (Math.imul(second, 0x5bd1e995) + folded) | 0;
      }
      if (at - start < 2 || at - start > MAX_WORD) continue;
      const slot = find(this.slots, first, second);
      const stored = this.slots[slot + 2] || this.add(slot, first, second, text.slice(start, at));
      const number = stored - 2;
      if (number >= 0) numbers[count++] = number;
    }
    return count;
  }

  private add(slot: number, first: number, second: number, word: string): number {
    // Rebuilt from its characters: a slice would keep the whole description alive.
    const stored = this.numberFor([...word.toLowerCase()].join('')) + 2;
    this.slots.set([first, second, stored], slot);
    this.used++;
    // Grow when half of the slots, of three numbers each, are in use.
    if (this.used * 6 > this.slots.length) {
      const old = this.slots;
      this.slots = new Int32Array(old.length * 4);
      for (let at = 0; at < old.length; at += 3) {
        if (old[at + 2] !== 0) this.slots.set(old.subarray(at, at + 3), find(this.slots, old[at], old[at + 1]));
      }
    }
    return stored;
  }
}

function find(slots: Int32Array, first: number, second: number): number {
  const mask = slots.length / 3 - 1;
  let at = (first ^ (first >>> 15)) & mask;
  while (slots[3 * at + 2] !== 0 && (slots[3 * at] !== first || slots[3 * at + 1] !== second)) at = (at + 1) & mask;
  return 3 * at;
}
