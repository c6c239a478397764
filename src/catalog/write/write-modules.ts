/** Decides which revisions a catalog has and in what order, and shares the writing of them among the writers. */
import { ModuleSet } from '../../compiler/module-set';
import { batches } from '../../model/arrays';
import { MEGABYTE } from '../../model/limits';
import { compareText } from '../../model/text';
import { isStandardVendor } from '../../model/vendor';
import { mapWithWorkers } from '../../model/workers';
import type { ModuleSource } from '../../sources/module-source';
import type { ListedModule } from './directories';
import type { Batch, PlannedRevision } from './module-writer';
import type { TablePart, WrittenPart } from './table-part';

/** A ModuleWriter over `sources`, in this thread or another. */
export interface Writer {
  plan(names: string[]): Promise<PlannedRevision[]>;
  write(firstOrdinal: number, plans: PlannedRevision[]): Promise<Batch>;
  writeTablePart(part: TablePart): Promise<WrittenPart>;
}

export interface ModulesJob {
  sources: readonly ModuleSource[];
  /** Which of them to write. The rest serve as imports. */
  include: (source: ModuleSource) => boolean;
  writers: readonly Writer[];
  onProgress?: (done: number, total: number) => void;
}

const BATCH_BYTES = 4 * MEGABYTE;

/** Writes the modules with the wanted names, numbered from `firstOrdinal`. */
export async function writeModules(
  job: ModulesJob,
  isWanted: (name: string) => boolean,
  firstOrdinal: number,
): Promise<{ batches: Batch[]; listed: ListedModule[] }> {
  const { sources, writers, onProgress } = job;
  const plans = await planModules(job, isWanted);
  let ordinal = firstOrdinal;
  const tasks = batches(plans, BATCH_BYTES, ({ source }) => sources[source].size).map((run) => {
    ordinal += run.length;
    return { first: ordinal - run.length, run };
  });
  const done = await mapWithWorkers(writers, tasks, (writer, { first, run }) => writer.write(first, run), onProgress);
  const written = done.flatMap((batch) => batch.written);
  return {
    batches: done,
    listed: written.map((module, at) => ({ ...module, plan: plans[at], source: sources[plans[at].source] })),
  };
}

/** Standard modules first, and each vendor's together. */
export function compareListed(a: Pick<ListedModule, 'source' | 'plan'>, b: typeof a): number {
  return (
    Number(isStandardVendor(b.source.vendor)) - Number(isStandardVendor(a.source.vendor)) ||
    compareText(a.source.vendor, b.source.vendor) ||
    compareText(a.source.name, b.source.name) ||
    a.plan.place - b.plan.place
  );
}

/** In the order of their ordinals, which is the order in which a search meets them. */
async function planModules(
  { sources, include, writers }: ModulesJob,
  isWanted: (name: string) => boolean,
): Promise<PlannedRevision[]> {
  const names = new ModuleSet(sources);
  const places = new Map(sources.map((source, at) => [source, at]));
  const shared: string[] = [];
  const plans: PlannedRevision[] = [];
  for (const name of names.names().filter(isWanted)) {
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
    .toSorted((a, b) => compareListed({ source: sources[a.source], plan: a }, { source: sources[b.source], plan: b }));
}

/** Joins the batches' posting lists, which are in the order of their ordinals. */
export function mergeWords(done: Batch[]): Map<string, string> {
  const words = new Map<string, string>();
  for (const batch of done) {
    const lines = batch.words.split('\n');
    for (let at = 1; at < lines.length; at += 2) words.set(lines[at - 1], (words.get(lines[at - 1]) ?? '') + lines[at]);
    batch.words = '';
  }
  return words;
}
