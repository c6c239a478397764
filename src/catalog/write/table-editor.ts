/** Changes the lines of some keys in a sorted table, and writes only the chunks that hold them. */
import { floorIndex, getOrAdd, groupBy } from '../../model/arrays';
import type { TableName } from '../format';
import type { Catalog } from '../read/catalog';
import { keyOf } from '../rows';
import type { Sink } from './sink';

type Chunk = Map<string, string[]>;

export class TableEditor {
  private readonly chunks = new Map<number, Promise<Chunk>>();
  private readonly changed = new Set<number>();

  private constructor(
    private readonly catalog: Catalog,
    private readonly table: TableName,
    private readonly firstKeys: string[],
  ) {}

  static async open(catalog: Catalog, table: TableName): Promise<TableEditor> {
    return new TableEditor(catalog, table, await catalog.index<string[]>(`${table}/keys`, JSON.parse));
  }

  async lines(key: string): Promise<string[]> {
    return (await this.chunk(floorIndex(this.firstKeys, key))).get(key) ?? [];
  }

  /** Whether any key starts so. */
  async hasPrefix(prefix: string): Promise<boolean> {
    for (const at of await this.catalog.chunksOf(this.table, prefix)) {
      for (const key of (await this.chunk(at)).keys()) if (key.startsWith(prefix)) return true;
    }
    return false;
  }

  async edit(key: string, change: (lines: string[]) => string[]): Promise<void> {
    const at = floorIndex(this.firstKeys, key);
    const chunk = await this.chunk(at);
    const before = chunk.get(key) ?? [];
    const after = change(before);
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
