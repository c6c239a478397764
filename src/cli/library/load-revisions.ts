/** Reads the two revisions of a module that `diff` compares. */
import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { uniqueBy } from '../../model/arrays';
import type { Module } from '../../model/module';
import { withoutExtension } from '../../model/paths';
import { listSome } from '../../model/text';
import { Failure } from '../printing/terminal';
import { loadMibs } from './load';

/** The one module at each path or, where a path has several, the one that both have. */
export async function loadRevisions(
  oldPath: string,
  newPath: string,
  mibs: string[],
): Promise<{ from: Module; to: Module }> {
  const older = await load(oldPath, mibs);
  const newer = await load(newPath, mibs);
  const shared = older.filter(({ module }) => newer.some((other) => other.module === module));
  const single = older.length === 1 && newer.length === 1;
  if (!single && shared.length !== 1) {
    const names = shared.length === 0 ? 'no module' : listSome(shared.map(({ module }) => module));
    throw new Failure(`${oldPath} and ${newPath} have ${names} in common: give two files of one module`);
  }
  const from = single ? older[0] : shared[0];
  const to = newer.find(({ module }) => module === from.module) ?? newer[0];
  return { from, to };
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
