/** A module's lines in the sorted tables of the index. */
import type { Module } from '../../model/module';
import { qualified } from '../../model/resolved-module';
import { RANK, type Relation, type Target, referencesOf } from '../format';
import { CODECS, targetLines } from '../rows';

export interface Lines {
  standardNames: string[];
  names: string[];
  oids: string[];
  references: string[];
}

export function emptyLines(): Lines {
  return { standardNames: [], names: [], oids: [], references: [] };
}

/** Returns the target's line for its page. */
export function addItemLines(target: Target, lines: Lines): string {
  const { inNames, inOids, inPage } = targetLines(target);
  const names = target.rank < RANK.notStandard ? lines.standardNames : lines.names;
  names.push(inNames);
  if (inOids) lines.oids.push(inOids);
  return inPage;
}

export function addReferences({ module, imports, objects }: Module, rev: string | undefined, lines: string[]): void {
  const add = (key: string, relation: Relation, name: string, subject?: string): void => {
    lines.push(CODECS.references.encode({ key, referrer: { relation, module, rev, name, subject } }));
  };
  for (const imported of imports) add(imported.module, 'imports', '');
  const listedTypes = new Set<string>();
  for (const object of objects) {
    const type = object.syntax?.module && qualified({ name: object.syntax.type, module: object.syntax.module });
    if (type && !listedTypes.has(type)) {
      listedTypes.add(type);
      add(type, 'uses', object.name);
    }
    for (const [relation, subject] of referencesOf(object)) {
      if (!subject.module || subject.module === module) continue;
      add(qualified(subject), relation, object.name);
      if (relation === 'augments') add(`${subject.module}+`, relation, object.name, subject.name);
    }
  }
}
