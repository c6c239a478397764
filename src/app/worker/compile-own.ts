/** The visitor's files → their catalog, by the same writer as a published one. */
import { CATALOG_VERSION } from '../../catalog/format';
import type { Atlas } from '../../catalog/read/atlas';
import { signaturesOf, staleNames } from '../../catalog/write/ledger';
import type { Written } from '../../catalog/write/module-writer';
import { patchCatalog } from '../../catalog/write/patch-catalog';
import { type CatalogJob, writeCatalog } from '../../catalog/write/write-catalog';
import { COMMON_TYPE_MODULES, STANDARD_MODULES } from '../../compiler/lookup';
import { groupBy } from '../../model/collections';
import { throughLastHeader } from '../../smi/headers';
import { SourceText } from '../../smi/source-text';
import { type ModuleSource, type ScannedRoot, assembleSources } from '../../sources/module-source';
import { type FoundModule, parseFile, scanInMemory } from '../../sources/scan';
import type { CompiledCatalog, History, Inventory, OwnFile } from '../my-mibs/database';
import { storeOf } from '../my-mibs/local-store';
import type { LocalCatalogWriter } from './local-catalog-writer';
import { PackSink } from './pack-sink';

export type Writers = readonly Pick<LocalCatalogWriter, keyof LocalCatalogWriter>[];
export type Progress = (done: number, total: number) => void;

/** The prefix of the paths of published files. The visitor's own paths never start with a slash. */
const PUBLISHED = '/published/';

export interface Compiled {
  catalog: CompiledCatalog;
  /** How many of its packs, from the first, are stored already. */
  keptPacks: number;
  inventory: Inventory;
  history?: History;
}

/** The catalog before a change, and the paths that the change has written. */
export interface Before {
  catalog: CompiledCatalog;
  history: History;
  written: ReadonlySet<string>;
}

export async function compileOwn(
  files: ReadonlyMap<string, Uint8Array>,
  published: Atlas,
  writers: Writers,
  onProgress: Progress,
  before: Before | undefined,
): Promise<Compiled> {
  const release = `${Date.now().toString(36)}${Math.random().toString(36).slice(2)}`;
  const imports = new PublishedImports(published, new Map(files));
  const own = await imports.scanOwn();
  const inventoryOf = (written: Written[]): Inventory => ({
    files: listFiles(files, own, written),
    offline: imports.offline,
  });
  if (own.length === 0)
    return { catalog: { version: CATALOG_VERSION, release, packs: [] }, keptPacks: 0, inventory: inventoryOf([]) };

  const publishedRelease = (await published.manifest().catch(() => undefined))?.release ?? '';
  const earlierStamps = new Map(before?.history.stamps.filter(([path]) => !before.written.has(path)));
  const stamps = new Map([...files.keys()].map((path) => [path, earlierStamps.get(path) ?? release]));
  const signatures = signaturesOf(own, ({ path }) => stamps.get(path) ?? '');
  const stale =
    before?.history.publishedRelease === publishedRelease
      ? staleNames(before.history.ledger, signatures, own)
      : undefined;
  const earlier = before && stale && { store: storeOf(before.catalog), ledger: before.history.ledger, stale };

  const wanted = own.filter(({ name }) => stale?.has(name.toLowerCase()) ?? true);
  await imports.add([
    ...STANDARD_MODULES,
    ...COMMON_TYPE_MODULES,
    ...wanted.map(({ name }) => name),
    ...[...new Set(wanted.map(({ path }) => path))].flatMap((path) =>
      likelyImports(path, files.get(path) ?? new Uint8Array()),
    ),
  ]);
  for (;;) {
    const sources = imports.sources();
    const sink = new PackSink();
    await Promise.all(writers.map((writer) => writer.open(sources, imports.contents)));
    const job: CatalogJob = {
      sources,
      signatures,
      include: ({ origin }) => origin === 'user',
      writers,
      sink,
      onProgress,
    };
    const { modules, ledger } = await (earlier ? patchCatalog(job, earlier) : writeCatalog(job));
    // The start of a file does not show all that it consults, least of all through the files that it imports.
    if (await imports.add(modules.flatMap(({ missing, consulted }) => [...missing, ...consulted]))) continue;
    const packs = [
      ...(earlier ? before.catalog.packs : []),
      ...sink.packs,
      ...(await Promise.all(writers.map((writer) => writer.packs()))).flat(),
    ];
    return {
      catalog: { version: CATALOG_VERSION, release, packs },
      keptPacks: earlier ? before.catalog.packs.length : 0,
      inventory: inventoryOf(ledger.modules),
      history: imports.offline ? undefined : { release, publishedRelease, stamps: [...stamps], ledger },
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
