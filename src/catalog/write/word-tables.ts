/** Stores the posting lists, and the two tables that lead to them. */
import { batches } from '../../model/arrays';
import { SEGMENT, encodePlace, ordinalOf, segmentsOf } from '../postings';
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
  const [common, rare]: string[][] = [[], []];
  for (const word of wordsIn(lists.keys())) {
    const { text, isRare } = await writer.line(word, lists.get(IN_NAMES + word) ?? '', lists.get(word) ?? '');
    lists.delete(IN_NAMES + word);
    lists.delete(word);
    (isRare ? rare : common).push(text);
  }
  await writeTable(sink, 'words', common);
  await writeTable(sink, 'rareWords', rare);
  return writer.finish();
}

/** A list's text, or the encoded place of one that is stored already. */
type List = string | { stored: string };

/** Stores the lists of one word after another, and gives the line that leads to them. */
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

  async line(word: string, inNames: List, inDescriptions: List): Promise<{ text: string; isRare: boolean }> {
    const areTexts = typeof inNames === 'string' && typeof inDescriptions === 'string';
    if (areTexts && inNames.length + inDescriptions.length < this.items / ITEMS_PER_RARE_BYTE)
      return { text: `${word}\t${inNames}\t${inDescriptions}`, isRare: true };
    return {
      text: `${word}\t${await this.names.store(inNames)}\t${await this.descriptions.store(inDescriptions)}`,
      isRare: false,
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

  /** Returns the list's place, encoded. */
  async store(list: List): Promise<string> {
    if (typeof list !== 'string') return list.stored;
    if (!list) return '';
    const size = list.length;
    if (size > this.blockBytes) {
      const runs = batches(segmentsOf(list), this.blockBytes, (segment) => segment.length);
      const block = this.blocks.count;
      for (const run of runs) await this.sink.index(`postings/${this.blocks.count++}`, SEGMENT + run.join(SEGMENT));
      return encodePlace({ size, block, starts: runs.map((run) => ordinalOf(run[0])) });
    }
    if ((this.shared?.text.length ?? 0) + size > this.blockBytes) await this.flush();
    const shared = (this.shared ??= { block: this.blocks.count++, text: '' });
    const offset = shared.text.length;
    shared.text += list;
    return encodePlace({ size, block: shared.block, offset });
  }

  async flush(): Promise<void> {
    if (this.shared) await this.sink.index(`postings/${this.shared.block}`, this.shared.text);
    this.shared = undefined;
  }
}
