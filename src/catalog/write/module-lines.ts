/** A module's lines in the sorted tables of the index. */
import type { Module } from '../../model/module';
import { qualified } from '../../model/resolved-module';
import { RANK, type Target, encodeTarget, oidKey, referencesOf } from '../format';

export interface Lines {
  standardNames: string[];
  names: string[];
  oids: string[];
  references: string[];
}

export function emptyLines(): Lines {
  return { standardNames: [], names: [], oids: [], references: [] };
}

/** Returns the target's fields, as they stand in the lines. */
export function addItemLines(target: Target, lines: Lines): string {
  const { name, oid = '', rank } = target;
  const fields = encodeTarget(target);
  (rank < RANK.notStandard ? lines.standardNames : lines.names).push([name.toLowerCase(), fields, oid].join('\t'));
  if (oid) lines.oids.push([oidKey(oid), fields].join('\t'));
  return fields;
}

export function addReferences({ module, imports, objects }: Module, rev: string, lines: string[]): void {
  for (const imported of imports) lines.push(`${imported.module}\timports\t${module}\t${rev}\t`);
  const types = new Set<string>();
  for (const object of objects) {
    const type = object.syntax?.module && qualified({ name: object.syntax.type, module: object.syntax.module });
    if (type && types.size < types.add(type).size) lines.push(`${type}\tuses\t${module}\t${rev}\t${object.name}`);
    for (const [relation, subject] of referencesOf(object)) {
      if (!subject.module || subject.module === module) continue;
      const fields = `${relation}\t${module}\t${rev}\t${object.name}`;
      lines.push(`${qualified(subject)}\t${fields}`);
      if (relation === 'augments') lines.push(`${subject.module}+\t${fields}\t${subject.name}`);
    }
  }
}
