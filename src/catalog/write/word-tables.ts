/** Stores the posting lists, and the two tables that lead to them. */
import { batches } from '../../model/arrays';
import { type ListPlace, SEGMENT, ordinalOf, segmentsOf } from '../postings';
import { CODECS, type RareWordRow, type WordRow } from '../rows';
import type { Sink } from './sink';
import { writeTable } from './tables';
import { IN_NAMES } from './word-index';

/** A search reads the lists of names for every synonym and abbreviation, so their blocks are the smaller. */
const BLOCK_BYTES = { names: 8000, descriptions: 16_000 };
/**
 * Most words are identifiers that one or two descriptions mention. Keeping those in a table of their own makes the
 * other small enough to look many words up in. A word is rare if its lists have less than a byte for this many items.
 */
const ITEMS_PER_RARE_BYTE = 25_000;

/** The stems behind some keys of `WordIndex`, in order. */
export function wordsIn(keys: Iterable<string>): string[] {
  return [...new Set(Array.from(keys, (key) => (key.startsWith(IN_NAMES) ? key.slice(1) : key)))].toSorted();
}

/** Returns how many blocks there are. */
export async function writeWords(sink: Sink, lists: Map<string, string>, items: number): Promise<number> {
  const writer = new WordWriter(sink, items, 0);
  const commonLines: string[] = [];
  const rareLines: string[] = [];
  for (const word of wordsIn(lists.keys())) {
    const { common, rare } = await writer.store(word, lists.get(IN_NAMES + word) ?? '', lists.get(word) ?? '');
    lists.delete(IN_NAMES + word);
    lists.delete(word);
    if (common) commonLines.push(CODECS.words.encode(common));
    if (rare) rareLines.push(CODECS.rareWords.encode(rare));
  }
  await writeTable(sink, 'words', commonLines);
  await writeTable(sink, 'rareWords', rareLines);
  return writer.finish();
}

/** A list's text, or the place of one that is stored already. */
type List = string | ListPlace;

/** Stores the lists of one word after another, and gives the row that leads to them. */
export class WordWriter {
  private readonly blocks: { count: number };
  private readonly names: BlockWriter;
  private readonly descriptions: BlockWriter;

  constructor(
    sink: Sink,
    private readonly items: number,
    firstBlock: number,
  ) {
    this.blocks = { count: firstBlock };
    this.names = new BlockWriter(sink, BLOCK_BYTES.names, this.blocks);
    this.descriptions = new BlockWriter(sink, BLOCK_BYTES.descriptions, this.blocks);
  }

  /** Gives a row for one of the two tables. */
  async store(word: string, names: List, descriptions: List): Promise<{ common?: WordRow; rare?: RareWordRow }> {
    const areTexts = typeof names === 'string' && typeof descriptions === 'string';
    if (areTexts && names.length + descriptions.length < this.items / ITEMS_PER_RARE_BYTE)
      return { rare: { word, names, descriptions } };
    return {
      common: { word, names: await this.names.store(names), descriptions: await this.descriptions.store(descriptions) },
    };
  }

  /** Returns how many blocks there are. */
  async finish(): Promise<number> {
    await this.names.flush();
    await this.descriptions.flush();
    return this.blocks.count;
  }
}

/** Cuts long lists into blocks, and packs short ones together. */
class BlockWriter {
  private shared: { block: number; text: string } | undefined;

  constructor(
    private readonly sink: Sink,
    private readonly blockBytes: number,
    /** Numbers the blocks, for all writers. */
    private readonly blocks: { count: number },
  ) {}

  /** Returns the list's place, unless it is empty. */
  async store(list: List): Promise<ListPlace | undefined> {
    if (typeof list !== 'string') return list;
    if (!list) return undefined;
    const size = list.length;
    if (size > this.blockBytes) {
      const runs = batches(segmentsOf(list), this.blockBytes, (segment) => segment.length);
      const block = this.blocks.count;
      for (const run of runs) await this.sink.index(`postings/${this.blocks.count++}`, SEGMENT + run.join(SEGMENT));
      return { size, block, starts: runs.map((run) => ordinalOf(run[0])) };
    }
    if ((this.shared?.text.length ?? 0) + size > this.blockBytes) await this.flush();
    this.shared ??= { block: this.blocks.count++, text: '' };
    const { shared } = this;
    const offset = shared.text.length;
    shared.text += list;
    return { size, block: shared.block, offset };
  }

  async flush(): Promise<void> {
    if (this.shared) await this.sink.index(`postings/${this.shared.block}`, this.shared.text);
    this.shared = undefined;
  }
}
