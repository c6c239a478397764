/** The ways in which a MIB may write a word of a question. */
import type { Catalog } from '../read/catalog';
import { VARIANT_WEIGHT } from '../weights';
import { STOP_WORDS, stem } from '../words';
import { type PostingList, type WordEntry, commonWord, completions, sizeOf } from './posting-lists';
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
  /** It is an abbreviation. */
  isPartOfWord?: true;
}

const SHORTEST_ABBREVIATION = 3;
const LONGEST_ABBREVIATION = 6;

/** `own` is the word's own entry. It is waited for last, so that all lookups are under way together. */
type Spelling = (
  catalog: Catalog,
  words: string[],
  term: number,
  own: Promise<WordEntry | undefined>,
) => Promise<Variant[]>;

export const otherSpellings: Spelling = async (...args) =>
  (await Promise.all([synonyms, abbreviations, joined, split, completed].map((find) => find(...args)))).flat();

export function inNames(entry: WordEntry | undefined, terms: number[], weight: number): Variant[] {
  return entry?.names.size ? [{ terms, lists: [entry.names], inNames: true, weight, word: entry.word }] : [];
}

export function everywhere(entry: WordEntry | undefined, terms: number[], weight: number): Variant[] {
  const described = entry?.descriptions.size
    ? [{ terms, lists: [entry.descriptions], inNames: false, weight, word: entry.word }]
    : [];
  return [...inNames(entry, terms, weight), ...described];
}

const synonyms: Spelling = async (catalog, words, term) => {
  // A synonym that is itself in the question would count one match twice.
  const others = [...synonymsOf(stem(words[term]))].filter(([word]) => !words.some((asked) => stem(asked) === word));
  const found = await Promise.all(
    others.map(async ([word, weight]) => everywhere(await commonWord(catalog, word), [term], weight)),
  );
  return found.flat();
};

/** The starts of the word that are commoner in names than in descriptions: `Temp` and `Ses`, but not `over` for overall. */
const abbreviations: Spelling = async (catalog, words, term) => {
  const word = words[term];
  const starts = /\d/.test(word)
    ? []
    : startsOf(word, SHORTEST_ABBREVIATION, Math.min(LONGEST_ABBREVIATION, word.length - 1));
  // Descriptions have no list for a stop word, which would make each look like an abbreviation.
  const stems = [...new Set(starts.map(stem))].filter((start) => start !== stem(word) && !STOP_WORDS.has(start));
  const entries = await Promise.all(stems.map((start) => commonWord(catalog, start)));
  return entries.flatMap((entry) => {
    if (!entry || entry.names.size <= 1.2 * entry.descriptions.size) return [];
    const isShort = entry.word.length <= SHORTEST_ABBREVIATION;
    const weight = isShort ? VARIANT_WEIGHT.shortAbbreviation : VARIANT_WEIGHT.abbreviation;
    return inNames(entry, [term], weight).map((variant) => ({ ...variant, isPartOfWord: true }));
  });
};

/** `run time` → `Runtime`, and `power supply` → `PSU`. */
const joined: Spelling = async (catalog, words, term) => {
  if (term + 1 === words.length) return [];
  const whole = stem(words[term] + words[term + 1]);
  const found = await Promise.all(
    [[whole, 1] as const, ...synonymsOf(whole)].map(async ([word, weight]) =>
      everywhere(await commonWord(catalog, word), [term, term + 1], weight),
    ),
  );
  return found.flat();
};

/** `runtime` → `RunTime`, where both halves are about as common in names as the whole. And a model's `60f` → `fgt60F`. */
const split: Spelling = async (catalog, words, term, own) => {
  const word = words[term];
  const cuts = await Promise.all(
    halvesOf(word).map((halves) => Promise.all(halves.map((half) => commonWord(catalog, stem(half))))),
  );
  const least = Math.max(1, ((await own)?.names.size ?? 0) / 2);
  const smaller = (lists: PostingList[]): number => Math.min(...lists.map(({ size }) => size));
  const best = cuts
    .flatMap(([first, second]) => (first && second ? [[first.names, second.names]] : []))
    .filter((lists) => smaller(lists) >= least)
    .toSorted((a, b) => smaller(b) - smaller(a))
    .at(0);
  return best ? [{ terms: [term], lists: best, inNames: true, weight: VARIANT_WEIGHT.split, word }] : [];
};

function halvesOf(word: string): string[][] {
  const model = /^(\d+)([a-z]+)$/.exec(word);
  if (model) return [model.slice(1)];
  if (/\d/.test(word) || word.length > 12) return [];
  return startsOf(word, 2, Math.min(LONGEST_ABBREVIATION, word.length - 3))
    .map((start) => [start, word.slice(start.length)])
    .filter(([start, end]) => start.length + stem(end).length > 5);
}

/** The last word may be unfinished, and a model's number has many endings: `2960` → `296024`. */
const completed: Spelling = async (catalog, words, term, own) => {
  const word = words[term];
  const isModel = /^[a-z]{0,4}\d{3,}/.test(word);
  if (!isModel && (term < words.length - 1 || word.length < 2)) return [];
  const [common, entry] = await Promise.all([completions(catalog, stem(word), 'words'), own]);
  // The table of rare words has been read by now, for any word that is not a common one.
  const rare = isModel || !entry ? await completions(catalog, stem(word), 'rareWords') : [];
  // A word is only completed by commoner ones: "temp" by "temperature", but not "fan" by "fanout".
  return [...common, ...rare]
    .filter((other) => isModel || sizeOf(other) > sizeOf(entry) / 2)
    .toSorted((a, b) => sizeOf(b) - sizeOf(a))
    .slice(0, isModel ? 30 : 3)
    .flatMap((other) => everywhere(other, [term], VARIANT_WEIGHT.completion));
};

function startsOf(word: string, shortest: number, longest: number): string[] {
  return Array.from({ length: Math.max(0, longest - shortest + 1) }, (_, at) => word.slice(0, shortest + at));
}
