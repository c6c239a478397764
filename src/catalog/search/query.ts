import type { Enterprise } from '../../model/enterprise';
import type { KindFilter, Span, Target } from '../format';
import { isInSpans } from '../spans';

export interface Query {
  text: string;
  vendor?: string;
  module?: string;
  kind?: KindFilter;
  /** How many hits to return. It also scales how much of the index may be read. */
  limit: number;
}

export type Match = 'exact' | 'oid' | 'prefix' | 'typo' | 'name-words' | 'description';

export interface Hit extends Target {
  match: Match;
  /** The arcs of the query beyond the object's OID. */
  instance?: string;
  /** What had to be assumed to find it. */
  note?: string;
  /** The part of the description that has the words. */
  snippet?: string;
  /** Its vendor's name, unless it is standard. */
  vendor?: string;
  /** The words of the question that it does not meet. */
  missing?: string[];
}

export interface Results {
  hits: Hit[];
  vendors: { key: string; name: string; modules: number }[];
  /** Those that the text names or, for an OID that no module covers, the one that it is under. */
  enterprises: (Enterprise & { oid: string })[];
  /** The words and stems to mark in names and snippets. */
  words: string[];
  /** The words of the question that no hit meets. */
  missing: string[];
  /** The vendor that the question names. Only its modules and the standard ones were searched. */
  narrowedTo?: string;
  /** A larger limit may find more. */
  more: boolean;
  /** The published catalog could not be searched, and the hits are the visitor's own only. */
  problem?: string;
}

export const NO_RESULTS: Results = { hits: [], vendors: [], enterprises: [], words: [], missing: [], more: false };

/** What a search in one catalog is narrowed to. */
export interface Filter {
  /** The modules to search. Undefined for all. */
  spans: Span[] | undefined;
  kind: KindFilter | undefined;
}

export interface Found {
  hits: Hit[];
  more: boolean;
}

export function passes({ spans, kind }: Filter, target: Pick<Target, 'ordinal' | 'kind' | 'profiles'>): boolean {
  const isOfKind = kind === 'polled' ? target.profiles !== undefined : !kind || target.kind === kind;
  return isOfKind && (!spans || isInSpans(spans, target.ordinal));
}

/** How many times the reading for a first page of results is allowed. */
export function effortFor(limit: number): number {
  return Math.max(1, Math.round(limit / 25)) ** 2;
}
