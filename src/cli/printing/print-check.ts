/** What `check` has found, as text and as JSON. */
import { batches } from '../../model/arrays';
import { adviceFor } from '../../model/diagnostic';
import { listSome, plural } from '../../model/text';
import { type CheckSummary, missingModules } from '../threads/check-all';
import type { Finding, ModuleReport } from '../threads/check-report';
import { type Workspace, refusal } from '../threads/workspace';
import { print, say } from './terminal';

/** Findings are written in pieces of about this many characters, which is quicker than a module at a time. */
const WRITE_SIZE = 1 << 16;

export function checkJson(
  summary: CheckSummary,
  reports: ModuleReport[],
  { passedOver, refused, shown }: Workspace,
): object {
  const refusals = refused.map((note): Finding => ({
    file: shown(note.path),
    ...refusal(note),
    advice: adviceFor('file-refused'),
  }));
  return {
    ...summary,
    missing: missingModules(reports),
    passedOver: passedOver.map(({ path, reason }) => ({ file: shown(path), reason })),
    diagnostics: [...refusals, ...reports.flatMap(({ findings }) => findings)],
  };
}

export function printFindings(reports: ModuleReport[]): void {
  for (const batch of batches(reports, WRITE_SIZE, ({ text }) => text.length))
    say(batch.map(({ text }) => text).join(''));
}

export function printSummary(summary: CheckSummary, reports: ModuleReport[]): void {
  const counts = `${plural(summary.errors, 'error')}, ${plural(summary.warnings, 'warning')}`;
  print(`Checked ${plural(summary.modules, 'module')} with ${plural(summary.objects, 'object')}: ${counts}.`);
  const missing = missingModules(reports);
  if (missing.length > 0) {
    const lines = missing.map(({ module, importedBy }) => `  ${module}, imported by ${listSome(importedBy)}`);
    print(`${plural(missing.length, 'module is', 'modules are')} missing:\n${lines.join('\n')}`);
  }
}
