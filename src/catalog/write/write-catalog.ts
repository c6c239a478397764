/** Plans a catalog, has the modules written, and writes the index over them. */
import { Collection } from '../../compiler/collection';
import { batches } from '../../model/collections';
import { hashText } from '../../model/hash';
import { MEGABYTE } from '../../model/limits';
import { compareText } from '../../model/text';
import { isStandardVendor } from '../../model/vendor';
import { mapWithWorkers } from '../../model/workers';
import type { ModuleSource } from '../../sources/module-source';
import { CATALOG_VERSION, type Overview } from '../format';
import { encodeStandings } from '../standing';
import { writeDirectories } from './directories';
import type { Batch, Lines, Planned, Written } from './module-writer';
import { type Register, ownerLines, parseRegister, writeRegister } from './register';
import type { Sink } from './sink';
import { standingsOf } from './standings';
import { branchLines, reversedNames, writeTable } from './tables';
import { vendorWordLines } from './vendor-words';
import { writeWords } from './word-tables';

/** A ModuleWriter over `sources`, in this thread or another. */
export interface Writer {
  plan(names: string[]): Promise<Planned[]>;
  write(firstOrdinal: number, plans: Planned[]): Promise<Batch>;
}

export interface CatalogJob {
  sources: readonly ModuleSource[];
  /** Which of them to write. The rest serve as imports. */
  include: (source: ModuleSource) => boolean;
  writers: readonly Writer[];
  sink: Sink;
  /** The text of IANA's register of enterprises. A catalog that is read beside another can do without. */
  register?: string;
  onProgress?: (done: number, total: number) => void;
  /** Called when the writers are no longer needed, so that their memory can be freed before the index is built. */
  onModulesWritten?: () => Promise<void>;
}

export interface WrittenCatalog {
  /** Changes whenever anything in the index does. */
  release: string;
  overview: Overview;
  /** By ordinal. */
  modules: Written[];
}

const BATCH_BYTES = 4 * MEGABYTE;

export async function writeCatalog(job: CatalogJob): Promise<WrittenCatalog> {
  const { sources, writers, sink, onProgress } = job;
  const plans = await planModules(job);
  let ordinal = 0;
  const tasks = batches(plans, BATCH_BYTES, ({ source }) => sources[source].size).map((run) => {
    ordinal += run.length;
    return { first: ordinal - run.length, run };
  });
  const done = await mapWithWorkers(writers, tasks, (writer, { first, run }) => writer.write(first, run), onProgress);

  await job.onModulesWritten?.();
  const written = done.flatMap((batch) => batch.written);
  const register = parseRegister(job.register ?? '');
  const listed = written.map((module, at) => ({ ...module, plan: plans[at], source: sources[plans[at].source] }));
  const { overview, digest } = await writeDirectories(sink, listed, register);
  await writeRegister(sink, register);
  await sink.index('standing', encodeStandings(standingsOf(written)));
  const words = mergeWords(done);
  await writeTable(sink, 'vendorWords', vendorWordLines(written, overview.vendors, register, words));
  await writeWords(sink, words, overview.objects);
  await writeLookupTables(sink, done, register);
  await sink.flush();
  return { release: hashText(`${CATALOG_VERSION}${digest}${job.register}`), overview, modules: written };
}

/** In the order of their ordinals, which is the order in which a search meets them. */
async function planModules({ sources, include, writers }: CatalogJob): Promise<Planned[]> {
  const names = new Collection(sources);
  const places = new Map(sources.map((source, at) => [source, at]));
  const shared: string[] = [];
  const plans: Planned[] = [];
  for (const name of names.names()) {
    const candidates = names.allNamed(name);
    if (candidates.length > 1) shared.push(name);
    else plans.push({ source: places.get(candidates[0]) ?? 0, place: 0, family: 0, vendors: [candidates[0].vendor] });
  }
  const revisions = await mapWithWorkers(
    writers,
    batches(shared, 16, () => 1),
    (writer, run) => writer.plan(run),
  );
  return [...plans, ...revisions.flat()]
    .filter(({ source }) => include(sources[source]))
    .toSorted((a, b) => {
      const [first, second] = [sources[a.source], sources[b.source]];
      return (
        Number(isStandardVendor(second.vendor)) - Number(isStandardVendor(first.vendor)) ||
        compareText(first.vendor, second.vendor) ||
        compareText(first.name, second.name) ||
        a.place - b.place
      );
    });
}

/** Joins the batches' posting lists, which are in the order of their ordinals. */
function mergeWords(done: Batch[]): Map<string, string> {
  const words = new Map<string, string>();
  for (const batch of done) {
    for (const [word, list] of batch.words) words.set(word, (words.get(word) ?? '') + list);
    batch.words.clear();
  }
  return words;
}

/** Takes each part out of the batches as it goes, to keep the peak of memory low. */
async function writeLookupTables(sink: Sink, done: Batch[], register: Register): Promise<void> {
  const take = (table: keyof Lines): string[] => done.flatMap(({ lines }) => lines[table].splice(0));

  await writeTable(sink, 'references', take('references'));

  let names = [take('standardNames'), take('names')];
  await writeTable(sink, 'standardNames', names[0]);
  await writeTable(sink, 'names', names[1]);
  const reversed = reversedNames(names);
  names = [];
  await writeTable(sink, 'reversed', reversed);

  const oids = take('oids');
  const nodes = oids.concat(branchLines(oids));
  await writeTable(sink, 'oids', nodes.concat(ownerLines(nodes, register)));
}
