/** The collection that benchmarks run on, and what several of them share. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Run, SCRATCH, measure, mibAtlas } from './tools';

export class Corpus {
  private loaded: Run | undefined;
  private built: Run | undefined;

  /** `folder` has a folder for each vendor. `prebuilt` is its site, for runs that leave the build out. */
  constructor(
    readonly folder: string,
    private readonly prebuilt: string | undefined,
  ) {}

  /** Net-SNMP loading all of it. */
  baseline(): Run {
    const folders = readdirSync(this.folder, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    return (this.loaded ??= measure(
      'snmptranslate',
      ['-Pu', '-M', folders.map(({ name }) => name).join(':'), '-m', 'ALL', '-Tz'],
      this.folder,
    ));
  }

  build(): Run {
    return (this.built ??= mibAtlas('build', this.folder, '--out', join(SCRATCH, 'corpus-site')));
  }

  site(): string {
    if (this.prebuilt) return this.prebuilt;
    this.build();
    return join(SCRATCH, 'corpus-site');
  }
}
