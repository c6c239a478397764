/** The modules that a compilation in the browser has at hand: the visitor's own as far as they are needed, and published ones. */
import type { Atlas } from '../../catalog/read/atlas';
import { groupBy } from '../../model/arrays';
import { throughLastHeader } from '../../smi/headers';
import { SourceText } from '../../smi/source-text';
import { type ModuleSource, type ScannedRoot, assembleSources } from '../../sources/module-source';
import { type FoundModule, parseFile, scanInMemory } from '../../sources/scan';
import type { StoredFiles } from './stored-files';

/** The prefix of the paths of published files. The visitor's own paths never start with a slash. */
const PUBLISHED = '/published/';

export class ImportLoader {
  /** The published catalog could not be reached. */
  offline = false;
  readonly contents = new Map<string, Uint8Array>();
  private readonly roots: ScannedRoot[];
  /** By name in lower case. A name is taken out when its files have been read. */
  private readonly unread: Map<string, FoundModule[]>;
  /** The names that the published catalog need not be asked for. */
  private readonly asked: Set<string>;

  constructor(
    private readonly published: Atlas,
    private readonly files: StoredFiles,
    own: readonly FoundModule[],
  ) {
    this.roots = [{ root: '', modules: own, origin: 'user' }];
    this.unread = groupBy(own, ({ name }) => name.toLowerCase());
    this.asked = new Set(own.filter(({ oidList }) => !oidList).map(({ name }) => name));
  }

  sources(): ModuleSource[] {
    return assembleSources(this.roots).filter(
      ({ origin, name }) => origin !== 'user' || !this.unread.has(name.toLowerCase()),
    );
  }

  /** Reads or downloads these modules, and what they import. Returns whether any was new. */
  async add(names: string[]): Promise<boolean> {
    const fresh = [...new Set(names)].filter((name) => !this.asked.has(name));
    for (const name of fresh) this.asked.add(name);
    const found = await Promise.all([
      this.addOwn(names),
      ...fresh.map((name) =>
        this.addPublished(name).catch(() => {
          this.offline = true;
        }),
      ),
    ]);
    return found.some(Boolean);
  }

  private async addOwn(names: string[]): Promise<boolean> {
    const paths = new Set<string>();
    for (const name of names) {
      for (const { path } of this.unread.get(name.toLowerCase()) ?? []) paths.add(path);
      this.unread.delete(name.toLowerCase());
    }
    if (paths.size === 0) return false;
    await this.files.load(paths);
    for (const path of paths) this.contents.set(path, this.files.bytes.get(path) ?? new Uint8Array());
    await this.add([...paths].flatMap((path) => this.likelyImports(path)));
    return true;
  }

  private async addPublished(name: string): Promise<boolean> {
    const entry = (await this.published.revisions(name)).at(0);
    const isAsGood = (module: FoundModule): boolean =>
      module.name === entry?.name && (entry.oidList || !module.oidList);
    if (!entry || this.roots.some(({ modules }) => modules.some(isAsGood))) return false;
    const path = `${PUBLISHED}${entry.name}/${entry.fileName}`;
    this.contents.set(path, await this.published.source(entry));
    const modules = (await scanInMemory(this.contents, [path])).modules.filter((module) => module.name === entry.name);
    this.roots.push({ root: path, modules, origin: 'shipped', vendor: entry.vendor });
    await this.add(this.likelyImports(path));
    return true;
  }

  /** Reads only the start of a file. An import that this misses is reported by the compiler, which then runs again. */
  private likelyImports(path: string): string[] {
    const bytes = this.contents.get(path) ?? new Uint8Array();
    const modules = parseFile(path, new SourceText(throughLastHeader(bytes)));
    // An OID list has no header, and names its imports in any row.
    const isText = modules.some(({ oidList }) => !oidList);
    return (isText ? modules : parseFile(path, new SourceText(bytes))).flatMap(({ imports }) =>
      imports.map(({ name }) => name),
    );
  }
}
