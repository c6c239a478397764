/**
 * Scores the items of one module, by the formula in `weights.ts`. An item's relevance is the share of the question
 * that it meets, each word counting by its rarity and by where it stands.
 */
import { floorIndex } from '../../model/arrays';
import { TARGET_KINDS, type KindFilter } from '../format';
import { GREATEST_POPULARITY } from '../polled';
import { FIELD, PENALTY_STEP, PostingReader } from '../postings';
import type { ModulePrior } from '../module-priors';
import { FIELD_WEIGHT, INHERITED, MODULE_BONUS, TERM_WEIGHT, USE } from '../weights';
import { type Role, saysWhose } from './terms';
import type { Variant } from './variants';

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

/** What all of a module's items gain. `isVendors` is undefined if the question names no vendor. */
export function moduleBonus({ group, imported }: ModulePrior, isVendors: boolean | undefined): number {
  const forGroup = isVendors === undefined ? MODULE_BONUS.anyVendor[group] : MODULE_BONUS.namedVendor[group];
  const forVendor = isVendors ? MODULE_BONUS.ofNamedVendor : 0;
  return forGroup + forVendor + MODULE_BONUS.imported * imported;
}

/** What a posting says of its item, whichever word it is for. */
interface ItemFacts {
  kind: number;
  penalty: number;
  popularity: number;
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
  private readonly fieldWeights = Object.keys(FIELD).map((field) => FIELD_WEIGHT[field as keyof typeof FIELD]);
  /** False for a question that only names a vendor and its product. */
  private readonly wantsAnything: boolean;

  constructor(
    /** Each term's share of the question. */
    private readonly weights: readonly number[],
    private readonly roles: readonly Role[],
    private readonly kind: KindFilter | undefined,
  ) {
    this.wantsAnything = !roles.every(saysWhose);
  }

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
      const facts = items.get(item) as ItemFacts;
      const result = this.takeScore(item, facts);
      if (result && result.score > least && this.isOfKind(facts)) scored.push(result);
    }
    return scored;
  }

  /** Fills `name` and `text`. Returns the items that are met, and the words that pass to others. */
  private readPostings(segments: readonly Segment[]): { items: Map<number, ItemFacts>; inherited: Inherited[] } {
    const items = new Map<number, ItemFacts>();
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
        const value = variant.weight * this.fieldWeights[field];
        this.raise(variant.inNames ? this.name : this.text, item, variant.terms, value);
        if (!items.has(item))
          items.set(item, { kind: posting.kind, penalty: posting.penalty, popularity: posting.popularity });
        const kind = TARGET_KINDS[posting.kind];
        const passesOn = field <= FIELD.firstSentence || field === FIELD.product;
        if (!passesOn || (kind !== 'module' && descendants === 0)) continue;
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

  /** Also clears the item's values, for the next module. Undefined for an item that is no answer. */
  private takeScore(item: number, { penalty, popularity }: ItemFacts): Scored | undefined {
    const { weights, roles } = this;
    let relevance = 0;
    // The share of what is wanted that it meets.
    let share = this.wantsAnything ? 0 : 1;
    let met = 0;
    let inName = 0;
    let meetsWanted = false;
    for (let term = 0, at = item * weights.length; term < weights.length; term++, at++) {
      const name = this.name[at];
      const text = this.text[at];
      const value = Math.max(name, text, this.context[at]) + FIELD_WEIGHT.inBoth * Math.min(name, text);
      this.name[at] = 0;
      this.text[at] = 0;
      this.context[at] = 0;
      relevance += weights[term] * value;
      // The choice of modules has met a vendor's word.
      if (value > 0 || roles[term] === 'vendor' || !this.wantsAnything) met |= 1 << term;
      if (name > 0) inName++;
      if (saysWhose(roles[term])) continue;
      if (value > 0) share += weights[term] * Math.min(1, value / FIELD_WEIGHT.firstSentence);
      else relevance -= weights[term] * TERM_WEIGHT.unmet;
      meetsWanted ||= name + text > 0;
    }
    const isAnswer = meetsWanted || !this.wantsAnything;
    if (!isAnswer && popularity === 0) return undefined;

    const use = popularity > 0 ? USE.polled + (USE.popular * popularity) / GREATEST_POPULARITY : 0;
    const guessed = PENALTY_STEP * (penalty - inName) * (popularity > 0 ? 1 - USE.waived : 1);
    const score = isAnswer ? relevance * (1 + use * share) - guessed : use - USE.onlyVendorMet;
    return { item, score, met, inName: inName > 0 };
  }

  private isOfKind({ kind, popularity }: ItemFacts): boolean {
    return this.kind === 'polled' ? popularity > 0 : !this.kind || TARGET_KINDS[kind] === this.kind;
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
