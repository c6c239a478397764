/** Takes some modules out of the posting lists, and puts others in. New modules have the highest ordinals, and so go at the ends. */
import { floorIndex, getOrAdd } from '../../model/arrays';
import { type ListPlace, SEGMENT, ordinalOf, segmentsOf } from '../postings';
import type { Catalog } from '../read/catalog';
import type { Sink } from './sink';
import { TableEditor } from './table-editor';
import { IN_NAMES } from './word-index';
import { WordWriter, wordsIn } from './word-tables';

/** A list's text, or for one with blocks of its own its place and the text of those that have changed. */
type List = string | { place: ListPlace; blocks: Map<number, string> };

export class WordPatch {
  /** By stem: its lists for names and for descriptions. */
  private readonly changed = new Map<string, List[]>();
  private readonly blocks = new Map<number, Promise<string>>();

  private constructor(
    private readonly catalog: Catalog,
    private readonly common: TableEditor<'words'>,
    private readonly rare: TableEditor<'rareWords'>,
  ) {}

  /** `removed` has at least the postings of the modules that go. Both maps are by the keys of `WordIndex`. */
  static async make(
    catalog: Catalog,
    removed: ReadonlyMap<string, string>,
    added: ReadonlyMap<string, string>,
  ): Promise<WordPatch> {
    const patch = new WordPatch(
      catalog,
      await TableEditor.open(catalog, 'words'),
      await TableEditor.open(catalog, 'rareWords'),
    );
    const change = async (word: string): Promise<[string, List[]]> => {
      const keys = [IN_NAMES + word, word];
      const lists = (await patch.stored(word)).map((list, at) =>
        patch.change(list, segmentsOf(removed.get(keys[at]) ?? '').map(ordinalOf), added.get(keys[at]) ?? ''),
      );
      return [word, await Promise.all(lists)];
    };
    for (const [word, lists] of await Promise.all(wordsIn([...removed.keys(), ...added.keys()]).map(change)))
      patch.changed.set(word, lists);
    return patch;
  }

  /** Whether a stem's lists have changed, and are short enough to be at hand. */
  isShortAndChanged(word: string): boolean {
    return this.changed.get(word)?.every((list) => typeof list === 'string') ?? false;
  }

  /** All of a stem's postings as they now are. */
  async postings(word: string): Promise<string> {
    const lists = this.changed.get(word) ?? (await this.stored(word));
    const parts = lists.flatMap((list) =>
      typeof list === 'string'
        ? list
        : (list.place.starts ?? []).map(
            (_, at) => list.blocks.get(list.place.block + at) ?? this.block(list.place.block + at),
          ),
    );
    return (await Promise.all(parts.map(async (part) => part))).join('');
  }

  /** Returns how many blocks there now are. */
  async save(sink: Sink, firstBlock: number, items: number): Promise<number> {
    const writer = new WordWriter(sink, items, firstBlock);
    for (const [word, lists] of this.changed) {
      for (const list of lists)
        for (const [block, text] of typeof list === 'string' ? [] : list.blocks)
          await sink.index(`postings/${block}`, text);
      const [inNames, inDescriptions] = lists.map((list) => (typeof list === 'string' ? list : list.place));
      const { common, rare } = inNames || inDescriptions ? await writer.store(word, inNames, inDescriptions) : {};
      await this.common.set(word, common ? [common] : []);
      await this.rare.set(word, rare ? [rare] : []);
    }
    await this.common.save(sink);
    await this.rare.save(sink);
    return writer.finish();
  }

  private async stored(word: string): Promise<List[]> {
    const [[common], [rare]] = await Promise.all([this.common.rows(word), this.rare.rows(word)]);
    if (!common) return rare ? [rare.names, rare.descriptions] : ['', ''];
    const read = async (place: ListPlace | undefined): Promise<List> => {
      if (!place) return '';
      const { block, size, offset = 0, starts } = place;
      return starts ? { place, blocks: new Map() } : (await this.block(block)).slice(offset, offset + size);
    };
    return Promise.all([read(common.names), read(common.descriptions)]);
  }

  private async change(list: List, ordinals: number[], added: string): Promise<List> {
    const gone = new Set(ordinals);
    const without = (text: string): string =>
      segmentsOf(text).reduce((kept, segment) => (gone.has(ordinalOf(segment)) ? kept : kept + SEGMENT + segment), '');
    if (typeof list === 'string') return without(list) + added;
    const { place, blocks } = list;
    const starts = place.starts ?? [];
    const last = starts.length - 1;
    const changedBlocks = new Set(ordinals.map((ordinal) => Math.max(0, floorIndex(starts, ordinal))));
    if (added) changedBlocks.add(last);
    for (const at of changedBlocks) {
      const before = await this.block(place.block + at);
      const after = without(before) + (at === last ? added : '');
      blocks.set(place.block + at, after);
      place.size += after.length - before.length;
    }
    return place.size > 0 ? list : '';
  }

  private block(number: number): Promise<string> {
    return getOrAdd(this.blocks, number, () => this.catalog.text(`postings/${number}`));
  }
}
