/** Writes each module's file and collects its lines for the index. Several threads can do this at once. */
import type { Collection } from '../../compiler/collection';
import { dateOf } from '../../compiler/revisions';
import type { Scope } from '../../compiler/scope';
import type { Diagnostic } from '../../model/diagnostic';
import { type Module, isCurrent, modulesToGet } from '../../model/module';
import { ENTERPRISES, isBelow } from '../../model/oid';
import { baseName } from '../../model/paths';
import { qualified } from '../../model/resolved-module';
import { firstSentence, oneLine } from '../../model/text';
import { NO_VENDOR, isStandardVendor } from '../../model/vendor';
import type { ModuleSource } from '../../sources/module-source';
import {
  type ModuleEntry,
  PAGE_SIZE,
  RANK,
  type Target,
  type TargetKind,
  encodeTarget,
  oidKey,
  referencesOf,
} from '../format';
import { packModule, packPage } from '../packing';
import { moduleFile } from './module-file';
import type { Sink } from './sink';
import { WordIndex } from './word-index';

/** A revision to be written. Sources are given by their place in the collection, which all threads share. */
export interface Planned {
  source: number;
  /** Its place among the revisions of its name. */
  place: number;
  /** The revision's key. Undefined where only one file has the name: the writer then takes its date. */
  key?: string;
  supersededBy?: number;
  vendors: string[];
}

export interface Written {
  entry: Omit<ModuleEntry, 'vendorName'>;
  objects: number;
  organization: string;
  summary: string;
  path: string;
  diagnostics: Diagnostic[];
  /** See `modulesToGet`. */
  missing: string[];
}

export interface Lines {
  standardNames: string[];
  names: string[];
  oids: string[];
  references: string[];
}

export interface Batch {
  written: Written[];
  /** Each sorted, which makes sorting them all a merge. */
  lines: Lines;
  words: Map<string, string>;
}

export class ModuleWriter {
  private readonly words = new WordIndex();

  constructor(
    private readonly collection: Collection,
    private readonly sink: Sink,
  ) {}

  /** The revisions of names that several files have. */
  plan(names: string[]): Planned[] {
    const { collection } = this;
    return names.flatMap((name) =>
      collection
        .visit(collection.candidates(name)[0], () => collection.revisions(name))
        .map(({ source, key, supersededBy, copies }, place) => ({
          source: collection.sources.indexOf(source),
          place,
          key,
          supersededBy: supersededBy && collection.sources.indexOf(supersededBy),
          vendors: [...new Set(copies.filter(({ origin }) => origin === source.origin).map(({ vendor }) => vendor))],
        })),
    );
  }

  async write(firstOrdinal: number, plans: Planned[]): Promise<Batch> {
    const { collection, sink, words } = this;
    const lines: Lines = { standardNames: [], names: [], oids: [], references: [] };
    const written: Written[] = [];
    for (const [at, plan] of plans.entries()) {
      const ordinal = firstOrdinal + at;
      const source = collection.sources[plan.source];
      const { file, scope } = collection.visit(source, (visited) => ({
        file: moduleFile(visited, collection),
        scope: visited,
      }));
      const { module } = file;
      const date = dateOf(scope);
      const key = plan.key ?? date?.slice(0, 10) ?? 'undated';
      const rev = plan.place > 0 ? key : undefined;
      const successor = collection.sources[plan.supersededBy ?? -1] as ModuleSource | undefined;
      // A vendor's later edit of a standard module does not push the standard out of the index.
      const yields =
        successor && (source.oidList || isStandardVendor(successor.vendor) || !isStandardVendor(source.vendor));
      const newer = yields ? collection.scope(successor) : undefined;

      const items = findables(module, scope, { module: module.module, rev, ordinal }, newer);
      items.forEach(([target, description], item) => {
        const fields = encodeTarget(target);
        const names = target.rank < RANK.notStandard ? lines.standardNames : lines.names;
        names.push([target.name.toLowerCase(), fields, target.oid].join('\t'));
        if (target.oid) lines.oids.push([oidKey(target.oid), fields].join('\t'));
        words.add(target, item, description);
      });
      await this.writePages(ordinal, items);
      if (!newer) addReferences(module, rev ?? '', lines.references);

      written.push({
        entry: {
          name: module.module,
          key,
          date,
          vendor: source.vendor,
          ordinal,
          file: await sink.module(ordinal, packModule(file)),
          source: await sink.source(source.path, () => collection.bytesOf(source)),
          fileName: baseName(source.path),
          size: source.size,
          oidList: module.oidList,
        },
        objects: module.objects.length,
        organization: oneLine(module.organization?.slice(0, 200) ?? ''),
        summary: firstSentence(module.description, 160),
        path: source.path,
        diagnostics: module.diagnostics,
        missing: modulesToGet(module),
      });
    }
    await sink.flush();
    for (const list of Object.values(lines) as string[][]) list.sort();
    return { written, lines, words: words.finish() };
  }

  private async writePages(ordinal: number, items: Findable[]): Promise<void> {
    for (let first = 0; first < items.length; first += PAGE_SIZE) {
      const run = items.slice(first, first + PAGE_SIZE);
      const { module, rev } = run[0][0];
      const page = packPage({
        module,
        rev,
        items: run.map(([{ name, kind, rank, oid }]) => [name, kind, rank, oid ?? '']),
        descriptions: run.map(([, description]) => description),
      });
      await this.sink.index(`pages/${ordinal}-${first / PAGE_SIZE}`, page);
    }
  }
}

type Findable = [Target, description: string];

/** The module, its objects and its types. Of an older revision, only what the newest has dropped. */
function findables(
  module: Module,
  scope: Scope,
  where: Pick<Target, 'module' | 'rev' | 'ordinal'>,
  newer: Scope | undefined,
): Findable[] {
  const isPrivate = module.objects.length === 0 || module.objects.some(({ oid }) => !oid || isBelow(oid, ENTERPRISES));
  // Collections often keep the standard modules loose, beside the vendors' folders.
  const looksStandard =
    scope.source.vendor === NO_VENDOR && !isPrivate && /\b(IETF|IANA|IEEE)\b/.test(module.organization ?? '');
  const isStandard = isStandardVendor(scope.source.vendor) || looksStandard;
  // An OID list does not say its language, but only SMIv2 has groups and compliances.
  const isSmiV1 = module.oidList
    ? !module.objects.some(({ kind }) => kind === 'group' || kind === 'compliance')
    : module.language === 'SMIv1';
  const moduleRank =
    (isStandard ? 0 : isPrivate ? RANK.vendor : RANK.notStandard) +
    (isStandard || scope.source.origin === 'user' ? 0 : RANK.notOwn) +
    (isSmiV1 ? RANK.smiV1 : 0) +
    (newer ? RANK.superseded : 0);
  const items: Findable[] = [];
  const add = (
    name: string,
    kind: TargetKind,
    about: { status?: string; description?: string },
    oid?: string,
    extra = 0,
  ): void => {
    if (newer && (kind === 'module' || newer.defines(name.replace(/~\d+$/, '')))) return;
    const rank =
      moduleRank + extra + (isCurrent(about.status) ? 0 : RANK.notCurrent) + (about.description ? 0 : RANK.undescribed);
    items.push([
      { name, module: where.module, rev: where.rev, ordinal: where.ordinal, kind, rank, oid },
      about.description ?? '',
    ]);
  };
  add(module.module, 'module', module);
  for (const object of module.objects) {
    add(object.name, object.kind, object, object.oid ?? undefined, object.macro || module.oidList ? 0 : RANK.implicit);
  }
  // A row's SEQUENCE has the row's name but for one letter's case, and should come after it.
  for (const type of module.types) add(type.name, 'type', type, undefined, type.members ? RANK.implicit : 0);
  return items;
}

function addReferences({ module, imports, objects }: Module, rev: string, lines: string[]): void {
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
