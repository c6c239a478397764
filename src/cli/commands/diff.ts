import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Changes, type ModuleDiff, countBreaking, diffModules } from '../../diff/diff';
import { type Piece, piecesOf } from '../../diff/wording';
import { uniqueBy } from '../../model/arrays';
import type { Module } from '../../model/module';
import { withoutExtension } from '../../model/paths';
import { listSome, plural } from '../../model/text';
import { loadMibs } from '../library/load';
import { Failure, diagnosticLine, print, printJson, say } from '../printing/terminal';

export interface DiffOptions {
  json?: boolean;
  mibs?: string[];
}

export async function diff(oldPath: string, newPath: string, { json, mibs = [] }: DiffOptions): Promise<void> {
  const [older, newer] = [await load(oldPath, mibs), await load(newPath, mibs)];
  const shared = older.filter(({ module }) => newer.some((other) => other.module === module));
  const single = older.length === 1 && newer.length === 1;
  if (!single && shared.length !== 1) {
    const names = shared.length === 0 ? 'no module' : listSome(shared.map(({ module }) => module));
    throw new Failure(`${oldPath} and ${newPath} have ${names} in common: give two files of one module`);
  }
  const from = single ? older[0] : shared[0];
  const to = newer.find(({ module }) => module === from.module) ?? newer[0];
  for (const [path, { diagnostics }] of [
    [oldPath, from],
    [newPath, to],
  ] as const) {
    for (const each of diagnostics)
      if (each.severity === 'error' || each.code === 'missing-module') say(diagnosticLine(path, each));
  }
  const changes = diffModules(from, to);
  if (json) printJson(changes);
  else print(describe(from, to, changes));
}

/** The newest of each module at a path. A file's imports are looked for beside it first, under their own names. */
async function load(path: string, mibs: string[]): Promise<Module[]> {
  const beside = new Set<string>();
  for (;;) {
    const known = beside.size;
    const { modules, passedOver, refused } = await loadMibs([path], { imports: [...beside, ...mibs] });
    if (modules.length === 0)
      throw new Failure(`${path}: ${[...refused, ...passedOver].at(0)?.reason ?? 'it holds no MIB'}`);
    const all = beside.size > 0 ? [...modules, ...(await loadMibs([...beside])).modules] : modules;
    const wanted = new Set(all.flatMap(({ imports }) => imports.map(({ module }) => module)));
    const siblings = statSync(path).isFile() ? readdirSync(dirname(path), { withFileTypes: true }) : [];
    for (const entry of siblings)
      if (entry.isFile() && wanted.has(withoutExtension(entry.name))) beside.add(join(dirname(path), entry.name));
    if (beside.size === known) return uniqueBy(modules, ({ module }) => module);
  }
}

function describe(from: Module, to: Module, changes: ModuleDiff): string {
  const revision = ({ module, lastUpdated }: Module): string => `${module} ${lastUpdated?.slice(0, 10) ?? '(undated)'}`;
  return [
    `${revision(from)} → ${revision(to)}`,
    ...section('Objects', changes.objects),
    ...section('Types', changes.types),
    '',
    `${plural(countBreaking(changes), 'change')} can break a poller.`,
  ].join('\n');
}

function section(title: string, { added, removed, removedBreaking, changed }: Changes): string[] {
  const breaks = new Set(removedBreaking);
  const mark = (breaking: boolean): string => (breaking ? '  BREAKING' : '');
  const marked = ({ text, change }: Piece): string =>
    change === 'added' ? `{+${text}+}` : change === 'removed' ? `[-${text}-]` : text;
  return [
    '',
    `${title}: ${added.length} added, ${removed.length} removed, ${changed.length} changed`,
    ...removed.map((name) => `- ${name}${mark(breaks.has(name))}`),
    ...changed.flatMap(({ name, breaking, fields }) => [
      `~ ${name}${mark(breaking)}`,
      ...fields.map((field) => `    ${field.field}: ${piecesOf(field).map(marked).join(' ')}`),
    ]),
    ...added.map((name) => `+ ${name}`),
  ];
}
