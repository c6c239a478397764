/** The command line, whole process, with no cache. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Corpus } from './corpus';
import { SCRATCH, bytesUnder, inTurns, measure, mibAtlas, report, reportRatio } from './tools';

export async function check({ folder }: Corpus): Promise<void> {
  const [ours, theirs] = await inTurns(
    5,
    () => mibAtlas('check', join(folder, 'cisco'), join(folder, 'rfc')).seconds,
    () => measure('snmptranslate', ['-Pud', '-M', 'cisco:rfc', '-m', 'ALL', '-Tz'], folder).seconds,
  );
  reportRatio('check on cisco and rfc, to Net-SNMP', ours, theirs, 's', 0.5);
}

export function whole(corpus: Corpus): void {
  const checked = mibAtlas('check', corpus.folder);
  const built = corpus.build();
  const { seconds } = corpus.baseline();
  reportRatio('check on the corpus, to Net-SNMP', checked.seconds, seconds, 's', 0.1);
  report('  its memory', checked.megabytes, 'MB', 2000);
  reportRatio('build on the corpus, to Net-SNMP', built.seconds, seconds, 's', 0.5);
  report('  its memory', built.megabytes, 'MB', 3000);
  report('  the site', bytesUnder(corpus.site()) / 1e6, 'MB', 1000);
}

const SHAPES: Record<string, (at: number) => string> = {
  'plain objects': (at) =>
    `n${at} OBJECT-TYPE SYNTAX INTEGER MAX-ACCESS read-only STATUS current DESCRIPTION "d" ::= { iso ${at} }`,
  'one chain of parents': (at) => `n${at} OBJECT IDENTIFIER ::= { n${at + 1} 1 }`,
  'nothing but errors': (at) => `N_${at} OBJECT-TYPE SYNTAX {{ ( , DESCRIPTION "a " b ::= { gone${at} x }`,
  'one name throughout': (at) => `n OBJECT IDENTIFIER ::= { iso ${at} }`,
};

export function scaling(): void {
  for (const [shape, definition] of Object.entries(SHAPES)) {
    const [small, large] = [30_000, 300_000].map((count) => {
      const file = join(SCRATCH, 'scaling.mib');
      writeFileSync(
        file,
        `A DEFINITIONS ::= BEGIN\n${Array.from({ length: count }, (_, at) => definition(at)).join('\n')}\nEND\n`,
      );
      return mibAtlas('check', file);
    });
    reportRatio(`ten times the module, ${shape}: time`, large.seconds, small.seconds, 's', 10);
    reportRatio('  memory', large.megabytes, small.megabytes, 'MB', 10);
  }
}
