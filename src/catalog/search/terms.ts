/** A question → its terms, and for each the posting lists that can meet it. */
import { vendorKey } from '../../model/vendor';
import type { Span } from '../format';
import type { Catalog } from '../read/catalog';
import { STOP_WORDS, nameWords, stem } from '../words';
import { type PostingList, type WordEntry, anyWord, commonWord, completions, sizeOf } from './posting-lists';
import { synonymsOf } from './synonyms';

/** One way to meet a term: the word itself, a synonym, an abbreviation, or the word joined or split. */
export interface Variant {
  /** The places of the words that it stands for. Several, if they are joined. */
  terms: number[];
  /** An item must be in all of them. There are two for a word that is split. */
  lists: PostingList[];
  /** The lists are of names, not of descriptions. */
  inNames: boolean;
  /** 1 for the word itself. */
  weight: number;
  /** The stem, for marking it in results. */
  word: string;
}

/** Words of a question that name a vendor. */
export interface NamedVendor {
  terms: number[];
  name: string;
  spans: Span[];
}

export interface Terms {
  variants: Variant[];
  /** For each word, the size of its lists, which tells how common it is. */
  sizes: number[];
  vendor: NamedVendor | undefined;
}

const MOST_WORDS = 10;
const SHORTEST_ABBREVIATION = 3;
const LONGEST_ABBREVIATION = 6;
const WEIGHT = { abbreviation: 0.85, shortAbbreviation: 0.7, completion: 0.75, split: 0.95 };
const FILLER = new Set([...STOP_WORDS, 'per', 'how', 'many', 'much', 'what', 'oid', 'oids', 'mib', 'snmp']);

/** `inOctets` is two words, but in a question of several words, a short one such as `QoS` or `IPsec` is not split. */
export function wordsOf(text: string): string[] {
  // `D-Link` and `I/O` are one word each.
  const joined = text.replace(/\b([a-z])[-/](?=[a-z])/gi, '$1');
  const words = /\s/.test(joined)
    ? joined
        .split(/\s+/)
        .flatMap((word) =>
          word.length > 7 && /^[a-z]+[A-Z]/.test(word) ? nameWords(word) : nameWords(word.toLowerCase()),
        )
    : nameWords(joined);
  // In a name, `in` and `if` are a direction and an interface.
  const meaningful = words.filter(
    (word) => !FILLER.has(word) || word === 'in' || word === 'if' || (word === 'snmp' && words.length < 3),
  );
  return [...new Set(meaningful.length > 0 ? meaningful : words)].slice(0, MOST_WORDS);
}

export async function findTerms(catalog: Catalog, words: string[], mayNameVendor: boolean): Promise<Terms> {
  const [entries, vendor] = await Promise.all([
    Promise.all(words.map((word) => anyWord(catalog, stem(word)))),
    mayNameVendor ? findVendor(catalog, words) : undefined,
  ]);
  const variants = await Promise.all(
    words.map(async (_, term): Promise<Variant[]> => {
      const entry = entries[term];
      // All of a vendor's modules match its word. It is still sought in names, where it may mark a product line.
      if (vendor?.terms.includes(term)) return entry && entry.names.size < 30_000 ? inNames(entry, [term], 1) : [];
      const others = await Promise.all(
        [synonyms, abbreviations, joined, split, completed].map((find) => find(catalog, words, term, entry)),
      );
      return [...everywhere(entry, [term], 1), ...others.flat()];
    }),
  );
  return { variants: variants.flat(), sizes: entries.map(sizeOf), vendor };
}

/** The first run of up to three words that is a vendor's name, unless that is the whole question. */
async function findVendor(catalog: Catalog, words: string[]): Promise<NamedVendor | undefined> {
  const runs = words.flatMap((_, first) =>
    [3, 2, 1]
      .filter((length) => first + length <= words.length && length < words.length)
      .map((length) => Array.from({ length }, (__, at) => first + at)),
  );
  const rows = await Promise.all(
    runs.map((terms) => catalog.rows('vendorWords', vendorKey(terms.map((term) => words[term]).join('')))),
  );
  const at = rows.findIndex(({ length }) => length > 0);
  if (at < 0) return undefined;
  const { vendorName, spans } = rows[at][0];
  return { terms: runs[at], name: vendorName, spans };
}

function inNames(entry: WordEntry | undefined, terms: number[], weight: number): Variant[] {
  return entry?.names.size ? [{ terms, lists: [entry.names], inNames: true, weight, word: entry.word }] : [];
}

function everywhere(entry: WordEntry | undefined, terms: number[], weight: number): Variant[] {
  const described = entry?.descriptions.size
    ? [{ terms, lists: [entry.descriptions], inNames: false, weight, word: entry.word }]
    : [];
  return [...inNames(entry, terms, weight), ...described];
}

type Expansion = (catalog: Catalog, words: string[], term: number, entry: WordEntry | undefined) => Promise<Variant[]>;

const synonyms: Expansion = async (catalog, words, term) => {
  // A synonym that is itself in the question would count one match twice.
  const others = [...synonymsOf(stem(words[term]))].filter(([word]) => !words.some((asked) => stem(asked) === word));
  const found = await Promise.all(
    others.map(async ([word, weight]) => everywhere(await commonWord(catalog, word), [term], weight)),
  );
  return found.flat();
};

/** The starts of the word that are commoner in names than in descriptions: `Temp` and `Ses`, but not `over` for overall. */
const abbreviations: Expansion = async (catalog, words, term) => {
  const word = words[term];
  const starts = /\d/.test(word)
    ? []
    : startsOf(word, SHORTEST_ABBREVIATION, Math.min(LONGEST_ABBREVIATION, word.length - 1));
  const stems = [...new Set(starts.map(stem))].filter((start) => start !== stem(word));
  const entries = await Promise.all(stems.map((start) => commonWord(catalog, start)));
  return entries.flatMap((entry) =>
    entry && entry.names.size > 1.2 * entry.descriptions.size
      ? inNames(
          entry,
          [term],
          entry.word.length > SHORTEST_ABBREVIATION ? WEIGHT.abbreviation : WEIGHT.shortAbbreviation,
        )
      : [],
  );
};

/** `run time` → `Runtime`, and `power supply` → `PSU`. */
const joined: Expansion = async (catalog, words, term) => {
  if (term + 1 === words.length) return [];
  const whole = stem(words[term] + words[term + 1]);
  const found = await Promise.all(
    [[whole, 1] as const, ...synonymsOf(whole)].map(async ([word, weight]) =>
      everywhere(await commonWord(catalog, word), [term, term + 1], weight),
    ),
  );
  return found.flat();
};

/** `runtime` → `RunTime`, where both halves are about as common in names as the whole. */
const split: Expansion = async (catalog, words, term, entry) => {
  const word = words[term];
  const least = Math.max(1, (entry?.names.size ?? 0) / 2);
  const maySplit = !/\d/.test(word) && word.length <= 12;
  const starts = maySplit ? startsOf(word, 2, Math.min(LONGEST_ABBREVIATION, word.length - 3)) : [];
  const cuts = await Promise.all(
    starts.map(async (start) => {
      const first = await commonWord(catalog, stem(start));
      if (!first || first.names.size < least) return [];
      const second = await commonWord(catalog, stem(word.slice(start.length)));
      if (!second || second.names.size < least) return [];
      return start.length + second.word.length > 5 ? [[first.names, second.names]] : [];
    }),
  );
  const smaller = (lists: PostingList[]): number => Math.min(...lists.map(({ size }) => size));
  const best = cuts
    .flat()
    .toSorted((a, b) => smaller(b) - smaller(a))
    .at(0);
  return best ? [{ terms: [term], lists: best, inNames: true, weight: WEIGHT.split, word }] : [];
};

/** The last word may be unfinished, and a model's number has many endings: `2960` → `296024`. */
const completed: Expansion = async (catalog, words, term, entry) => {
  const word = words[term];
  const isModel = /^[a-z]{0,4}\d{3,}/.test(word);
  if (!isModel && (term < words.length - 1 || word.length < 2)) return [];
  const longer = await completions(catalog, stem(word), isModel || !entry);
  // A word is only completed by commoner ones: "temp" by "temperature", but not "fan" by "fanout".
  return longer
    .filter((other) => isModel || sizeOf(other) > sizeOf(entry) / 2)
    .toSorted((a, b) => sizeOf(b) - sizeOf(a))
    .slice(0, isModel ? 30 : 3)
    .flatMap((other) => everywhere(other, [term], WEIGHT.completion));
};

function startsOf(word: string, shortest: number, longest: number): string[] {
  return Array.from({ length: Math.max(0, longest - shortest + 1) }, (_, at) => word.slice(0, shortest + at));
}
