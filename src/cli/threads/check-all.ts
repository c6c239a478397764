/** Checks all the user's modules on the threads, and sums up the reports. */
import { batches, getOrAdd } from '../../model/arrays';
import { compareText } from '../../model/text';
import { mapWithWorkers } from '../../model/workers';
import { progress } from '../printing/terminal';
import type { ModuleReport } from './check-report';
import { TASK_BYTES, type Workspace } from './workspace';

export interface CheckSummary {
  modules: number;
  objects: number;
  errors: number;
  warnings: number;
}

export interface MissingModule {
  module: string;
  importedBy: string[];
}

/** A report on each of the user's modules, in the order of their files. */
export async function checkAll({ sources, workers, shown }: Workspace, json: boolean): Promise<ModuleReport[]> {
  const own = [...sources.keys()].filter((at) => sources[at].origin === 'user');
  const tasks = batches(own, TASK_BYTES, (at) => sources[at].size);
  const reports = await mapWithWorkers(
    workers,
    tasks,
    (worker, task) =>
      worker.check(
        task.map((at) => [at, shown(sources[at].path)]),
        json,
      ),
    progress('Checking'),
  );
  return reports.flat();
}

/** Each missing module, with those that import it. The most wanted comes first. */
export function missingModules(reports: ModuleReport[]): MissingModule[] {
  const importers = new Map<string, Set<string>>();
  for (const report of reports)
    for (const name of report.missing) getOrAdd(importers, name, () => new Set()).add(report.module);
  return [...importers]
    .map(([module, names]) => ({ module, importedBy: [...names].toSorted() }))
    .toSorted((a, b) => b.importedBy.length - a.importedBy.length || compareText(a.module, b.module));
}

/** Each refused file counts as an error. */
export function summarize(reports: ModuleReport[], { refused }: Workspace): CheckSummary {
  const total = (count: (report: ModuleReport) => number): number =>
    reports.reduce((sum, report) => sum + count(report), 0);
  return {
    modules: reports.length,
    objects: total(({ objects }) => objects),
    errors: total(({ errors }) => errors) + refused.length,
    warnings: total(({ warnings }) => warnings),
  };
}
