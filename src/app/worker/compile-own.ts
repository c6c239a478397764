/** The visitor's files → their catalog, by the same writer as a published one. */
import { CATALOG_VERSION } from '../../catalog/format';
import type { Atlas } from '../../catalog/read/atlas';
import type { Written } from '../../catalog/write/module-writer';
import { writeCatalog } from '../../catalog/write/write-catalog';
import { COMMON_TYPE_MODULES, STANDARD_MODULES } from '../../compiler/lookup';
import { groupBy } from '../../model/collections';
import { throughLastHeader } from '../../smi/headers';
import { SourceText } from '../../smi/source-text';
import { type ModuleSource, type ScannedRoot, assembleSources } from '../../sources/module-source';
import { type FoundModule, parseFile, scanInMemory } from '../../sources/scan';
import type { CompiledCatalog, Inventory, OwnFile } from '../my-mibs/database';
import type { LocalCatalogWriter } from './local-catalog-writer';
import { PackSink } from './pack-sink';

export type Writers = readonly Pick<LocalCatalogWriter, keyof LocalCatalogWriter>[];
export type Progress = (done: number, total: number) => void;

/** The prefix of the paths of published files. The visitor's own paths never start with a slash. */
const PUBLISHED = '/published/';

export async function compileOwn(
  files: ReadonlyMap<string, Uint8Array>,
  published: Atlas,
  writers: Writers,
  onProgress: Progress,
): Promise<{ catalog: CompiledCatalog; inventory: Inventory }> {
  const release = `${Date.now().toString(36)}${Math.random().toString(36).slice(2)}`;
  const imports = new PublishedImports(published, new Map(files));
  const own = await imports.scanOwn();
  const inventoryOf = (written: Written[]): OwnFile[] => listFiles(files, own, written);
  if (own.length === 0)
    return {
      catalog: { version: CATALOG_VERSION, release, packs: [] },
      inventory: { files: inventoryOf([]), offline: false },
    };

  await imports.add([
    ...STANDARD_MODULES,
    ...COMMON_TYPE_MODULES,
    ...own.map(({ name }) => name),
    ...[...files].flatMap(([path, bytes]) => likelyImports(path, bytes)),
  ]);
  for (;;) {
    const { contents } = imports;
    const sources = imports.sources();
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

/** Reads only the start of a file. An import that this misses is reported by the compiler, which then runs again. */
function likelyImports(path: string, bytes: Uint8Array): string[] {
  const modules = parseFile(path, new SourceText(throughLastHeader(bytes)));
  // An OID list has no header, and names its imports in any row.
  const isText = modules.some(({ oidList }) => !oidList);
  return (isText ? modules : parseFile(path, new SourceText(bytes))).flatMap(({ imports }) =>
    imports.map(({ name }) => name),
  );
}

/** The visitor's files, and beside them the imports that they lack, taken from the published catalog. */
class PublishedImports {
  /** The published catalog could not be reached. */
  offline = false;
  private readonly roots: ScannedRoot[] = [];
  /** The names of the modules that need not be asked for again. */
  private readonly asked = new Set<string>();

  /** `contents` has the visitor's files, and gains the published ones. */
  constructor(
    private readonly published: Atlas,
    readonly contents: Map<string, Uint8Array>,
  ) {}

  sources(): ModuleSource[] {
    return assembleSources(this.roots);
  }

  async scanOwn(): Promise<ModuleSource[]> {
    const { modules } = await scanInMemory(this.contents);
    this.roots.push({ root: '', modules, origin: 'user' });
    for (const { name, oidList } of modules) if (!oidList) this.asked.add(name);
    return this.sources();
  }

  /** Downloads these modules and what they import. Returns whether any was new. */
  async add(names: string[]): Promise<boolean> {
    const fresh = names.filter((name) => this.asked.size < this.asked.add(name).size);
    const found = await Promise.all(fresh.map((name) => this.addOne(name).catch(() => void (this.offline = true))));
    return found.some(Boolean);
  }

  private async addOne(name: string): Promise<boolean> {
    const entry = (await this.published.revisions(name)).at(0);
    const isAsGood = (module: FoundModule): boolean =>
      module.name === entry?.name && (entry.oidList || !module.oidList);
    if (!entry || this.roots.some(({ modules }) => modules.some(isAsGood))) return false;
    const path = `${PUBLISHED}${entry.name}/${entry.fileName}`;
    const bytes = await this.published.source(entry);
    this.contents.set(path, bytes);
    const modules = (await scanInMemory(this.contents, [path])).modules.filter((module) => module.name === entry.name);
    this.roots.push({ root: path, modules, origin: 'shipped', vendor: entry.vendor });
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
    modules: (sourcesIn.get(path) ?? []).map(({ name, oidList }) => {
      const module = writtenIn.get(path)?.find(({ entry }) => entry.name === name);
      const { objects = 0, diagnostics = [], missing = [] } = module ?? {};
      return { name, oidList, key: module?.entry.key, date: module?.entry.date, objects, diagnostics, missing };
    }),
  }));
}
