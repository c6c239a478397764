/** The compiler in one call, for files held in memory. */
import type { Module } from '../model/module';
import { sourcesUnder, standardSources } from '../sources/module-source';
import { type Note, type Scan, emptyScan, scanFile } from '../sources/scan';
import { Collection } from './collection';
import { emitModule } from './emit';

export interface InputFile {
  /** With "/" between folders. An import prefers the importer's own folder. */
  path: string;
  /** MIB text, an OID list or an archive. */
  content: Uint8Array | string;
}

export interface Compilation {
  /** Every distinct revision of every module, by name, the newest of each name first. */
  modules: Module[];
  passedOver: Note[];
  refused: Note[];
}

/** Compiles `files`. Modules in `imports` serve as imports only. Faults in a MIB are its diagnostics, never exceptions. */
export async function compile(files: readonly InputFile[], imports: readonly InputFile[] = []): Promise<Compilation> {
  const contents = new Map<string, Uint8Array>();
  const scanAll = async (inputs: readonly InputFile[]): Promise<Scan> => {
    const scan = emptyScan();
    for (const { path, content } of inputs) {
      let key = path;
      while (contents.has(key)) key += '~';
      // A plain view, as a Buffer's `slice` does not copy.
      const bytes =
        typeof content === 'string'
          ? new TextEncoder().encode(content)
          : new Uint8Array(content.buffer, content.byteOffset, content.length);
      contents.set(key, bytes);
      await scanFile(key, bytes, scan);
    }
    for (const [path, bytes] of scan.unpacked) contents.set(path, bytes);
    return scan;
  };
  const own = await scanAll(files);
  const sources = [...sourcesUnder('', own.modules, 'user'), ...standardSources((await scanAll(imports)).modules)];
  const collection = new Collection(sources, (path) => contents.get(path) ?? new Uint8Array());
  const modules = collection
    .names()
    .flatMap((name) => collection.ownRevisions(name))
    .map(({ source }) => collection.visit(source, emitModule));
  return { modules, passedOver: own.passedOver, refused: own.refused };
}
