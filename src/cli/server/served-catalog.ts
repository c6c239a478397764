/** The catalog that `serve` hands out. Each load of the app asks for its manifest, which is when changed files are noticed. */
import { messageOf } from '../../model/text';
import { releaseCatalog } from '../catalog-cache';
import { findFiles } from '../find-files';
import { say } from '../terminal';

export class ServedCatalog {
  /** Resolves to the folder of the last catalog that was finished, or of the first. */
  ready: Promise<string>;
  private latest: Promise<string>;
  private isCompiling = true;
  private state: string;

  /** `paths` are those to look for changes in. `compile` resolves to a catalog's folder. */
  constructor(
    private readonly paths: readonly string[],
    private readonly compile: () => Promise<string>,
  ) {
    this.state = this.stateOfFiles();
    this.ready = this.latest = compile().finally(() => (this.isCompiling = false));
  }

  /** Resolves to the folder of a catalog with all changes so far. */
  async current(): Promise<string> {
    while (this.isCompiling) await this.latest;
    const state = this.stateOfFiles();
    if (state !== this.state) {
      this.state = state;
      this.isCompiling = true;
      this.latest = this.compileAgain().finally(() => (this.isCompiling = false));
    }
    return this.latest;
  }

  private async compileAgain(): Promise<string> {
    const before = await this.ready;
    try {
      const folder = await this.compile();
      this.ready = Promise.resolve(folder);
      if (folder !== before) releaseCatalog(before);
      return folder;
    } catch (error) {
      say(`The changed MIBs were not read, so the earlier ones are still served: ${messageOf(error)}`);
      return before;
    }
  }

  private stateOfFiles(): string {
    try {
      return JSON.stringify(findFiles(this.paths));
    } catch (error) {
      return messageOf(error);
    }
  }
}
