/** Finding items that have all of some words, by intersecting posting lists a block at a time. */
import { floorIndex } from '../../model/collections';
import { oneLine } from '../../model/text';
import { NAME_WORD, PAGE_SIZE } from '../format';
import { unpackPage } from '../packing';
import { type Posting, ordinalOf, postingsOf, segmentsOf } from '../postings';
import type { Catalog } from '../read/catalog';
import { stem } from '../words';
import { type Filter, type Found, type Hit, effortFor } from './query';

/** How many longer words the unfinished last word of a query stands for. */
const COMPLETIONS = 3;
/** How many blocks of postings a first page of results may download. */
const BLOCKS = { 'name-words': 8, description: 14 };
const SNIPPET = 180;

interface List {
  size: number;
  /** The first ordinal of each block. */
  starts: number[];
  block(at: number): Promise<Map<number, string>>;
  /** A completion counts for less than the word as typed. */
  penalty: number;
}

/** The lists of which an item must be in one. */
type Term = List[];

interface Candidate extends Posting {
  ordinal: number;
}

export async function byWords(
  catalog: Catalog,
  words: string[],
  match: keyof typeof BLOCKS,
  filter: Filter,
  limit: number,
): Promise<Found> {
  const mark = match === 'name-words' ? NAME_WORD : '';
  const loaded = new Set<number>();
  const [overview, ...terms] = await Promise.all([
    catalog.overview(),
    ...words.map((word, at) => termFor(catalog, mark, word, at === words.length - 1, loaded)),
  ]);
  if (terms.length === 0 || terms.some((term) => term.length === 0)) return { hits: [], more: false };
  const sizeOf = (term: Term): number => term.reduce((sum, { size }) => sum + size, 0);
  const [rarest, ...others] = terms.toSorted((a, b) => sizeOf(a) - sizeOf(b));

  const candidates: Candidate[] = [];
  let from = filter.span[0];
  while (from < filter.span[1] && candidates.length < limit && loaded.size < BLOCKS[match] * effortFor(limit)) {
    const windows = await Promise.all([rarest, ...others].map((term) => windowOf(term, from)));
    const until = Math.min(filter.span[1], ...windows.map(({ end }) => end));
    const ordinals = [...new Set(windows[0].blocks.flatMap(({ segments }) => [...segments.keys()]))].filter(
      (ordinal) => ordinal >= from,
    );
    for (const ordinal of ordinals) if (ordinal < until) intersect(ordinal, windows, filter, candidates);
    // Blocks of the commoner words in which the rarest has nothing are never read.
    from = ordinals.reduce((next, ordinal) => (ordinal >= until ? Math.min(next, ordinal) : next), windows[0].end);
  }

  const standardEnd = Math.max(0, ...overview.vendors.filter(({ standard }) => standard).map(({ span }) => span[1]));
  const score = ({ ordinal, weight, current, kind }: Candidate): number =>
    (ordinal < standardEnd ? 0 : 3) +
    (current ? 0 : 4) +
    weight / words.length +
    (kind === 'scalar' || kind === 'column' ? 0 : kind === 'table' || kind === 'notification' ? 0.5 : 1.5);
  const best = candidates
    .toSorted((a, b) => score(a) - score(b) || a.ordinal - b.ordinal || a.item - b.item)
    .slice(0, limit);
  const hits = await Promise.all(best.map((candidate) => hitFor(catalog, candidate, match, words)));
  return { hits, more: candidates.length > limit || from < filter.span[1] };
}

async function termFor(
  catalog: Catalog,
  mark: string,
  word: string,
  unfinished: boolean,
  loaded: Set<number>,
): Promise<Term> {
  const key = mark + stem(word);
  const rows =
    unfinished && word.length > 1 ? await catalog.rowsFrom('words', key, 2) : await catalog.rows('words', key);
  const exact = rows.find(([found]) => found === key);
  // A word is only completed by commoner ones: "temp" by "temperature", but not "fan" by "fanout".
  const longer = rows
    .filter((row) => row !== exact && Number(row[1]) > Number(exact?.[1] ?? 0) / 2)
    .toSorted((a, b) => Number(b[1]) - Number(a[1]))
    .slice(0, COMPLETIONS);
  return (exact ? [exact, ...longer] : longer).map((row) => {
    const [, size, first, starts] = row;
    const parse = (text: string): Map<number, string> =>
      new Map(segmentsOf(text).map((segment) => [ordinalOf(segment), segment]));
    const block = (at: number): Promise<Map<number, string>> => {
      if (starts === undefined) return Promise.resolve(parse(first));
      loaded.add(Number(first) + at);
      return catalog.index(`postings/${Number(first) + at}`, parse);
    };
    return { size: Number(size), starts: starts?.split(',').map(Number) ?? [0], block, penalty: row === exact ? 0 : 1 };
  });
}

interface Window {
  blocks: { segments: Map<number, string>; penalty: number }[];
  /** The ordinal before which the blocks have all of the term's postings. */
  end: number;
}

async function windowOf(term: Term, from: number): Promise<Window> {
  const places = term.map(({ starts }) => floorIndex(starts, from));
  return {
    blocks: await Promise.all(
      term.map(async (list, at) => ({ segments: await list.block(places[at]), penalty: list.penalty })),
    ),
    end: Math.min(...term.map(({ starts }, at) => starts[places[at] + 1] ?? Infinity)),
  };
}

function intersect(ordinal: number, windows: Window[], { kind }: Filter, candidates: Candidate[]): void {
  if (!windows.every(({ blocks }) => blocks.some(({ segments }) => segments.has(ordinal)))) return;
  let shared: Map<number, Posting> | undefined;
  for (const { blocks } of windows) {
    const next = new Map<number, Posting>();
    for (const { segments, penalty } of blocks) {
      for (const posting of postingsOf(segments.get(ordinal) ?? '0')) {
        const before = shared?.get(posting.item);
        if ((shared && !before) || next.has(posting.item) || (kind && posting.kind !== kind)) continue;
        posting.weight += penalty + (before?.weight ?? 0);
        next.set(posting.item, posting);
      }
    }
    shared = next;
  }
  for (const posting of shared?.values() ?? []) candidates.push({ ...posting, ordinal });
}

async function hitFor(
  catalog: Catalog,
  { ordinal, item }: Candidate,
  match: Hit['match'],
  words: string[],
): Promise<Hit> {
  const { module, rev, items, descriptions } = await catalog.index(
    `pages/${ordinal}-${Math.floor(item / PAGE_SIZE)}`,
    unpackPage,
  );
  const [name, kind, rank, oid] = items[item % PAGE_SIZE];
  const snippet = snippetOf(descriptions[item % PAGE_SIZE], words);
  return {
    name,
    module,
    rev: catalog.rev(rev),
    ordinal,
    kind,
    rank,
    oid: oid || undefined,
    local: catalog.local,
    match,
    snippet,
  };
}

/** The stretch of a description that has the most of the words. */
function snippetOf(description: string, words: string[]): string | undefined {
  const text = oneLine(description);
  const lower = text.toLowerCase();
  const stems = words.map(stem);
  const count = (start: number): number =>
    stems.filter((word) => lower.slice(start, start + SNIPPET - 20).includes(word)).length;
  const starts = stems.map((word) => lower.lastIndexOf(' ', lower.indexOf(word) - 25) + 1);
  const start = starts.reduce((a, b) => (count(b) > count(a) ? b : a), 0);
  const end = start + SNIPPET;
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}` || undefined;
}
