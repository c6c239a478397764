/**
 * Scores the items of one module. An item's score is the share of the question that it meets, each word counting by
 * its rarity and by where it stands, minus the item's penalty (see `postings.ts`), plus a bonus for its module.
 */
import { floorIndex } from '../../model/arrays';
import { TARGET_KINDS, type KindFilter } from '../format';
import { FIELD, PENALTY_STEP, PostingReader } from '../postings';
import type { ModulePrior } from '../module-priors';
import type { Variant } from './terms';

/** A module's part of one of a variant's lists. */
export interface Segment {
  variant: Variant;
  text: string;
}

export interface Scored {
  item: number;
  score: number;
  /** A bit for each term that it meets. */
  met: number;
  /** Whether its name has one of the words. */
  inName: boolean;
}

/** How well a word in each FIELD meets a term. */
const FIELD_VALUES = [1, 0.92, 0.76, 0.63, 0.36, 0.3, 0.8, 0.5];
/** The share of that which passes to the items below a table, a node or a module. */
const INHERITED = { table: 0.55, node: 0.4, module: 0.4 };
/** A word in both the name and the description gains this share of the lesser value. */
const IN_BOTH = 0.1;

/** A word that is not met at all costs this share of its weight. */
const UNMET_PENALTY = 0.1;

const BONUS = {
  /** Where no vendor is named, a standard object is the likeliest answer. */
  anyVendor: { common: 0.25, standard: 0.12, vendor: 0, superseded: -0.1 },
  namedVendor: { common: 0.03, standard: -0.07, vendor: 0, superseded: -0.1 },
  /** For meeting every word. */
  complete: 0.05,
  ofNamedVendor: 0.22,
  imported: 0.012,
  recency: 0.018,
};

/** What all of a module's items gain. `isVendors` is undefined if the question names no vendor. */
export function moduleBonus({ group, imported, recency }: ModulePrior, isVendors: boolean | undefined): number {
  const forGroup = isVendors === undefined ? BONUS.anyVendor[group] : BONUS.namedVendor[group];
  return forGroup + (isVendors ? BONUS.ofNamedVendor : 0) + BONUS.imported * imported + BONUS.recency * recency;
}

/** Words of a table, a node or a module, which also count for the items from `from` to `to`. */
interface Inherited {
  terms: number[];
  from: number;
  to: number;
  value: number;
}

/** Scores one module after another, in the same working arrays. */
export class ModuleScorer {
  /** For each item and term, how well it is met by the item's name, by its text, and by what the item is in. */
  private name = new Float32Array(0);
  private text = new Float32Array(0);
  private context = new Float32Array(0);

  constructor(
    /** Each term's share of the question. */
    private readonly weights: readonly number[],
    /** A bit for each term that names the vendor, which the choice of modules has met already. */
    private readonly vendorTerms: number,
    private readonly kind: KindFilter | undefined,
  ) {}

  /** The items that score above `least`. */
  score(segments: readonly Segment[], least: number): Scored[] {
    const { items, inherited } = this.readPostings(segments);
    const sorted = [...items.keys()].toSorted((a, b) => a - b);
    for (const { terms, from, to, value } of inherited) {
      for (let at = floorIndex(sorted, from); at < sorted.length && sorted[at] <= to; at++)
        if (sorted[at] >= from) this.raise(this.context, sorted[at], terms, value);
    }
    const scored: Scored[] = [];
    for (const item of sorted) {
      const kindAndPenalty = items.get(item) ?? 0;
      const result = this.takeScore(item, kindAndPenalty >> 8);
      if (
        result &&
        result.score > least &&
        (!this.kind ||
          (this.kind === 'polled' ? kindAndPenalty & 128 : TARGET_KINDS[kindAndPenalty & 127] === this.kind))
      )
        scored.push(result);
    }
    return scored;
  }

  /** Fills `name` and `text`. For each item met, returns its kind and, from bit 8 on, its penalty. */
  private readPostings(segments: readonly Segment[]): { items: Map<number, number>; inherited: Inherited[] } {
    const items = new Map<number, number>();
    const inherited: Inherited[] = [];
    // For a word that is split, the items with the half that came first. Only those count with the other half.
    const halves = new Map<Variant, Set<number>>();
    for (const { variant, text } of segments) {
      const isFirstHalf = variant.lists.length > 1 && !halves.has(variant);
      if (isFirstHalf) halves.set(variant, new Set());
      const half = halves.get(variant);
      const posting = new PostingReader(text);
      while (posting.next()) {
        const { item, field, descendants } = posting;
        if (isFirstHalf) half?.add(item);
        if (isFirstHalf || (half && !half.has(item))) continue;
        this.makeRoomFor(item);
        const value = variant.weight * FIELD_VALUES[field];
        this.raise(variant.inNames ? this.name : this.text, item, variant.terms, value);
        items.set(item, posting.kind | (posting.popularity ? 128 : 0) | (posting.penalty << 8));
        const kind = TARGET_KINDS[posting.kind];
        if (field > FIELD.firstSentence || (kind !== 'module' && descendants === 0)) continue;
        const to = kind === 'module' ? Infinity : item + descendants;
        inherited.push({
          terms: variant.terms,
          from: item + 1,
          to,
          value: value * INHERITED[kind as keyof typeof INHERITED],
        });
      }
    }
    return { items, inherited };
  }

  /** Also clears the item's values, for the next module. Undefined if it meets nothing but the vendor's name. */
  private takeScore(item: number, penalty: number): Scored | undefined {
    const { weights, vendorTerms } = this;
    let score = 0;
    let met = vendorTerms;
    let inName = 0;
    let meetsOwn = false;
    for (let term = 0, at = item * weights.length; term < weights.length; term++, at++) {
      const name = this.name[at];
      const text = this.text[at];
      const value = Math.max(name, text, this.context[at]) + IN_BOTH * Math.min(name, text);
      const isVendor = (vendorTerms & (1 << term)) !== 0;
      this.name[at] = 0;
      this.text[at] = 0;
      this.context[at] = 0;
      score += weights[term] * (value > 0 || isVendor ? value : -UNMET_PENALTY);
      if (value > 0) met |= 1 << term;
      if (name > 0) inName++;
      meetsOwn ||= !isVendor && name + text > 0;
    }
    if (met === 2 ** weights.length - 1) score += BONUS.complete;
    score -= PENALTY_STEP * (penalty - inName);
    return meetsOwn ? { item, score, met, inName: inName > 0 } : undefined;
  }

  private raise(values: Float32Array, item: number, terms: number[], value: number): void {
    const first = item * this.weights.length;
    for (const term of terms) values[first + term] = Math.max(values[first + term], value);
  }

  private makeRoomFor(item: number): void {
    const length = (item + 1) * this.weights.length;
    if (length <= this.name.length) return;
    for (const key of ['name', 'text', 'context'] as const) {
      const larger = new Float32Array(2 * length);
      larger.set(this[key]);
      this[key] = larger;
    }
  }
}
