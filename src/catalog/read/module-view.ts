import { getOrAdd, uniqueBy } from '../../model/arrays';
import type { MibObject } from '../../model/module';
import { ResolvedModule } from '../../model/resolved-module';
import { type ModuleEntry, type ModuleFile, type Referrer, referencesOf } from '../format';
import { type PolledObject, type PolledObjects, byOid, polledOf } from '../polled';

/** A module in a catalog: a resolved module that also knows its revisions, and so how to link to others. */
export class ModuleView extends ResolvedModule {
  /** For addresses: undefined at the default revision. */
  readonly rev: string | undefined;
  readonly revisions: ModuleEntry[];
  /** The newest revision of each unrelated module that has the same name. */
  readonly namesakes: ModuleEntry[];
  private readonly importedRevisions: Map<string, string>;
  private readonly polled: PolledObjects;
  private referrers: Map<string, Referrer[]> | undefined;

  constructor(
    file: ModuleFile,
    readonly entry: ModuleEntry,
    /** Every module of this name, the default first. */
    readonly entries: ModuleEntry[],
  ) {
    super(file);
    this.rev = entry.key === entries[0].key ? undefined : entry.key;
    this.revisions = entries.filter(({ family }) => family === entry.family);
    this.namesakes = uniqueBy(entries, ({ family }) => family).filter(({ family }) => family !== entry.family);
    this.importedRevisions = new Map(file.revisions);
    this.polled = byOid([...file.polled, ...file.foreignPolled]);
  }

  /** What public profiles say of an object that it has or shows. Undefined if none polls it. */
  polledOf(object: MibObject): PolledObject | undefined {
    return polledOf(object, this.polled);
  }

  /** The revision of a module that a link from here should open. */
  revOf(module: string): string | undefined {
    return module === this.name ? this.rev : this.importedRevisions.get(module);
  }

  /** What in this module refers to one of its objects. */
  referrersOf(name: string): Referrer[] {
    if (!this.referrers) {
      this.referrers = new Map();
      for (const object of this.module.objects) {
        for (const [relation, subject] of referencesOf(object)) {
          if (subject.module !== this.name) continue;
          getOrAdd(this.referrers, subject.name, () => []).push({
            relation,
            module: this.name,
            rev: this.rev,
            name: object.name,
          });
        }
      }
    }
    return this.referrers.get(name) ?? [];
  }
}
