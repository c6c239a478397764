/**
 * Brings a catalog up to date by compiling only the stale modules (see `ledger.ts`), and writing only the files
 * of the index that change. The sink's files then replace those of the same name. Readers see no difference.
 */
import { hashText } from '../../model/hash';
import { Catalog } from '../read/catalog';
import type { Store } from '../read/store';
import { stem } from '../words';
import { type ListedModule, writeDirectories } from './directories';
import { indexItems } from './index-items';
import type { Ledger } from './ledger';
import { type Lines, addItemLines, addReferences, emptyLines } from './module-lines';
import { writePagePlaces } from './page-writer';
import { patchTables } from './patch-tables';
import { WordPatch } from './patch-words';
import { parseRegister } from './register';
import { writePriors } from './module-priors';
import { mergeRuns } from './runs';
import { writeTable } from './tables';
import { candidateWords, vendorWordLines } from './vendor-words';
import { WordIndex } from './word-index';
import type { CatalogJob, WrittenCatalog } from './write-catalog';
import { compareListed, mergeWords, writeModules } from './write-modules';

export interface Earlier {
  store: Store;
  ledger: Ledger;
  stale: ReadonlySet<string>;
}

export async function patchCatalog(job: CatalogJob, { store, ledger, stale }: Earlier): Promise<WrittenCatalog> {
  const { sink } = job;
  const catalog = new Catalog(store, await store.manifest(), undefined);
  const isStale = (name: string): boolean => stale.has(name.toLowerCase());
  const gone = ledger.modules.filter(({ entry }) => isStale(entry.name));
  const { batches, listed } = await writeModules(job, isStale, ledger.ordinals);
  const modules = [...ledger.modules.filter(({ entry }) => !isStale(entry.name)), ...listed].toSorted(compareListed);
  const ordinals = ledger.ordinals + listed.length;
  const register = parseRegister(job.register ?? '');
  const { overview, digest } = await writeDirectories(sink, modules, register);
  await writePriors(sink, modules, ordinals);
  await writePagePlaces(sink, modules, ordinals);

  const removed = await indexOfRemoved(catalog, gone);
  const added = emptyLines();
  for (const table of Object.keys(added) as (keyof Lines)[])
    added[table] = mergeRuns(batches.map(({ lines }) => lines[table]));
  const removedOrdinals = new Set(gone.map(({ entry }) => entry.ordinal));
  await patchTables(catalog, sink, { removed: removed.lines, removedOrdinals, removedNames: stale, added }, register);

  const words = await WordPatch.make(catalog, removed.words, mergeWords(batches));
  const judged = candidateWords(ledger.modules, register);
  const concerned = candidateWords([...gone, ...listed], register);
  const accepted = new Set((await catalog.rowsFrom('vendorWords', '')).map(({ word }) => word));
  // A few modules hardly change the share of a word that thousands use, so its long lists are not read again.
  const earlierVerdict = (word: string): boolean | undefined => {
    const wasJudged = (judged.companies.has(word) || judged.products.has(word)) && !judged.folders.has(word);
    const mayHaveChanged = concerned.companies.has(word) || words.isShortAndChanged(stem(word));
    return wasJudged && !mayHaveChanged ? accepted.has(word) : undefined;
  };
  await writeTable(
    sink,
    'vendorWords',
    await vendorWordLines(modules, overview.vendors, register, (word) => words.postings(word), earlierVerdict),
  );
  const blocks = await words.save(sink, ledger.blocks, overview.objects);
  await sink.flush();

  const release = hashText(`${ledger.release}${digest}`);
  return {
    release,
    overview,
    modules: listed,
    ledger: { release, signatures: job.signatures ?? [], modules, ordinals, blocks, patches: ledger.patches + 1 },
  };
}

/** Finds the keys under which the modules are indexed, by indexing their stored files once more. */
async function indexOfRemoved(
  catalog: Catalog,
  gone: readonly ListedModule[],
): Promise<{ lines: Lines; words: Map<string, string> }> {
  const lines = emptyLines();
  const words = new WordIndex();
  for (const { entry, rank } of gone.toSorted((a, b) => a.entry.ordinal - b.entry.ordinal)) {
    const file = await catalog.module({ ...entry, vendorName: '' });
    for (const [at, item] of indexItems(file, { ordinal: entry.ordinal, rank }, undefined).entries()) {
      addItemLines(item.target, lines);
      words.add(item, at);
    }
    addReferences(file.module, undefined, lines.references);
  }
  return { lines, words: words.finish() };
}
