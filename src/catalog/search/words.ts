/**
 * Ranks items by how much of a question they meet. No word is required.
 *
 *   terms.ts        what each word is about, and whether some name a vendor
 *   variants.ts     what else each may be written as
 *   candidates.ts   which parts of the posting lists to download
 *   scoring.ts      an item's score
 *   hits.ts         what is shown of the best
 */
import { getOrAdd, groupBy } from '../../model/arrays';
import { askEach } from '../read/ask-each';
import type { Catalog } from '../read/catalog';
import { MODULE_BONUS, REPEAT_PENALTY, TERM_WEIGHT } from '../weights';
import { type Candidate, findCandidates } from './candidates';
import { hitsFor } from './hits';
import { type Filter, type Hit, effortFor } from './query';
import { type Role, type Terms, findTerms, saysWhose } from './terms';

export interface Ranked {
  hits: Hit[];
  more: boolean;
  /** The stems that the words were also sought as. */
  stems: string[];
  /** The vendor that the question names, and was narrowed to. */
  vendor?: string;
  /** The question asks nothing of that vendor's devices, as in `synology nas`. */
  onlyNamesVendor: boolean;
  /** A catalog could not be reached. */
  failure?: Error;
}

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
    const [terms, { objects }] = await Promise.all([
      findTerms(catalog, words, !filter.spans || filter.items !== undefined),
      catalog.overview(),
    ]);
    return [{ catalog, filter, terms, objects }];
  });
  const objects = prepared.reduce((sum, each) => sum + each.objects, 0);
  const allTerms = prepared.map(({ terms }) => terms);
  const { roles } = allTerms.findLast(({ vendor }) => vendor) ?? allTerms.at(-1) ?? { roles: [] };
  const weights = weigh(roles, allTerms, objects);
  const most = CANDIDATES_PER_HIT * Math.max(limit, 25);
  const effort = effortFor(limit);
  const { items: found, failure = early } = await askEach(prepared, async (each) => [
    await findCandidates({ ...each, weights, roles, most, effort }),
  ]);

  return {
    candidates: found.flatMap((each) => withTopicBonus(each.candidates)),
    more: found.some(({ unread }) => unread),
    stems: [...new Set(prepared.flatMap(({ terms }) => terms.variants.map(({ word }) => word)))],
    failure,
    onlyNamesVendor: roles.length > 0 && roles.every(saysWhose),
    vendor: prepared.findLast(({ terms }) => terms.vendor)?.terms.vendor?.name,
  };
}

export async function byWords(filters: ReadonlyMap<Catalog, Filter>, words: string[], limit: number): Promise<Ranked> {
  const { candidates: scored, more, ...about } = await scoreItems(filters, words, limit);
  const candidates = diversify(scored);
  const { hits, used } = await hitsFor(candidates, words, about.stems, limit);
  return { ...about, hits, more: more || used < candidates.length };
}

/** Each word's share of the question. A rare word tells more than a common one. */
function weigh(roles: Role[], all: Terms[], objects: number): number[] {
  const rarities = roles.map((role, term) => {
    const size = all.reduce((sum, { sizes }) => sum + sizes[term], 0);
    const isFound = all.some(({ variants }) => variants.some(({ terms }) => terms.includes(term)));
    if (!isFound || saysWhose(role)) return 0;
    const rarity = Math.min(Math.log(2 + (6 * objects) / (size + 1)), TERM_WEIGHT.greatestRarity);
    return role === 'unusual' ? TERM_WEIGHT.unusual * rarity : rarity;
  });
  const total = rarities.reduce((sum, rarity) => sum + rarity, 0) || 1;
  const product = roles.every(saysWhose) ? TERM_WEIGHT.productAlone : TERM_WEIGHT.product;
  return roles.map((role, term) => {
    if (role === 'vendor') return TERM_WEIGHT.vendor;
    return role === 'product' ? product : rarities[term] / total;
  });
}

/** A module with many candidates is about the question, where others only touch on it. */
function withTopicBonus(candidates: Candidate[]): Candidate[] {
  const byModule = groupBy(candidates, ({ ordinal }) => ordinal);
  return candidates.map((candidate) => {
    const gain = MODULE_BONUS.topic * Math.log2(byModule.get(candidate.ordinal)?.length ?? 1);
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
      return {
        ...candidate,
        score: score - REPEAT_PENALTY.copy * (modules.size - 1) - REPEAT_PENALTY.sameModule * before,
      };
    })
    .toSorted(byScore);
}
