/** The visitor's files → their catalog, by the same writer as a published one. */
import { CATALOG_VERSION } from '../../catalog/format';
import type { Atlas } from '../../catalog/read/atlas';
import type { Written } from '../../catalog/write/module-writer';
import { writeCatalog } from '../../catalog/write/write-catalog';
import { emptyScan, parseFile, scanFile } from '../../compiler/inventory';
import { STANDARD_MODULES } from '../../compiler/lookup';
import { type Unit, unitsUnder } from '../../compiler/units';
import { groupBy } from '../../model/collections';
import { throughLastHeader } from '../../smi/headers';
import { SourceText } from '../../smi/source-text';
import type { CompiledCatalog, Inventory, OwnFile } from '../my-mibs/database';
import { PackSink } from './pack-sink';
import type { Packer } from './packer';

export type Hands = readonly Pick<Packer, keyof Packer>[];
export type Progress = (done: number, total: number) => void;

/** No stored path starts so. */
const BORROWED = '/published/';

export async function compileOwn(
  files: ReadonlyMap<string, Uint8Array>,
  published: Atlas,
  hands: Hands,
  onProgress: Progress,
): Promise<{ catalog: CompiledCatalog; inventory: Inventory }> {
  const release = `${Date.now().toString(36)}${Math.random().toString(36).slice(2)}`;
  const scan = emptyScan();
  for (const [path, bytes] of files) await scanFile(path, bytes, scan);
  const own = unitsUnder('', scan.modules, 'user');
  const inventoryOf = (written: Written[]): OwnFile[] => listFiles(files, own, written);
  if (own.length === 0)
    return {
      catalog: { version: CATALOG_VERSION, release, packs: [] },
      inventory: { files: inventoryOf([]), offline: false },
    };

  const borrower = new Borrower(published, own, files);
  await borrower.borrow([...STANDARD_MODULES, ...[...files].flatMap(([path, bytes]) => likelyImports(path, bytes))]);
  for (;;) {
    const { units, contents } = borrower;
    const sink = new PackSink();
    await Promise.all(hands.map((hand) => hand.open(units, contents)));
    const { modules } = await writeCatalog({
      units,
      include: ({ origin }) => origin === 'user',
      writers: hands,
      sink,
      onProgress,
    });
    if (await borrower.borrow(modules.flatMap(({ missing }) => missing))) continue;
    const packs = [...sink.packs, ...(await Promise.all(hands.map((hand) => hand.packs()))).flat()];
    return {
      catalog: { version: CATALOG_VERSION, release, packs },
      inventory: { files: inventoryOf(modules), offline: borrower.offline },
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
class Borrower {
  readonly units: Unit[];
  readonly contents: Map<string, Uint8Array>;
  offline = false;
  private readonly asked: Set<string>;

  constructor(
    private readonly published: Atlas,
    own: Unit[],
    files: ReadonlyMap<string, Uint8Array>,
  ) {
    this.units = [...own];
    this.contents = new Map(files);
    this.asked = new Set(own.filter(({ oidList }) => !oidList).map(({ name }) => name));
  }

  /** Whether it found any. */
  async borrow(names: string[]): Promise<boolean> {
    const fresh = names.filter((name) => this.asked.size < this.asked.add(name).size);
    const found = await Promise.all(fresh.map((name) => this.borrowOne(name).catch(() => void (this.offline = true))));
    return found.some(Boolean);
  }

  private async borrowOne(name: string): Promise<boolean> {
    const entry = (await this.published.revisions(name)).at(0);
    if (!entry || this.units.some((unit) => unit.name === entry.name && (entry.oidList || !unit.oidList))) return false;
    const path = `${BORROWED}${entry.name}/${entry.fileName}`;
    const bytes = await this.published.source(entry);
    const scan = emptyScan();
    await scanFile(path, bytes, scan);
    this.contents.set(path, bytes);
    for (const module of scan.modules)
      if (module.name === entry.name) this.units.push({ ...module, vendor: entry.vendor, origin: 'shipped' });
    await this.borrow(likelyImports(path, bytes));
    return true;
  }
}

function listFiles(files: ReadonlyMap<string, Uint8Array>, units: Unit[], written: Written[]): OwnFile[] {
  const unitsIn = groupBy(units, ({ path }) => path);
  const writtenIn = groupBy(written, ({ path }) => path);
  return [...files].map(([path, bytes]) => ({
    path,
    size: bytes.length,
    modules: (unitsIn.get(path) ?? []).map(({ name }) => {
      const module = writtenIn.get(path)?.find(({ entry }) => entry.name === name);
      const { objects = 0, diagnostics = [], missing = [] } = module ?? {};
      return { name, key: module?.entry.key, date: module?.entry.date, objects, diagnostics, missing };
    }),
  }));
}
