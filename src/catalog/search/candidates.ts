/**
 * Finds a catalog's best items for some terms, within a budget for downloads. The cheaper lists are read whole. Of
 * the rest, only the blocks in which the best items so far lie, as those are the ones that may rise to the top.
 */
import { getOrAdd } from '../../model/arrays';
import type { Span } from '../format';
import type { Catalog } from '../read/catalog';
import { isInSpans } from '../spans';
import { type ModulePrior, decodePriors } from '../module-priors';
import type { Block } from './posting-lists';
import type { Filter } from './query';
import { ModuleScorer, type Scored, type Segment, moduleBonus } from './scoring';
import { type Role, type Terms, saysWhose } from './terms';
import type { Variant } from './variants';

export interface Candidate extends Scored {
  catalog: Catalog;
  ordinal: number;
  /** The part of the score that comes from its module. */
  bonus: number;
}

export interface CandidateJob {
  catalog: Catalog;
  terms: Terms;
  weights: number[];
  /** Of the words, as all catalogs together have them. */
  roles: Role[];
  filter: Filter;
  /** How many to keep. */
  most: number;
  /** How many times a first page's budget may be spent. */
  effort: number;
}

interface Part {
  variant: Variant;
  block: Block;
}

/** The characters of postings that a first page of results may read. They download as about half as many bytes. */
const BUDGET = 400_000;
/** The share of the budget that goes to whole lists. */
const WHOLE_SHARE = 0.6;

export async function findCandidates(job: CandidateJob): Promise<{ candidates: Candidate[]; unread: boolean }> {
  const priors = await job.catalog.index('priors', decodePriors);
  const searched = searchedModules(job, priors);
  const budget = BUDGET * job.effort;
  const segments = new Map<number, Segment[]>();
  const read = async (parts: Part[]): Promise<Candidate[]> => {
    const blocks = await Promise.all(parts.map(({ block }) => block.read()));
    parts.forEach(({ variant }, at) => {
      for (const [ordinal, text] of blocks[at])
        if (searched[ordinal]) getOrAdd(segments, ordinal, () => []).push({ variant, text });
    });
    return bestIn(segments, priors, job);
  };

  const isSearched = ([from, to]: Span): boolean => searched.subarray(from, to).includes(1);
  const lists = job.terms.variants
    .map((variant) =>
      variant.lists.flatMap(({ blocks }) =>
        blocks.filter(({ span }) => isSearched(span)).map((block): Part => ({ variant, block })),
      ),
    )
    .filter((parts) => parts.length > 0)
    .toSorted((a, b) => costOf(a) / worthOf(a[0], job) - costOf(b) / worthOf(b[0], job));
  const whole =
    lists.reduce((sum, parts) => sum + costOf(parts), 0) <= budget
      ? lists
      : takeWithin(lists, WHOLE_SHARE * budget, costOf);
  const first = await read(whole.flat());

  const priority = (part: Part): number => worthOf(part, job) * likelihoodOf(part.block.span, first, priors);
  const rest = lists.filter((parts) => !whole.includes(parts)).flat();
  const ordered = rest.map((part) => ({ part, priority: priority(part) })).toSorted((a, b) => b.priority - a.priority);
  const chosen = takeWithin(
    ordered.map(({ part }) => part),
    budget - costOf(whole.flat()),
    ({ block }) => block.cost,
  );
  return { candidates: chosen.length > 0 ? await read(chosen) : first, unread: chosen.length < rest.length };
}

/** 1 for each module to search. A vendor's device also implements the standard modules, if anything is asked of it. */
function searchedModules({ filter, roles, terms: { vendor } }: CandidateJob, priors: ModulePrior[]): Uint8Array {
  // A question about one vendor is not about the objects of another's device.
  if (filter.items && vendor && ![...filter.items.keys()].some((ordinal) => isInSpans(vendor.spans, ordinal)))
    return new Uint8Array(priors.length);
  const withStandard = !roles.every(saysWhose);
  const searched = Uint8Array.from(priors, ({ group }) =>
    Number(!vendor || (withStandard && (group === 'standard' || group === 'common'))),
  );
  for (const [from, to] of vendor?.spans ?? []) searched.fill(1, from, to);
  return filter.spans ? searched.map((_, ordinal) => Number(isInSpans(filter.spans ?? [], ordinal))) : searched;
}

function costOf(parts: Part[]): number {
  return parts.reduce((sum, { block }) => sum + block.cost, 0);
}

/** How much a match in this list can add to a score. */
function worthOf({ variant }: Part, { weights }: CandidateJob): number {
  return (
    variant.weight ** 2 * (variant.inNames ? 1 : 0.5) * variant.terms.reduce((sum, term) => sum + weights[term], 0)
  );
}

/** How likely the best results are to lie in a span of modules. With nothing to go by, the standard ones come first. */
function likelihoodOf([from, to]: Span, best: Candidate[], priors: ModulePrior[]): number {
  const found = best.reduce(
    (sum, { ordinal }, place) => (ordinal >= from && ordinal < to ? sum + 1 / (place + 10) : sum),
    0,
  );
  return found + (priors[from]?.group === 'vendor' && from > 0 ? 0.001 : 0.5);
}

/** Goes through the items in order, and takes each that what is left of the budget can pay for. */
function takeWithin<Item>(items: Item[], budget: number, cost: (item: Item) => number): Item[] {
  let left = budget;
  const taken: Item[] = [];
  for (const item of items) {
    const needed = cost(item);
    if (needed > left) continue;
    left -= needed;
    taken.push(item);
  }
  return taken;
}

/**
 * Among a few objects something is always the best, however little it has to do with the question. So only those count
 * that meet two thirds of what is wanted. Words that say whose device it is are taken as met.
 */
function answersAmong(scored: Scored[], items: ReadonlySet<number> | undefined, { roles }: CandidateJob): Scored[] {
  const whose = roles.reduce((bits, role, term) => (saysWhose(role) ? bits | (1 << term) : bits), 0);
  const wanted = roles.flatMap((role, term) => (saysWhose(role) ? [] : 1 << term));
  return scored
    .filter(
      ({ item, met }) =>
        (items?.has(item) ?? true) && 3 * wanted.filter((bit) => met & bit).length >= 2 * wanted.length,
    )
    .map((each) => ({ ...each, met: each.met | whose }));
}

function bestIn(segments: Map<number, Segment[]>, priors: ModulePrior[], job: CandidateJob): Candidate[] {
  const { catalog, weights, roles, filter, most, terms } = job;
  const scorer = new ModuleScorer(weights, roles, filter.kind);
  const byScore = (a: Candidate, b: Candidate): number => b.score - a.score || a.ordinal - b.ordinal || a.item - b.item;
  let best: Candidate[] = [];
  let least = -Infinity;
  for (const ordinal of [...segments.keys()].toSorted((a, b) => a - b)) {
    const isVendors = terms.vendor && isInSpans(terms.vendor.spans, ordinal);
    const bonus = moduleBonus(priors[ordinal], isVendors);
    const scored = scorer.score(segments.get(ordinal) ?? [], least - bonus);
    // Field by field, as spreading an object is several times slower.
    for (const { item, score, met, inName } of filter.items
      ? answersAmong(scored, filter.items.get(ordinal), job)
      : scored)
      best.push({ item, score: score + bonus, met, inName, bonus, catalog, ordinal });
    if (best.length < 4 * most) continue;
    best = best.toSorted(byScore).slice(0, most);
    least = best[most - 1].score;
  }
  return best.toSorted(byScore).slice(0, most);
}
