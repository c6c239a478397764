import { batches, getOrAdd } from '../../model/arrays';
import { adviceFor } from '../../model/diagnostic';
import { compareText, listSome, plural } from '../../model/text';
import { mapWithWorkers } from '../../model/workers';
import { findInputs } from '../input/inputs';
import { print, printJson, progress, say } from '../printing/terminal';
import type { Finding, ModuleReport } from '../threads/check-report';
import { TASK_BYTES, type Workspace, refusal, reportUnread, withWorkspace } from '../threads/workspace';

export interface CheckOptions {
  json?: boolean;
  strict?: boolean;
  system?: boolean;
  mibs?: string[];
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
export function missingModules(reports: ModuleReport[]): { module: string; importedBy: string[] }[] {
  const importers = new Map<string, Set<string>>();
  for (const report of reports)
    for (const name of report.missing) getOrAdd(importers, name, () => new Set()).add(report.module);
  return [...importers]
    .map(([module, names]) => ({ module, importedBy: [...names].toSorted() }))
    .toSorted((a, b) => b.importedBy.length - a.importedBy.length || compareText(a.module, b.module));
}

export async function check(paths: string[], { json = false, strict, system, mibs }: CheckOptions): Promise<void> {
  const inputs = findInputs({ paths, system, imports: mibs });
  await withWorkspace(inputs, async (workspace) => {
    const { passedOver, refused, shown } = workspace;
    const reports = await checkAll(workspace, json);
    const total = (count: (report: ModuleReport) => number): number =>
      reports.reduce((sum, report) => sum + count(report), 0);
    const summary = {
      modules: reports.length,
      objects: total(({ objects }) => objects),
      errors: total(({ errors }) => errors) + refused.length,
      warnings: total(({ warnings }) => warnings),
    };
    const missing = missingModules(reports);
    const namedNoMib = passedOver.some(({ path }) => inputs.own.some((root) => root.path === path));
    if (summary.errors > 0 || namedNoMib || (strict && summary.warnings > 0)) process.exitCode = 1;

    if (json) {
      const refusals = refused.map((note): Finding => ({
        file: shown(note.path),
        ...refusal(note),
        advice: adviceFor('file-refused'),
      }));
      printJson({
        ...summary,
        missing,
        passedOver: passedOver.map(({ path, reason }) => ({ file: shown(path), reason })),
        diagnostics: [...refusals, ...reports.flatMap(({ findings }) => findings)],
      });
    }
    for (const run of batches(reports, 1 << 16, ({ text }) => text.length)) say(run.map(({ text }) => text).join(''));
    reportUnread(inputs, workspace);
    if (json) return;
    const counts = `${plural(summary.errors, 'error')}, ${plural(summary.warnings, 'warning')}`;
    print(`Checked ${plural(summary.modules, 'module')} with ${plural(summary.objects, 'object')}: ${counts}.`);
    if (missing.length > 0) {
      const lines = missing.map(({ module, importedBy }) => `  ${module}, imported by ${listSome(importedBy)}`);
      print(`${plural(missing.length, 'module is', 'modules are')} missing:\n${lines.join('\n')}`);
    }
  });
}
