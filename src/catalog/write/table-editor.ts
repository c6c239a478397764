/** Changes the rows of some keys in a sorted table, and writes only the chunks that hold them. */
import { floorIndex, getOrAdd, groupBy } from '../../model/arrays';
import type { TableName } from '../format';
import type { Catalog } from '../read/catalog';
import { CODECS, type Rows, keyOf } from '../rows';
import type { Sink } from './sink';

type Chunk = Map<string, string[]>;

export class TableEditor<Table extends TableName> {
  private readonly chunks = new Map<number, Promise<Chunk>>();
  private readonly changed = new Set<number>();

  private constructor(
    private readonly catalog: Catalog,
    private readonly table: Table,
    private readonly firstKeys: string[],
  ) {}

  static async open<Table extends TableName>(catalog: Catalog, table: Table): Promise<TableEditor<Table>> {
    return new TableEditor(catalog, table, await catalog.keys(table));
  }

  async rows(key: string): Promise<Rows[Table][]> {
    const chunk = await this.chunk(floorIndex(this.firstKeys, key));
    return (chunk.get(key) ?? []).map((line) => CODECS[this.table].decode(line));
  }

  /** Whether any key has this prefix. */
  async hasPrefix(prefix: string): Promise<boolean> {
    for (const at of await this.catalog.chunksOf(this.table, prefix)) {
      for (const key of (await this.chunk(at)).keys()) if (key.startsWith(prefix)) return true;
    }
    return false;
  }

  /** Makes these the only rows of a key. */
  set(key: string, rows: readonly Rows[Table][]): Promise<void> {
    return this.edit(key, () => rows.map((row) => CODECS[this.table].encode(row)));
  }

  /** Removes some rows of a key, and adds others, which are encoded already. */
  replace(key: string, isRemoved: (row: Rows[Table]) => boolean, added: readonly string[]): Promise<void> {
    const codec = CODECS[this.table];
    return this.edit(key, (lines) => [...lines.filter((line) => !isRemoved(codec.decode(line))), ...added]);
  }

  private async edit(key: string, change: (lines: string[]) => string[]): Promise<void> {
    const at = floorIndex(this.firstKeys, key);
    const chunk = await this.chunk(at);
    const before = chunk.get(key) ?? [];
    const after = change(before).toSorted();
    if (after.join('\n') === before.join('\n')) return;
    if (after.length > 0) chunk.set(key, after);
    else chunk.delete(key);
    this.changed.add(at);
  }

  async save(sink: Sink): Promise<void> {
    for (const at of this.changed)
      await sink.index(`${this.table}/${at}`, [...(await this.chunk(at)).values()].flat().toSorted().join('\n'));
  }

  private chunk(at: number): Promise<Chunk> {
    return getOrAdd(this.chunks, at, async () => {
      const text = await this.catalog.text(`${this.table}/${at}`);
      return groupBy(text ? text.split('\n') : [], keyOf);
    });
  }
}
