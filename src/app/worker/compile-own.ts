/** The visitor's files → their catalog, by the same writer as a published one. */
import { CATALOG_VERSION } from '../../catalog/format';
import type { Atlas } from '../../catalog/read/atlas';
import type { Written } from '../../catalog/write/module-writer';
import { writeCatalog } from '../../catalog/write/write-catalog';
import { STANDARD_MODULES } from '../../compiler/lookup';
import { groupBy } from '../../model/collections';
import { throughLastHeader } from '../../smi/headers';
import { SourceText } from '../../smi/source-text';
import { type ModuleSource, sourcesUnder } from '../../sources/module-source';
import { emptyScan, parseFile, scanFile } from '../../sources/scan';
import type { CompiledCatalog, Inventory, OwnFile } from '../my-mibs/database';
import type { LocalCatalogWriter } from './local-catalog-writer';
import { PackSink } from './pack-sink';

export type Writers = readonly Pick<LocalCatalogWriter, keyof LocalCatalogWriter>[];
export type Progress = (done: number, total: number) => void;

/** No stored path starts so. */
const PUBLISHED = '/published/';

export async function compileOwn(
  files: ReadonlyMap<string, Uint8Array>,
  published: Atlas,
  writers: Writers,
  onProgress: Progress,
): Promise<{ catalog: CompiledCatalog; inventory: Inventory }> {
  const release = `${Date.now().toString(36)}${Math.random().toString(36).slice(2)}`;
  const scan = emptyScan();
  for (const [path, bytes] of files) await scanFile(path, bytes, scan);
  const own = sourcesUnder('', scan.modules, 'user');
  const inventoryOf = (written: Written[]): OwnFile[] => listFiles(files, own, written);
  if (own.length === 0)
    return {
      catalog: { version: CATALOG_VERSION, release, packs: [] },
      inventory: { files: inventoryOf([]), offline: false },
    };

  const imports = new PublishedImports(published, own, files);
  await imports.add([...STANDARD_MODULES, ...[...files].flatMap(([path, bytes]) => likelyImports(path, bytes))]);
  for (;;) {
    const { sources, contents } = imports;
    const sink = new PackSink();
    await Promise.all(writers.map((writer) => writer.open(sources, contents)));
    const { modules } = await writeCatalog({
      sources,
      include: ({ origin }) => origin === 'user',
      writers: writers,
      sink,
      onProgress,
    });
    if (await imports.add(modules.flatMap(({ missing }) => missing))) continue;
    const packs = [...sink.packs, ...(await Promise.all(writers.map((writer) => writer.packs()))).flat()];
    return {
      catalog: { version: CATALOG_VERSION, release, packs },
      inventory: { files: inventoryOf(modules), offline: imports.offline },
    };
  }
}

/** From the start of a file. What this misses shows as missing after compiling, which then runs again. */
function likelyImports(path: string, bytes: Uint8Array): string[] {
  return parseFile(path, new SourceText(throughLastHeader(bytes))).flatMap(({ imports }) =>
    imports.map(({ name }) => name),
  );
}

/** Takes from the published catalog the imports that the visitor's files lack. */
class PublishedImports {
  readonly sources: ModuleSource[];
  readonly contents: Map<string, Uint8Array>;
  offline = false;
  private readonly asked: Set<string>;

  constructor(
    private readonly published: Atlas,
    own: ModuleSource[],
    files: ReadonlyMap<string, Uint8Array>,
  ) {
    this.sources = [...own];
    this.contents = new Map(files);
    this.asked = new Set(own.filter(({ oidList }) => !oidList).map(({ name }) => name));
  }

  /** Whether it found any. */
  async add(names: string[]): Promise<boolean> {
    const fresh = names.filter((name) => this.asked.size < this.asked.add(name).size);
    const found = await Promise.all(fresh.map((name) => this.addOne(name).catch(() => void (this.offline = true))));
    return found.some(Boolean);
  }

  private async addOne(name: string): Promise<boolean> {
    const entry = (await this.published.revisions(name)).at(0);
    if (!entry || this.sources.some((source) => source.name === entry.name && (entry.oidList || !source.oidList)))
      return false;
    const path = `${PUBLISHED}${entry.name}/${entry.fileName}`;
    const bytes = await this.published.source(entry);
    const scan = emptyScan();
    await scanFile(path, bytes, scan);
    this.contents.set(path, bytes);
    for (const module of scan.modules)
      if (module.name === entry.name) this.sources.push({ ...module, vendor: entry.vendor, origin: 'shipped' });
    await this.add(likelyImports(path, bytes));
    return true;
  }
}

function listFiles(files: ReadonlyMap<string, Uint8Array>, sources: ModuleSource[], written: Written[]): OwnFile[] {
  const sourcesIn = groupBy(sources, ({ path }) => path);
  const writtenIn = groupBy(written, ({ path }) => path);
  return [...files].map(([path, bytes]) => ({
    path,
    size: bytes.length,
    modules: (sourcesIn.get(path) ?? []).map(({ name }) => {
      const module = writtenIn.get(path)?.find(({ entry }) => entry.name === name);
      const { objects = 0, diagnostics = [], missing = [] } = module ?? {};
      return { name, key: module?.entry.key, date: module?.entry.date, objects, diagnostics, missing };
    }),
  }));
}
