/** A compiled module together with what it uses from other modules. */
import type { MibObject, Reference, Syntax } from '../model/module';
import { type ModuleWithContext, qualified } from '../model/resolved-module';
import { isInteger } from '../model/syntax';
import { firstSentence } from '../model/text';
import { nameOf, referredObject } from './duplicate-names';
import { emitModule, emitObject, emitType } from './emit';
import { STANDARD_MODULES } from './lookup';
import { oidOf } from './oids';
import type { Definition, Scope } from './scope';
import { indexOf } from './tables';
import { syntaxOf, typeChain } from './types';

const TYPE_TEXT = 600;

/** `onUse` is told of each other module that an object or a type is taken from. */
export function resolveModule(scope: Scope, onUse?: (other: Scope) => void): ModuleWithContext {
  const module = emitModule(scope);
  const foreign = foreignObjects(scope);
  const types = foreignTypes(scope, [...scope.objects, ...scope.types, ...foreign]);
  for (const used of [...foreign, ...types]) onUse?.(used.scope);
  return {
    module,
    ancestors: ancestorsOf(scope),
    objects: [...foreign].map((object): [string, MibObject] => [keyOf(object), brief(emitObject(object))]),
    types: [...types].flatMap((type): [string, Syntax][] => {
      const syntax = syntaxOf(type);
      return syntax ? [[keyOf(type), { type: syntax.type, module: syntax.module, base: syntax.base }]] : [];
    }),
    typeDescriptions: [...types].flatMap((type): [string, string][] => {
      const description = mayStateScale(type) && emitType(type)?.description;
      return description ? [[keyOf(type), description.slice(0, TYPE_TEXT)]] : [];
    }),
  };
}

/** A textual convention for a number. The core modules' own, such as Gauge32, state no scale. */
function mayStateScale(type: Definition): boolean {
  const syntax = syntaxOf(type);
  return isInteger(syntax?.base) && !syntax?.values && !STANDARD_MODULES.includes(type.scope.name);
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
    for (const part of parts?.parts ?? []) add(parts && referredObject(parts.scope, part, parts.row));
    for (const member of objects ?? []) add(referredObject(scope, member));
    if (augments) add(referredObject(scope, augments));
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
  // An OID that is written as numbers from the root has no parent definition, yet these nodes lie above it.
  scope.resolver.fallbackScope('SNMPv2-SMI')?.objects.forEach(add);
  return [...ancestors];
}
