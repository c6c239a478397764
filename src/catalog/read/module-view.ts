import { getOrAdd } from '../../model/collections';
import { ResolvedModule } from '../../model/resolved-module';
import { type ModuleEntry, type ModuleFile, type Referrer, referencesOf } from '../format';

/** A module in a catalog: a resolved module that also knows its revisions, and so how to link to others. */
export class ModuleView extends ResolvedModule {
  /** For addresses: undefined at the default revision. */
  readonly rev: string | undefined;
  private readonly importedRevisions: Map<string, string>;
  private referrers: Map<string, Referrer[]> | undefined;

  constructor(
    file: ModuleFile,
    readonly entry: ModuleEntry,
    readonly revisions: ModuleEntry[],
  ) {
    super(file);
    this.rev = entry.key === revisions[0].key ? undefined : entry.key;
    this.importedRevisions = new Map(file.revisions);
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
