/** A compiled module, with what its pages need of other modules, so that one download shows it. */
import { nameOf, referredObject } from '../../compiler/duplicate-names';
import { emitModule, emitObject } from '../../compiler/emit';
import { oidOf } from '../../compiler/oids';
import type { Definition, Scope } from '../../compiler/scope';
import { indexOf } from '../../compiler/tables';
import { syntaxOf, typeChain } from '../../compiler/types';
import type { MibObject, Reference, Syntax } from '../../model/module';
import { firstSentence } from '../../model/text';
import { type ModuleFile, qualified } from '../format';

export function moduleFile(scope: Scope): ModuleFile {
  const module = emitModule(scope);
  const foreign = foreignObjects(scope);
  const types = foreignTypes(scope, [...scope.objects, ...scope.types, ...foreign]);
  const used = [
    ...scope.node.imports.flatMap((clause) => scope.importedScope(clause) ?? []),
    ...[...foreign, ...types].map((each) => each.scope),
  ];
  return {
    module,
    ancestors: ancestorsOf(scope),
    objects: [...foreign].map((object): [string, MibObject] => [keyOf(object), brief(emitObject(object))]),
    types: [...types].flatMap((type): [string, Syntax][] => {
      const syntax = syntaxOf(type);
      return syntax ? [[keyOf(type), { type: syntax.type, module: syntax.module, base: syntax.base }]] : [];
    }),
    revisions: [...new Set(used)].flatMap(({ name, source, collection }): [string, string][] => {
      const revision = collection.revisionOf(source);
      return revision && revision !== collection.revisions(name)[0] ? [[name, revision.key]] : [];
    }),
  };
}

function referenceTo(definition: Definition): Reference {
  return { name: nameOf(definition) ?? definition.node.name, module: definition.scope.name };
}

function keyOf(definition: Definition): string {
  return qualified(referenceTo(definition));
}

function brief(object: MibObject): MibObject {
  return { ...object, reference: undefined, description: firstSentence(object.description) || undefined };
}

function foreignObjects(scope: Scope): Set<Definition> {
  const found = new Set<Definition>();
  const add = (object: Definition | undefined): void => {
    if (object && object.scope !== scope) found.add(object);
  };
  for (const object of scope.objects) {
    const { augments, index, objects } = object.node;
    const parts = index || augments ? indexOf(object) : undefined;
    for (const { name } of parts?.parts ?? []) add(parts && referredObject(parts.scope, name, parts.row));
    for (const { name } of objects ?? []) add(referredObject(scope, name));
    if (augments) add(referredObject(scope, augments.name));
  }
  return found;
}

function foreignTypes(scope: Scope, users: Definition[]): Set<Definition> {
  const found = new Set<Definition>();
  for (const { node, scope: owner } of users) {
    if (!node.syntax || node.syntax.builtIn) continue;
    for (const step of typeChain(owner, node.syntax).steps) if (step.scope !== scope) found.add(step);
  }
  return found;
}

function ancestorsOf(scope: Scope): [string, Reference][] {
  const ancestors = new Map<string, Reference>();
  const add = (object: Definition): boolean => {
    const oid = oidOf(object);
    if (oid === undefined || ancestors.has(oid)) return false;
    ancestors.set(oid, referenceTo(object));
    return true;
  };
  for (const object of scope.objects) {
    for (let above = object.parent; above && above.scope !== scope && add(above);) above = above.parent;
  }
  // Numbers written out from the root pass these without naming them.
  scope.collection.fallbackScope('SNMPv2-SMI')?.objects.forEach(add);
  return [...ancestors];
}
