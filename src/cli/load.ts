import type { Compilation } from '../compiler/compile';
import { batches } from '../model/collections';
import { spread } from '../model/spread';
import { type Sources, findInputs, withWorkspace } from './workspace';

export type LoadOptions = Pick<Sources, 'imports' | 'system'>;

/** Compiles the MIBs in files, folders and archives, with the standard modules at hand as imports. */
export async function loadMibs(paths: readonly string[], options: LoadOptions = {}): Promise<Compilation> {
  return withWorkspace(findInputs({ ...options, paths }), async ({ units, hands, passedOver, refused }) => {
    const names = [...new Set(units.filter(({ origin }) => origin === 'user').map(({ name }) => name))].toSorted();
    const tasks = batches(names, 32, () => 1);
    const modules = await spread(hands, tasks, (hand, task) => hand.compile(task));
    return { modules: modules.flat(), passedOver, refused };
  });
}
