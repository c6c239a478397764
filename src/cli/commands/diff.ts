import { diffModules } from '../../diff/diff';
import type { Module } from '../../model/module';
import { loadRevisions } from '../library/load-revisions';
import { describeDiff } from '../printing/print-diff';
import { diagnosticLine, print, printJson, say } from '../printing/terminal';

export interface DiffOptions {
  json?: boolean;
  mibs?: string[];
}

export async function diff(oldPath: string, newPath: string, { json, mibs = [] }: DiffOptions): Promise<void> {
  const { from, to } = await loadRevisions(oldPath, newPath, mibs);
  warnOfGaps(oldPath, from);
  warnOfGaps(newPath, to);
  const changes = diffModules(from, to);
  if (json) printJson(changes);
  else print(describeDiff(from, to, changes));
}

/** Prints the faults that may have left something out of the comparison. */
function warnOfGaps(path: string, { diagnostics }: Module): void {
  for (const each of diagnostics)
    if (each.severity === 'error' || each.code === 'missing-module') say(diagnosticLine(path, each));
}
