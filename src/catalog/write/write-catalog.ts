/** Plans a catalog, has the modules written, and writes the index over them. */
import { Collection } from '../../compiler/collection';
import { batches, getOrAdd, groupBy } from '../../model/collections';
import { hashText } from '../../model/hash';
import { MEGABYTE } from '../../model/limits';
import { compareText } from '../../model/text';
import { isStandardVendor, vendorKey } from '../../model/vendor';
import { mapWithWorkers } from '../../model/workers';
import type { ModuleSource } from '../../sources/module-source';
import { COMMON_STANDARD, ESSENTIAL, FEATURED } from '../featured';
import { CATALOG_VERSION, type ModuleEntry, type ModuleSummary, type Overview, type Vendor } from '../format';
import { encodeStandings } from '../standing';
import type { Batch, Lines, Planned, Written } from './module-writer';
import { type Register, ownerLines, parseRegister, writeRegister } from './register';
import type { Sink } from './sink';
import { standingsOf } from './standings';
import { branchLines, reversedNames, writeTable } from './tables';
import { vendorName } from './vendor-names';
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
  const { overview, digest } = await writeDirectories(sink, sources, plans, written);
  const register = parseRegister(job.register ?? '');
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
    else plans.push({ source: places.get(candidates[0]) ?? 0, place: 0, vendors: [candidates[0].vendor] });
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

async function writeDirectories(
  sink: Sink,
  sources: readonly ModuleSource[],
  plans: Planned[],
  written: Written[],
): Promise<{ overview: Overview; digest: string }> {
  const summaries = written.map(({ entry, objects, summary }, at): ModuleSummary => {
    const { name, key, vendor, date, oidList } = entry;
    return {
      name,
      rev: plans[at].place > 0 ? key : undefined,
      vendor,
      date,
      objects,
      oidList,
      summary: summary || undefined,
    };
  });
  const listed = new Map<string, number[]>();
  plans.forEach((plan, at) => plan.vendors.forEach((key) => getOrAdd(listed, key, () => []).push(at)));

  const vendors: Vendor[] = [];
  for (const [key, ordinals] of [...listed].toSorted(([a], [b]) => compareText(a, b))) {
    const newest = [...groupBy(ordinals, (at) => summaries[at].name).values()]
      .map((same) => summaries[same.reduce((a, b) => (plans[b].place < plans[a].place ? b : a))])
      .toSorted((a, b) => compareText(a.name, b.name));
    const own = ordinals.filter((at) => written[at].entry.vendor === key);
    const folder = sources[plans[ordinals[0]].source].path.split('/').findLast((part) => vendorKey(part) === key);
    await sink.index(`vendors/${vendors.length}`, JSON.stringify(newest));
    vendors.push({
      key,
      name: vendorName(
        key,
        ordinals.map((at) => written[at].organization),
        folder,
      ),
      modules: newest.length,
      standard: isStandardVendor(key),
      span: own.length > 0 ? [own[0], own[own.length - 1] + 1] : [0, 0],
    });
  }

  const defaults = new Map(summaries.filter(({ rev }) => !rev).map((summary) => [summary.name, summary]));
  const overview: Overview = {
    modules: defaults.size,
    objects: [...defaults.values()].reduce((sum, { objects }) => sum + objects, 0),
    vendors,
    featured: [...FEATURED, ...ESSENTIAL].flatMap((name) => defaults.get(name) ?? []),
    lackingStandard: COMMON_STANDARD.filter((name) => !defaults.has(name) || defaults.get(name)?.oidList),
  };
  const names = new Map(vendors.map(({ key, name }) => [key, name]));
  const entries = written.map(({ entry }): ModuleEntry => ({
    ...entry,
    vendorName: names.get(entry.vendor) ?? entry.vendor,
  }));
  const lines = entries.map((entry, at) => `${entry.name.toLowerCase()}\t${plans[at].place}\t${JSON.stringify(entry)}`);
  await sink.index('overview', JSON.stringify(overview));
  await writeTable(sink, 'modules', lines);
  // Entries name their modules' files by content, and the index is made of those alone.
  return { overview, digest: JSON.stringify([lines, overview, plans.map((plan) => plan.vendors)]) };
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
