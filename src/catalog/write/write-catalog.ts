/** Writes a whole catalog: its modules, and the index over them. `patch-catalog.ts` brings one up to date. */
import { hashText } from '../../model/hash';
import { allFinished } from '../../model/workers';
import { CATALOG_VERSION, type Overview } from '../format';
import { POLLED_TEXT } from '../polled';
import { writeDirectories } from './directories';
import { writeLargeTables } from './large-tables';
import type { Ledger } from './ledger';
import type { Batch, WrittenModule } from './module-writer';
import { writeProfileWords } from './profile-words';
import { type Register, parseRegister, writeRegister } from './register';
import type { Sink } from './sink';
import { writePriors } from './module-priors';
import { writePagePlaces } from './page-writer';
import { writeTable } from './tables';
import { vendorWordLines } from './vendor-words';
import { IN_NAMES } from './word-index';
import { writeWords } from './word-tables';
import { type ModulesJob, type Writer, mergeWords, writeModules } from './write-modules';

export interface CatalogJob extends ModulesJob {
  sink: Sink;
  /** The text of IANA's register of enterprises. A catalog that is read beside another can do without. */
  register?: string;
  /** The text of `polled.tsv`. The writers have it too. */
  polled?: string;
  /** Ends the `writers` and gives new ones for the large tables, which frees the memory that compiling has taken. */
  replaceWriters?: () => Promise<readonly Writer[]>;
  /** For the ledger, where the catalog may be patched later. */
  signatures?: Ledger['signatures'];
}

export interface WrittenCatalog {
  /** Changes whenever anything in the index does. */
  release: string;
  overview: Overview;
  /** Those that were compiled just now. */
  modules: WrittenModule[];
  ledger: Ledger;
}

export async function writeCatalog(job: CatalogJob): Promise<WrittenCatalog> {
  const { sink, signatures = [] } = job;
  const { batches: done, listed: modules } = await writeModules(job, () => true, 0);
  const writers = (await job.replaceWriters?.()) ?? job.writers;
  const register = parseRegister(job.register ?? '');
  const { overview, digest } = await writeDirectories(sink, modules, register);
  await writeRegister(sink, register);
  await writeProfileWords(sink, job.polled ?? '');
  // Like the register, the text is read only from the published catalog, and would fill the visitor's storage.
  if (job.register !== undefined) await sink.index(POLLED_TEXT, job.polled ?? '');
  await writePriors(sink, modules, modules.length);
  await writePagePlaces(sink, modules, modules.length);
  // The writers work on the large tables while this thread stores the words.
  const [, blocks] = await allFinished([
    writeLargeTables(sink, writers, done, register),
    writeWordIndex(sink, done, modules, overview, register),
  ]);
  await sink.flush();
  const release = hashText(`${CATALOG_VERSION}${digest}${job.register}${job.polled}`);
  return {
    release,
    overview,
    modules,
    ledger: { release, signatures, modules, ordinals: modules.length, blocks, patches: 0 },
  };
}

/** Returns how many blocks of postings there are. */
async function writeWordIndex(
  sink: Sink,
  done: Batch[],
  modules: WrittenModule[],
  overview: Overview,
  register: Register,
): Promise<number> {
  const words = mergeWords(done);
  const postingsOf = async (word: string): Promise<string> =>
    (words.get(IN_NAMES + word) ?? '') + (words.get(word) ?? '');
  await writeTable(sink, 'vendorWords', await vendorWordLines(modules, overview.vendors, register, postingsOf));
  return writeWords(sink, words, overview.objects);
}
