import type { Collection } from '../../compiler/collection';
import { resolveModule } from '../../compiler/resolve';
import type { Scope } from '../../compiler/scope';
import type { ModuleFile } from '../format';

/** What the catalog stores of a module, so that one download is enough to show it. */
export function moduleFile(scope: Scope, collection: Collection): ModuleFile {
  const used = new Set(scope.node.imports.flatMap((clause) => scope.importedScope(clause) ?? []));
  const resolved = resolveModule(scope, (other) => used.add(other));
  const revisions = [...used].flatMap(({ name, source }): [string, string][] => {
    const revision = collection.revisionOf(source);
    return revision && revision !== collection.revisions(name)[0] ? [[name, revision.key]] : [];
  });
  return { ...resolved, revisions };
}
