import { parsePolled } from '../../catalog/polled';
import { type Batch, ModuleWriter, type PlannedRevision } from '../../catalog/write/module-writer';
import type { TablePart, WrittenPart } from '../../catalog/write/table-part';
import type { Writer } from '../../catalog/write/write-modules';
import { ModuleSet } from '../../compiler/module-set';
import type { ModuleSource } from '../../sources/module-source';
import type { Pack } from '../my-mibs/database';
import { PackSink } from './pack-sink';

/** One thread's share of compiling the visitor's files. */
export class LocalCatalogWriter implements Writer {
  private sink = new PackSink();
  private writer = new ModuleWriter(new ModuleSet([]), this.sink);

  async open(sources: ModuleSource[], contents: Map<string, Uint8Array>, polledText: string): Promise<void> {
    this.sink = new PackSink();
    this.writer = new ModuleWriter(ModuleSet.inMemory(sources, contents), this.sink, parsePolled(polledText));
  }

  async plan(names: string[]): Promise<PlannedRevision[]> {
    return this.writer.plan(names);
  }

  write(firstOrdinal: number, plans: PlannedRevision[]): Promise<Batch> {
    return this.writer.write(firstOrdinal, plans);
  }

  writeTablePart(part: TablePart): Promise<WrittenPart> {
    return this.writer.writeTablePart(part);
  }

  async packs(): Promise<Pack[]> {
    return this.sink.packs;
  }
}
