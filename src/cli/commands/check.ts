import { findInputs } from '../input/inputs';
import { checkJson, printFindings, printSummary } from '../printing/print-check';
import { printJson } from '../printing/terminal';
import { checkAll, summarize } from '../threads/check-all';
import { reportUnread, withWorkspace } from '../threads/workspace';

export interface CheckOptions {
  json?: boolean;
  strict?: boolean;
  system?: boolean;
  mibs?: string[];
}

export async function check(paths: string[], { json = false, strict, system, mibs }: CheckOptions): Promise<void> {
  const inputs = findInputs({ paths, system, imports: mibs });
  await withWorkspace(inputs, async (workspace) => {
    const reports = await checkAll(workspace, json);
    const summary = summarize(reports, workspace);
    const namedNoMib = workspace.passedOver.some(({ path }) => inputs.own.some((root) => root.path === path));
    if (summary.errors > 0 || namedNoMib || (strict && summary.warnings > 0)) process.exitCode = 1;

    if (json) printJson(checkJson(summary, reports, workspace));
    printFindings(reports);
    reportUnread(inputs, workspace);
    if (!json) printSummary(summary, reports);
  });
}
