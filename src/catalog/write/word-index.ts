import { getOrAdd } from '../../model/collections';
import { NAME_WORD, RANK, type Target } from '../format';
import { SEGMENT, flagOf, pushNumber } from '../postings';
import { STOP_WORDS, nameWords, stem, textWords } from '../words';

interface List {
  codes: number[];
  ordinal: number;
  item: number;
}

/** Collects the posting lists of a run of modules, which must come in the order of their ordinals. */
export class WordIndex {
  private readonly lists = new Map<string, List>();
  /** By the word as it was found, which saves stemming it again. Null for words not worth a list. */
  private readonly inText = new Map<string, List | null>();
  private readonly inName = new Map<string, List>();

  add(target: Target, item: number, description: string): void {
    const { kind, rank, ordinal } = target;
    const current = (rank & RANK.notCurrent) === 0;
    const words = nameWords(target.name);
    const nameFlag = flagOf(kind, current, Math.min(3, Math.max(0, words.length - 3)));
    const bestFlag = flagOf(kind, current, 0);
    for (const word of withVariants(words, rank < RANK.notStandard)) {
      post(
        getOrAdd(this.inName, word, () => this.list(NAME_WORD + stem(word))),
        ordinal,
        item,
        nameFlag,
      );
      post(this.textList(word), ordinal, item, bestFlag);
    }
    const textFlag = flagOf(kind, current, description.length < 100 ? 1 : description.length < 400 ? 2 : 3);
    for (const word of textWords(description)) post(this.textList(word), ordinal, item, textFlag);
  }

  finish(): Map<string, string> {
    const decoder = new TextDecoder();
    const text = (codes: number[]): string =>
      codes.length < 4096 ? String.fromCharCode(...codes) : decoder.decode(new Uint8Array(codes));
    return new Map([...this.lists].map(([word, { codes }]) => [word, text(codes)]));
  }

  private list(key: string): List {
    return getOrAdd(this.lists, key, () => ({ codes: [], ordinal: -1, item: 0 }));
  }

  private textList(word: string): List | null {
    let list = this.inText.get(word);
    if (list === undefined) this.inText.set(word, (list = STOP_WORDS.has(word) ? null : this.list(stem(word))));
    return list;
  }
}

/** `port1` is also port. In standard modules, which are few, sysUpTime is also uptime. */
function withVariants(words: string[], standard: boolean): string[] {
  const all = words.slice();
  words.forEach((word, at) => {
    if (word.charCodeAt(word.length - 1) <= 57 && /^[a-z]{3,}\d+$/.test(word)) all.push(word.replace(/\d+$/, ''));
    if (standard && at > 0) all.push(words[at - 1] + word);
  });
  return all;
}

function post(list: List | null, ordinal: number, item: number, flag: number): void {
  if (list === null) return;
  if (list.ordinal !== ordinal) {
    list.codes.push(SEGMENT.charCodeAt(0));
    pushNumber(list.codes, ordinal);
    list.ordinal = ordinal;
    list.item = 0;
  } else if (list.item === item) {
    return;
  }
  pushNumber(list.codes, item - list.item);
  list.codes.push(flag);
  list.item = item;
}
