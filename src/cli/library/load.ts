import type { Compilation } from '../../compiler/compile';
import { batches } from '../../model/arrays';
import { ResolvedModule } from '../../model/resolved-module';
import { mapWithWorkers } from '../../model/workers';
import { type InputOptions, findInputs } from '../input/inputs';
import { withWorkspace } from '../threads/workspace';

export type LoadOptions = Pick<InputOptions, 'imports' | 'system'>;

/** Compiles the MIBs in files, folders and archives, with the standard modules at hand as imports. */
export async function loadMibs(paths: readonly string[], options: LoadOptions = {}): Promise<Compilation> {
  return withWorkspace(findInputs({ ...options, paths }), async ({ sources, workers, passedOver, refused }) => {
    const names = [...new Set(sources.filter(({ origin }) => origin === 'user').map(({ name }) => name))].toSorted();
    const tasks = batches(names, 32, () => 1);
    const modules = await mapWithWorkers(workers, tasks, (worker, task) => worker.compile(task));
    return { modules: modules.flat().map((data) => new ResolvedModule(data).module), passedOver, refused };
  });
}
