import { getOrAdd, groupBy } from '../model/collections';
import { MEGABYTE } from '../model/limits';
import { folderOf } from '../model/paths';
import { STANDARD_VENDOR, isStandardVendor } from '../model/vendor';
import type { ImportNode } from '../smi/ast';
import { parseModules } from '../smi/parser';
import { SourceText } from '../smi/source-text';
import { FACTS } from './facts';
import { parseFile } from './inventory';
import { type ModuleRevision, compareRevisions, distinctRevisions } from './revisions';
import { Scope } from './scope';
import { type Unit, compareUnits } from './units';

/** How much source may stay parsed between two modules. A syntax tree is a few times as large. */
const CACHE_BYTES = 32 * MEGABYTE;

/**
 * All the modules at hand, each parsed when first needed. Compiling one reads only what it imports,
 * so any number of threads can share the work with a collection each, in bounded memory.
 */
export class Collection {
  private readonly byName: Map<string, Unit[]>;
  private readonly byPath: Map<string, Unit[]>;
  private readonly spellings = new Map<string, string>();
  private readonly scopes = new Map<Unit, Scope>();
  private readonly facts = new Map<string, Scope>();
  private readonly revisionLists = new Map<string, ModuleRevision[]>();
  private cachedBytes = 0;
  /** The module being visited, until another one turns out to need it. */
  private passing: Unit | undefined;

  constructor(
    readonly units: readonly Unit[],
    /** What it returns need only stay valid until it is called again. */
    private readonly read: (path: string) => Uint8Array = () => new Uint8Array(),
  ) {
    const sorted = units.toSorted(compareUnits);
    this.byPath = groupBy(sorted, (unit) => unit.path);
    this.byName = groupBy(sorted, (unit) => unit.name);
    for (const [name, same] of this.byName) {
      // MIB text replaces an OID list.
      if (same.length > 1 && same.some((unit) => !unit.oidList)) {
        this.byName.set(
          name,
          same.filter((unit) => !unit.oidList),
        );
      }
      if (!this.spellings.has(name.toLowerCase())) this.spellings.set(name.toLowerCase(), name);
    }
  }

  /** The original bytes of a module's file. */
  source(unit: Unit): Uint8Array {
    return this.read(unit.path).slice();
  }

  names(): string[] {
    return [...this.byName.keys()].toSorted();
  }

  /** The files' modules of this name; failing that, of this name in another letter case. */
  candidates(name: string): readonly Unit[] {
    return this.byName.get(name) ?? this.byName.get(this.spellings.get(name.toLowerCase()) ?? '') ?? [];
  }

  /** Each distinct revision, the default first. */
  revisions(name: string): ModuleRevision[] {
    return getOrAdd(this.revisionLists, name, () =>
      distinctRevisions(this.candidates(name).map((unit) => this.scope(unit))),
    );
  }

  /** The revision that stands for a file's module, unless that is the only one of its name. */
  revisionOf(unit: Unit): ModuleRevision | undefined {
    if (this.candidates(unit.name).length < 2) return undefined;
    return this.revisions(unit.name).find(({ copies }) => copies.includes(unit));
  }

  /** The revisions among the user's files alone. */
  ownRevisions(name: string): ModuleRevision[] {
    const own = this.candidates(name).filter(({ origin }) => origin === 'user');
    return distinctRevisions(own.map((unit) => this.scope(unit)));
  }

  /** The newest revision, of the user's if there is one. */
  newest(name: string): Unit | undefined {
    const candidates = this.candidates(name);
    const own = candidates.filter(({ origin }) => origin === 'user');
    const choice = own.length > 0 ? own : candidates;
    if (choice.length <= 1) return choice.at(0);
    return choice.map((unit) => this.scope(unit)).toSorted(compareRevisions)[0].unit;
  }

  /** Works on one module, and afterwards lets go of what is unlikely to be needed again. */
  visit<Result>(unit: Unit, work: (scope: Scope) => Result): Result {
    if (this.cachedBytes > CACHE_BYTES) {
      this.scopes.clear();
      this.cachedBytes = 0;
    }
    const known = this.scopes.has(unit);
    const scope = this.scope(unit);
    this.passing = known || this.byPath.get(unit.path)?.length !== 1 ? undefined : unit;
    const result = work(scope);
    if (this.passing && this.scopes.delete(unit)) this.cachedBytes -= unit.size;
    return result;
  }

  scope(unit: Unit): Scope {
    if (unit === this.passing) this.passing = undefined;
    return this.scopes.get(unit) ?? this.load(unit);
  }

  private load(unit: Unit): Scope {
    const source = new SourceText(this.read(unit.path));
    const siblings = this.byPath.get(unit.path) ?? [];
    const nodes = parseFile(unit.path, source, siblings.length === 1 && unit.position === 0 ? 1 : undefined);
    for (const sibling of siblings) {
      const node = nodes.at(sibling.position);
      if (node?.name === sibling.name) this.scopes.set(sibling, new Scope(node, source, sibling, this));
    }
    // A file of many modules is parsed once for them all, however large it is.
    if (nodes.length === 1) this.cachedBytes += unit.size;
    const scope = this.scopes.get(unit);
    if (!scope) throw new Error(`${unit.path} changed while it was being read`);
    return scope;
  }

  /** The nearest module of the name; of equally near ones, that with the most of the symbols. */
  importFor(importer: Unit | undefined, { name, symbols }: Omit<ImportNode, 'offset'>): Scope | undefined {
    const candidates = this.candidates(name);
    if (candidates.length <= 1) return candidates.length === 1 ? this.scope(candidates[0]) : undefined;
    const nearness = candidates.map((unit) => (importer ? nearnessOf(importer, unit) : 0));
    const nearest = nearness.reduce((a, b) => Math.max(a, b));
    const has = (scope: Scope): number => symbols.filter((symbol) => scope.defines(symbol.name)).length;
    const standard = (scope: Scope): number => Number(isStandardVendor(scope.unit.vendor));
    return candidates
      .filter((_, at) => nearness[at] === nearest)
      .map((unit) => this.scope(unit))
      .reduce((a, b) => ((has(b) - has(a) || standard(b) - standard(a) || compareRevisions(a, b)) > 0 ? b : a));
  }

  /** What is known of a standard module without its text. */
  factsOf(name: string): Scope | undefined {
    const text = FACTS.get(name);
    if (text === undefined) return undefined;
    return getOrAdd(this.facts, name, () => {
      const source = new SourceText(`${name} DEFINITIONS ::= BEGIN\n${text}\nEND`);
      const unit: Unit = {
        name,
        path: '',
        position: 0,
        oidList: false,
        size: 0,
        vendor: STANDARD_VENDOR,
        origin: 'shipped',
      };
      return new Scope(parseModules(source, name)[0], source, unit, this);
    });
  }
}

function nearnessOf(importer: Unit, unit: Unit): number {
  if (unit.path === importer.path) return Infinity;
  const [own, other] = [folderOf(importer.path), folderOf(unit.path)];
  if (own === other) return Number.MAX_SAFE_INTEGER;
  if (unit.vendor !== importer.vendor || unit.origin !== importer.origin) return 0;
  const parts = other.split('/');
  const shared = own.split('/').findIndex((part, at) => part !== parts[at]);
  return 1 + (shared < 0 ? parts.length : shared);
}
