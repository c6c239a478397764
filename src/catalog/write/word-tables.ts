/** Stores the posting lists, and the two tables that lead to them. */
import { batches } from '../../model/collections';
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

export async function writeWords(sink: Sink, lists: Map<string, string>, items: number): Promise<void> {
  const words = new Set([...lists.keys()].map((key) => (key.startsWith(IN_NAMES) ? key.slice(1) : key)));
  const blocks = { count: 0 };
  const names = new BlockWriter(sink, BLOCK_BYTES.names, blocks);
  const descriptions = new BlockWriter(sink, BLOCK_BYTES.descriptions, blocks);
  const [common, rare]: string[][] = [[], []];
  for (const word of [...words].toSorted()) {
    const [inNames = '', inDescriptions = ''] = [lists.get(IN_NAMES + word), lists.get(word)];
    lists.delete(IN_NAMES + word);
    lists.delete(word);
    if (inNames.length + inDescriptions.length < items / ITEMS_PER_RARE_BYTE)
      rare.push(`${word}\t${inNames}\t${inDescriptions}`);
    else common.push(`${word}\t${await names.store(inNames)}\t${await descriptions.store(inDescriptions)}`);
  }
  await names.flush();
  await descriptions.flush();
  await writeTable(sink, 'words', common);
  await writeTable(sink, 'rareWords', rare);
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
  async store(list: string): Promise<string> {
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
