/**
 * Ranks items by how much of a question they meet. No word is required.
 *
 *   terms.ts        what each word may also be written as, and whether some name a vendor
 *   candidates.ts   which parts of the posting lists to download
 *   scoring.ts      an item's score
 *   hits.ts         what is shown of the best
 */
import { getOrAdd, groupBy } from '../../model/arrays';
import { askEach } from '../read/ask-each';
import type { Catalog } from '../read/catalog';
import { type Candidate, findCandidates } from './candidates';
import { hitsFor } from './hits';
import { type Filter, type Hit, effortFor } from './query';
import { type Terms, findTerms } from './terms';

export interface Ranked {
  hits: Hit[];
  more: boolean;
  /** The stems that the words were also sought as. */
  stems: string[];
  /** The vendor that the question names, and was narrowed to. */
  vendor?: string;
  /** A catalog could not be reached. */
  failure?: Error;
}

/** Past this, a word's rarity says more about its spelling than about its meaning. */
const GREATEST_RARITY = 7;
/** A vendor's word counts a little in names too, where it may tell a product line. */
const VENDOR_WORD_WEIGHT = 0.15;
const COPY_PENALTY = 0.02;
/** For each better hit from the same module. */
const SAME_MODULE_PENALTY = 0.008;
/** For each doubling of a module's candidates. */
const TOPIC_BONUS = 0.02;
/** How many candidates are kept for each hit, as many turn out to be copies of others. */
const CANDIDATES_PER_HIT = 12;

/** The best items of all catalogs with their scores, before any is lowered for being like another. */
export async function scoreItems(
  filters: ReadonlyMap<Catalog, Filter>,
  words: string[],
  limit: number,
): Promise<Omit<Ranked, 'hits'> & { candidates: Candidate[] }> {
  const { items: prepared, failure: early } = await askEach([...filters.keys()], async (catalog) => {
    const filter = filters.get(catalog) as Filter;
    const [terms, { objects }] = await Promise.all([findTerms(catalog, words, !filter.spans), catalog.overview()]);
    return [{ catalog, filter, terms, objects }];
  });
  const objects = prepared.reduce((sum, each) => sum + each.objects, 0);
  const weights = weigh(
    words,
    prepared.map(({ terms }) => terms),
    objects,
  );
  const most = CANDIDATES_PER_HIT * Math.max(limit, 25);
  const effort = effortFor(limit);
  const { items: found, failure = early } = await askEach(prepared, async (each) => [
    await findCandidates({ ...each, weights, most, effort }),
  ]);

  return {
    candidates: found.flatMap((each) => withTopicBonus(each.candidates)),
    more: found.some(({ unread }) => unread),
    stems: [...new Set(prepared.flatMap(({ terms }) => terms.variants.map(({ word }) => word)))],
    failure,
    vendor: prepared.findLast(({ terms }) => terms.vendor)?.terms.vendor?.name,
  };
}

export async function byWords(filters: ReadonlyMap<Catalog, Filter>, words: string[], limit: number): Promise<Ranked> {
  const { candidates: scored, more, stems, failure, vendor } = await scoreItems(filters, words, limit);
  const candidates = diversify(scored);
  const { hits, used } = await hitsFor(candidates, words, stems, limit);
  return { hits, more: more || used < candidates.length, stems, failure, vendor };
}

/** Each word's share of the question. A rare word tells more than a common one. */
function weigh(words: string[], all: Terms[], objects: number): number[] {
  const isVendor = (term: number): boolean => all.some(({ vendor }) => vendor?.terms.includes(term));
  const rarities = words.map((_, term) => {
    const size = all.reduce((sum, { sizes }) => sum + sizes[term], 0);
    const isFound = all.some(({ variants }) => variants.some(({ terms }) => terms.includes(term)));
    return isFound ? Math.min(Math.log(2 + (6 * objects) / (size + 1)), GREATEST_RARITY) : 0;
  });
  const total = rarities.reduce((sum, rarity, term) => (isVendor(term) ? sum : sum + rarity), 0) || 1;
  return rarities.map((rarity, term) => (isVendor(term) ? VENDOR_WORD_WEIGHT : rarity / total));
}

/** A module with many candidates is about the question, where others only touch on it. */
function withTopicBonus(candidates: Candidate[]): Candidate[] {
  const byModule = groupBy(candidates, ({ ordinal }) => ordinal);
  return candidates.map((candidate) => {
    const gain = TOPIC_BONUS * Math.log2(byModule.get(candidate.ordinal)?.length ?? 1);
    return { ...candidate, score: candidate.score + gain, bonus: candidate.bonus + gain };
  });
}

/**
 * Sorts candidates by score, with a growing penalty for those that meet the question exactly as one before them does.
 * Those are mostly one object copied into a module for each model, and would otherwise fill the first page.
 */
function diversify(candidates: Candidate[]): Candidate[] {
  const seen = new Map<string, Set<number>>();
  const counts = new Map<number, number>();
  const byScore = (a: Candidate, b: Candidate): number => b.score - a.score;
  return candidates
    .toSorted(byScore)
    .map((candidate) => {
      const { score, bonus, ordinal } = candidate;
      const modules = getOrAdd(seen, (score - bonus).toFixed(5), () => new Set()).add(ordinal);
      const before = counts.get(ordinal) ?? 0;
      counts.set(ordinal, before + 1);
      return { ...candidate, score: score - COPY_PENALTY * (modules.size - 1) - SAME_MODULE_PENALTY * before };
    })
    .toSorted(byScore);
}
