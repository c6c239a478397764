/** Shares an export out among the threads. */
import { mkdirSync } from 'node:fs';
import type { ModuleSet } from '../../compiler/module-set';
import type { Format } from '../../export/formats';
import { batches } from '../../model/arrays';
import { mapWithWorkers } from '../../model/workers';
import { clearProgress, progress } from '../printing/terminal';
import type { Exported } from '../threads/compile-worker';
import type { ExportChoice } from '../threads/export-choice';
import { TASK_BYTES, type Workspace } from '../threads/workspace';

interface ExportJob {
  names: string[];
  format: Format;
  /** The folder to write to. With none, the results carry the bytes. */
  out: string | undefined;
  choice: ExportChoice;
}

export async function exportAll(
  { workers }: Workspace,
  known: ModuleSet,
  { names, format, out, choice }: ExportJob,
): Promise<Exported[]> {
  if (out !== undefined) mkdirSync(out, { recursive: true });
  // Neighbours in a folder import the same modules, so each thread parses those once.
  const ordered = names.toSorted((a, b) => (known.candidates(a)[0].path < known.candidates(b)[0].path ? -1 : 1));
  const tasks = batches(ordered, TASK_BYTES, (name) => known.candidates(name)[0].size);
  const results = await mapWithWorkers(
    workers,
    tasks,
    (worker, task) => worker.export(task, format, out, choice),
    progress('Exporting'),
  );
  clearProgress();
  return results.flat();
}
