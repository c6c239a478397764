import { diffModules } from '../../diff/diff';
import type { Module } from '../../model/module';
import { labelOf } from '../input/walk-file';
import { holdsMib, isWalk } from '../input/walk-or-mib';
import { loadRevisions } from '../library/load-revisions';
import { describeDiff } from '../printing/print-diff';
import { Failure, UsageError, diagnosticLine, print, printJson, say } from '../printing/terminal';
import type { DiffOptions } from './diff-walks';

export async function diff(oldPath: string, newPath: string, options: DiffOptions): Promise<void> {
  if (oldPath === '-' && newPath === '-') throw new UsageError('standard input can be read only once');
  const [isOldWalk, isNewWalk] = [await isWalk(oldPath), await isWalk(newPath)];
  if (!isOldWalk && !isNewWalk) return diffRevisions(oldPath, newPath, options);
  const [walk, other] = isOldWalk ? [oldPath, newPath] : [newPath, oldPath];
  if (isOldWalk !== isNewWalk && (await holdsMib(other)))
    throw new Failure(`${labelOf(walk)} is a walk and ${other} is a MIB: give two walks, or two revisions of a module`);
  return (await import('./diff-walks')).diffWalks(oldPath, newPath, options);
}

async function diffRevisions(oldPath: string, newPath: string, { json, mibs = [] }: DiffOptions): Promise<void> {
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
