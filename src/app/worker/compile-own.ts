/** The visitor's files → their catalog, by the same writer as a published one. */
import { CATALOG_VERSION } from '../../catalog/format';
import type { Atlas } from '../../catalog/read/atlas';
import { signaturesOf, staleNames } from '../../catalog/write/ledger';
import type { WrittenModule } from '../../catalog/write/module-writer';
import { patchCatalog } from '../../catalog/write/patch-catalog';
import { type CatalogJob, writeCatalog } from '../../catalog/write/write-catalog';
import { COMMON_TYPE_MODULES, STANDARD_MODULES } from '../../compiler/lookup';
import { groupBy } from '../../model/arrays';
import { assembleSources } from '../../sources/module-source';
import { scanInMemory } from '../../sources/scan';
import type { CompiledCatalog, History, Inventory, KnownFile, OwnFile } from '../my-mibs/database';
import { storeOf } from '../my-mibs/local-store';
import { ImportLoader } from './import-loader';
import type { LocalCatalogWriter } from './local-catalog-writer';
import { PackSink } from './pack-sink';
import type { StoredFiles } from './stored-files';

export type Writers = readonly Pick<LocalCatalogWriter, keyof LocalCatalogWriter>[];
export type Progress = (done: number, total: number) => void;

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
  files: StoredFiles,
  published: Atlas,
  writers: Writers,
  onProgress: Progress,
  before: Before | undefined,
): Promise<Compiled> {
  const release = `${Date.now().toString(36)}${Math.random().toString(36).slice(2)}`;
  const known = await describeFiles(files, release, before);
  const found = known.flatMap(({ modules }) => modules);
  const imports = new ImportLoader(published, files, found);
  const own = assembleSources([{ root: '', modules: found, origin: 'user' }]);
  const inventoryOf = (written: WrittenModule[]): Inventory => ({
    files: listFiles(known, written),
    offline: imports.offline,
  });
  if (own.length === 0)
    return { catalog: { version: CATALOG_VERSION, release, packs: [] }, keptPacks: 0, inventory: inventoryOf([]) };

  const publishedRelease = (await published.manifest().catch(() => undefined))?.release ?? '';
  const stamps = new Map(known.map(({ path, stamp }) => [path, stamp]));
  const signatures = signaturesOf(own, ({ path }) => stamps.get(path) ?? '');
  const stale =
    before?.history.publishedRelease === publishedRelease
      ? staleNames(before.history.ledger, signatures, own)
      : undefined;
  const earlier = before && stale && { store: storeOf(before.catalog), ledger: before.history.ledger, stale };

  const wanted = own.filter(({ name }) => stale?.has(name.toLowerCase()) ?? true);
  await imports.add([...STANDARD_MODULES, ...COMMON_TYPE_MODULES, ...wanted.map(({ name }) => name)]);
  // Offline they are compiled without it, and whole again after the next change.
  const polled = await published.polledText().catch(() => undefined);
  for (;;) {
    const sources = imports.sources();
    const sink = new PackSink();
    await Promise.all(writers.map((writer) => writer.open(sources, imports.contents, polled ?? '')));
    const job: CatalogJob = {
      sources,
      signatures,
      include: ({ origin }) => origin === 'user',
      writers,
      sink,
      polled,
      onProgress,
    };
    const { modules, ledger } = await (earlier ? patchCatalog(job, earlier) : writeCatalog(job));
    // Compiling may need modules that the files' IMPORTS did not name. Load those, and compile again.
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
      history:
        imports.offline || polled === undefined ? undefined : { release, publishedRelease, files: known, ledger },
    };
  }
}

/** Only the files that have changed are read and scanned. */
async function describeFiles(files: StoredFiles, stamp: string, before: Before | undefined): Promise<KnownFile[]> {
  const known = new Map(
    before?.history.files.filter(({ path }) => !before.written.has(path)).map((file) => [file.path, file]),
  );
  const changed = files.paths().filter((path) => !known.has(path));
  await files.load(changed);
  const found = groupBy((await scanInMemory(new Map(files.bytes), changed)).modules, ({ path }) => path);
  return files
    .paths()
    .map(
      (path) =>
        known.get(path) ?? { path, stamp, size: files.bytes.get(path)?.length ?? 0, modules: found.get(path) ?? [] },
    );
}

function listFiles(files: KnownFile[], written: WrittenModule[]): OwnFile[] {
  const writtenIn = groupBy(written, ({ path }) => path);
  return files.map(({ path, size, modules }) => ({
    path,
    size,
    modules: modules.map(({ name, oidList }) => {
      const module = writtenIn.get(path)?.find(({ entry }) => entry.name === name);
      const { objects = 0, diagnostics = [], missing = [] } = module ?? {};
      return { name, oidList, key: module?.entry.key, date: module?.entry.date, objects, diagnostics, missing };
    }),
  }));
}
