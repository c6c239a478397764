import { mkdirSync } from 'node:fs';
import { closest, distance } from 'fastest-levenshtein';
import { ModuleSet } from '../../compiler/module-set';
import { type Format, isAvailable } from '../../export/formats';
import { batches } from '../../model/arrays';
import { listSome, plural } from '../../model/text';
import { mapWithWorkers } from '../../model/workers';
import { holdCollections } from '../collections/store';
import { findInputs } from '../input/inputs';
import { waysToAddMibs } from '../printing/next-steps';
import { Failure, UsageError, clearProgress, diagnosticLine, progress, say } from '../printing/terminal';
import { TASK_BYTES, reportUnread, withWorkspace } from '../threads/workspace';

export interface ExportOptions {
  format: Format;
  all?: boolean;
  vendor?: string;
  rev?: string;
  out?: string;
  mibs?: string[];
  system?: boolean;
}

export async function exportModules(
  asked: string[],
  { format, all, vendor, rev, out, mibs = [], system }: ExportOptions,
): Promise<void> {
  if (Boolean(all) === asked.length > 0)
    throw new UsageError('name the modules to export, or give --all, but not both');
  if (all && (vendor ?? rev))
    throw new UsageError('--vendor and --rev choose among modules that you name, and do not go with --all');
  if (format === 'bundle' && out === undefined && process.stdout.isTTY)
    throw new UsageError('a bundle is a zip: give --out, or redirect the output');
  const inputs = findInputs({ paths: mibs, system, shipped: true, collections: holdCollections().collections });
  await withWorkspace(inputs, async (workspace) => {
    reportUnread(inputs, workspace);
    const known = new ModuleSet(workspace.sources);
    const names = withText(
      known,
      all
        ? allNames(known, mibs.length > 0)
        : [...new Set(asked)].map((name) => knownName(known, name, inputs.collections.length > 0)),
      format,
      all,
    );
    if (names.length > 1 && out === undefined)
      throw new UsageError(`${plural(names.length, 'module')} need a folder: give --out`);
    if (out !== undefined) mkdirSync(out, { recursive: true });

    // Neighbours in a folder import the same modules, so each thread parses those once.
    const ordered = names.toSorted((a, b) => (known.candidates(a)[0].path < known.candidates(b)[0].path ? -1 : 1));
    const tasks = batches(ordered, TASK_BYTES, (name) => known.candidates(name)[0].size);
    const results = await mapWithWorkers(
      workspace.workers,
      tasks,
      (worker, task) => worker.export(task, format, out, { vendor, rev, all: all && out !== undefined }),
      progress('Exporting'),
    );
    clearProgress();
    for (const { name, files, others } of results.flat()) {
      if (files.length === 0) throw new Failure(`no such ${name} is at hand. Choose one with: ${others.join('; ')}`);
      if (others.length > 0)
        say(`This ${name} is that of ${files[0].vendor}. For another module of that name, add: ${others.join('; ')}`);
      for (const { path, diagnostics, bytes } of files) {
        say(diagnostics.map((diagnostic) => diagnosticLine(workspace.shown(path), diagnostic)).join('\n'));
        if (bytes) process.stdout.write(bytes);
      }
    }
    const listed = all
      ? []
      : names.filter((name) => known.candidates(name)[0].oidList && known.candidates(name)[0].origin === 'shipped');
    if (listed.length > 0)
      say(
        `${listSome(listed)}: only an OID list is at hand. For the descriptions, run "mib-atlas fetch ${listed.join(' ')}", and add --mibs mibs.`,
      );
    if (out !== undefined)
      say(`Wrote ${plural(results.flat().flatMap(({ files }) => files).length, 'file')} to ${out}`);
  });
}

function allNames(known: ModuleSet, onlyOwn: boolean): string[] {
  return onlyOwn
    ? [...new Set(known.sources.filter(({ origin }) => origin === 'user').map(({ name }) => name))]
    : known.names();
}

function knownName(known: ModuleSet, name: string, hasCollection: boolean): string {
  const found = known.candidates(name).at(0);
  if (found) return found.name;
  const nearest = closest(name.toUpperCase(), known.names());
  const hint =
    distance(name.toUpperCase(), nearest) <= Math.max(2, name.length / 3)
      ? `Did you mean ${nearest}?`
      : `Add its file ${waysToAddMibs(hasCollection)}.`;
  throw new Failure(`there is no module ${name}. ${hint}`);
}

/** Leaves out OID lists where the format needs MIB text, unless one was asked for by name. */
function withText(known: ModuleSet, names: string[], format: Format, all: boolean | undefined): string[] {
  const lacking = names.filter(
    (name) => !isAvailable(format, { oidList: known.candidates(name)[0].oidList || undefined }),
  );
  if (lacking.length === 0) return names;
  const message = `${listSome(lacking)}: only an OID list is at hand, and the ${format} format needs the MIB text`;
  if (!all) throw new Failure(`${message}. Get it with "mib-atlas fetch ${lacking[0]}", and add it with --mibs.`);
  say(`Left out ${message}`);
  return names.filter((name) => !lacking.includes(name));
}
