/** Looks words up in a catalog, and reads their posting lists a block at a time. */
import type { Span } from '../format';
import { type ListPlace, ordinalOf, segmentsOf } from '../postings';
import type { Catalog } from '../read/catalog';
import type { RareWordRow, WordRow } from '../rows';

/** A list's postings for a range of modules. */
export interface Block {
  span: Span;
  /** About how many characters have to be downloaded for it. */
  cost: number;
  /** By ordinal. */
  read(): Promise<[ordinal: number, segment: string][]>;
}

export interface PostingList {
  /** In characters, about three for an item. */
  size: number;
  blocks: Block[];
}

export interface WordEntry {
  word: string;
  names: PostingList;
  descriptions: PostingList;
}

const ALL: Span = [0, Infinity];
const EMPTY: PostingList = { size: 0, blocks: [] };
/** A short list comes with the others in its block. */
const SHARED_BLOCK_COST = 8000;

export function sizeOf(entry: WordEntry | undefined): number {
  return entry ? entry.names.size + entry.descriptions.size : 0;
}

/** The entry of a stem, unless it is rare. */
export async function commonWord(catalog: Catalog, word: string): Promise<WordEntry | undefined> {
  return (await catalog.rows('words', word)).map((row) => storedEntry(catalog, row)).at(0);
}

export async function anyWord(catalog: Catalog, word: string): Promise<WordEntry | undefined> {
  return (await commonWord(catalog, word)) ?? (await catalog.rows('rareWords', word)).map(inlineEntry).at(0);
}

/** The longer words that start with `prefix`, as far as one chunk of a table has them. */
export async function completions(
  catalog: Catalog,
  prefix: string,
  table: 'words' | 'rareWords',
): Promise<WordEntry[]> {
  const entries =
    table === 'words'
      ? (await catalog.rowsFrom(table, prefix, 2)).map((row) => storedEntry(catalog, row))
      : (await catalog.rowsFrom(table, prefix, 1)).map(inlineEntry);
  return entries.filter(({ word }) => word !== prefix);
}

function parse(list: string): [number, string][] {
  return segmentsOf(list).map((segment) => [ordinalOf(segment), segment]);
}

function inlineEntry({ word, names, descriptions }: RareWordRow): WordEntry {
  const listOf = (list: string): PostingList =>
    list ? { size: list.length, blocks: [{ span: ALL, cost: 0, read: async () => parse(list) }] } : EMPTY;
  return { word, names: listOf(names), descriptions: listOf(descriptions) };
}

function storedEntry(catalog: Catalog, { word, names, descriptions }: WordRow): WordEntry {
  const textOf = (block: number): Promise<string> => catalog.index(`postings/${block}`, String);
  const listOf = (place: ListPlace | undefined): PostingList => {
    if (!place) return EMPTY;
    const { size, block, offset = 0, starts } = place;
    const blocks = starts?.map((start, at): Block => ({
      span: [start, starts.at(at + 1) ?? Infinity],
      cost: size / starts.length,
      read: async () => parse(await textOf(block + at)),
    }));
    return {
      size,
      blocks: blocks ?? [
        {
          span: ALL,
          cost: SHARED_BLOCK_COST,
          read: async () => parse((await textOf(block)).slice(offset, offset + size)),
        },
      ],
    };
  };
  return { word, names: listOf(names), descriptions: listOf(descriptions) };
}
