/** The modules that a command works with, and the threads that work on them. */
import { batches } from '../../model/arrays';
import type { Diagnostic } from '../../model/diagnostic';
import { MEGABYTE, estimateUnpackedSize } from '../../model/limits';
import { baseName } from '../../model/paths';
import { listSome, plural } from '../../model/text';
import { STANDARD_VENDOR } from '../../model/vendor';
import { mapWithWorkers } from '../../model/workers';
import { type ModuleSource, type Origin, type ScannedRoot, assembleSources } from '../../sources/module-source';
import { type Note, type Scan, mergeScans } from '../../sources/scan';
import type { DiskFile, Root } from '../input/find-files';
import { type Inputs, allRoots, shownPath } from '../input/inputs';
import { Failure, diagnosticLine, progress, say } from '../printing/terminal';
import { type WorkerHandle, startPool } from './worker-pool';

export interface Workspace {
  sources: ModuleSource[];
  workers: WorkerHandle[];
  /** Ends the threads, and starts as many new ones, which know no modules. */
  restart(): Promise<WorkerHandle[]>;
  passedOver: Note[];
  refused: Note[];
  /** Those of the refused files that the system did not let it read. */
  unreadable: Note[];
  /** A path as the user would write it. */
  shown(path: string): string;
}

export const TASK_BYTES = 2 * MEGABYTE;

export async function withWorkspace<Result>(
  inputs: Inputs,
  work: (workspace: Workspace) => Promise<Result>,
): Promise<Result> {
  const { own, collections, extra, standard } = inputs;
  const roots = allRoots(inputs);
  const weight = ({ path, size }: DiskFile): number => estimateUnpackedSize(path, size);
  const bytes = roots.flatMap(({ files }) => files).reduce((sum, file) => sum + weight(file), 0);
  let pool = startPool(bytes);
  try {
    const tasks = roots.flatMap((root) =>
      batches(root.files, 2 * TASK_BYTES, weight).map((files) => ({ root, files })),
    );
    const scans = await mapWithWorkers(
      pool.workers,
      tasks,
      (worker, { files }) => worker.scan(files),
      progress('Reading', 'Reading'),
    );
    const scanOf = (root: Root): Scan => mergeScans(scans.filter((_, at) => tasks[at].root === root));
    const scanned = (root: Root, origin: Origin): ScannedRoot => ({
      root: root.path,
      modules: scanOf(root).modules,
      origin,
    });
    const sources = assembleSources([
      ...own.map((root) => scanned(root, 'user')),
      ...collections.map((root) => scanned(root, 'collection')),
      ...extra.map((root) => scanned(root, 'shipped')),
      { ...scanned(standard, 'shipped'), vendor: STANDARD_VENDOR },
    ]);
    const { unpacked, refused } = mergeScans(scans);
    await Promise.all(pool.workers.map((worker) => worker.open(sources, unpacked)));
    return await work({
      sources,
      workers: pool.workers,
      async restart() {
        await pool.terminate();
        pool = startPool(bytes);
        return pool.workers;
      },
      passedOver: mergeScans(own.map(scanOf)).passedOver,
      refused: [...roots.flatMap((root) => root.unreadable), ...refused],
      unreadable: scans.flatMap((scan) => scan.unreadable),
      shown: (path) => shownPath(inputs, path),
    });
  } finally {
    await pool.terminate();
  }
}

export function refusal({ reason }: Note): Diagnostic {
  return { severity: 'error', code: 'file-refused', message: reason, line: 1, column: 1 };
}

/** Says which files were not read, and fails if the user's paths gave nothing at all. */
export function reportUnread({ own }: Inputs, { sources, passedOver, refused, shown }: Workspace): void {
  for (const note of refused) say(diagnosticLine(shown(note.path), refusal(note)));
  const named = passedOver.filter(({ path }) => own.some((root) => root.path === path));
  const others = passedOver.filter((note) => !named.includes(note));
  for (const { path, reason } of named) say(`${shown(path)}: ${reason}`);
  if (others.length > 0) {
    const names = listSome(others.map(({ path }) => baseName(path)));
    say(`Passed over ${plural(others.length, 'file that is no MIB', 'files that are no MIBs')}: ${names}`);
  }
  if (own.length > 0 && !sources.some(({ origin }) => origin === 'user')) {
    throw new Failure(`found no MIB in ${listSome(own.map(({ given }) => given))}`);
  }
}
