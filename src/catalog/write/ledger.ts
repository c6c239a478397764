/** What a catalog was made from, kept beside it so that after a change only the modules concerned are compiled again. */
import { COMMON_TYPE_MODULES, STANDARD_MODULES } from '../../compiler/lookup';
import { getOrAdd, groupBy } from '../../model/arrays';
import { type ModuleSource, compareSources } from '../../sources/module-source';
import type { ListedModule } from './directories';

export interface Ledger {
  release: string;
  /** For each module name in lower case: its files, and the state that they were in. */
  signatures: [name: string, signature: string][];
  modules: ListedModule[];
  /** How many ordinals and blocks of postings have been given out. None is used twice. */
  ordinals: number;
  blocks: number;
  /** How often it has been patched since it was written whole. */
  patches: number;
}

/** Any module may use a name from these without importing it. */
const ALWAYS_CONSULTED = [...STANDARD_MODULES, ...COMMON_TYPE_MODULES].map((name) => name.toLowerCase());
/** Beyond this share of the source, writing it all is as quick. */
const MOST_CHANGED = 0.25;
/** Each patch leaves a little behind that is no longer used. */
const MOST_PATCHES = 40;

/** `stampOf` must give another text whenever a source's file has changed. */
export function signaturesOf(
  sources: readonly ModuleSource[],
  stampOf: (source: ModuleSource) => string,
): Ledger['signatures'] {
  const byName = groupBy(sources.toSorted(compareSources), ({ name }) => name.toLowerCase());
  return [...byName].map(([name, same]) => [
    name,
    JSON.stringify(
      same.map((source) => [
        source.name,
        source.path,
        source.position,
        source.vendor,
        source.origin,
        source.loose,
        stampOf(source),
      ]),
    ),
  ]);
}

/**
 * The names, in lower case, whose files have changed, and those of all modules that look into them, however
 * indirectly. Undefined where the catalog should be written whole.
 */
export function staleNames(
  ledger: Ledger,
  signatures: Ledger['signatures'],
  sources: readonly ModuleSource[],
): Set<string> | undefined {
  const before = new Map(ledger.signatures);
  const now = new Map(signatures);
  const stale = new Set([...before.keys(), ...now.keys()].filter((name) => before.get(name) !== now.get(name)));
  const users = new Map<string, string[]>();
  for (const { entry, consulted } of ledger.modules)
    for (const name of consulted) getOrAdd(users, name.toLowerCase(), () => []).push(entry.name.toLowerCase());
  // A Set's loop also visits what is added during it.
  for (const name of stale) for (const user of users.get(name) ?? []) stale.add(user);

  const sizeOf = (some: readonly ModuleSource[]): number => some.reduce((sum, { size }) => sum + size, 0);
  const isLittle = (all: readonly ModuleSource[]): boolean =>
    sizeOf(all.filter(({ name }) => stale.has(name.toLowerCase()))) <= MOST_CHANGED * sizeOf(all);
  const isWorthIt =
    ledger.patches < MOST_PATCHES && isLittle(sources) && isLittle(ledger.modules.map(({ source }) => source));
  return isWorthIt && !ALWAYS_CONSULTED.some((name) => stale.has(name)) ? stale : undefined;
}
