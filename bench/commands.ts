/** The command line, whole process, with no cache. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Corpus } from './corpus';
import { SCRATCH, bytesUnder, inTurns, measure, mibAtlas, report, reportRatio } from './tools';

export async function check({ folder }: Corpus): Promise<void> {
  const [ours, theirs] = await inTurns(
    5,
    () => mibAtlas('check', join(folder, 'cisco'), join(folder, 'rfc')).seconds,
    () => measure('snmptranslate', ['-Pud', '-M', 'cisco:rfc', '-m', 'ALL', '-Tz'], folder).seconds,
  );
  reportRatio('check on cisco and rfc, to Net-SNMP', ours, theirs, 's', 0.4);
}

export function whole(corpus: Corpus): void {
  const checked = mibAtlas('check', corpus.folder);
  const built = corpus.build();
  reportRatio('build on the corpus, to check', built.seconds, checked.seconds, 's', 4);
  report('  the memory of check', checked.megabytes, 'MB', 2000);
  report('  the memory of build', built.megabytes, 'MB', 3000);
  report('  the site', bytesUnder(corpus.site()) / 1e6, 'MB', 1000);
}

/** Net-SNMP takes about ten minutes over the corpus. */
export function baseline(corpus: Corpus): void {
  const checked = mibAtlas('check', corpus.folder);
  const built = corpus.build();
  const { seconds } = corpus.baseline();
  reportRatio('check on the corpus, to Net-SNMP', checked.seconds, seconds, 's', 0.1);
  reportRatio('build on the corpus, to Net-SNMP', built.seconds, seconds, 's', 0.5);
}

/** `serve` with an empty cache, and again after a word has changed in one module of middling size. */
export async function restarting({ folder }: Corpus): Promise<void> {
  const copy = join(SCRATCH, 'changing');
  cpSync(folder, copy, { recursive: true });
  const env = { ...process.env, MIB_ATLAS_CACHE: join(SCRATCH, 'serve-cache'), MIB_ATLAS_HOME: SCRATCH };
  const secondsToServe = async (): Promise<number> => {
    const start = performance.now();
    const server = spawn(process.execPath, ['bin/mib-atlas.js', 'serve', '--port', '0', copy], {
      env,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    if (!server.kill()) throw new Error('serve failed');
    return (performance.now() - start) / 1000;
  };
  const cold = await secondsToServe();
  const file = join(copy, 'cisco', 'CISCO-PROCESS-MIB');
  writeFileSync(file, readFileSync(file, 'latin1').replace('overall CPU', 'whole CPU'), 'latin1');
  reportRatio('serve after one file has changed, to a cold start', await secondsToServe(), cold, 's', 0.15);
  reportRatio('serve after no change, to a cold start', await secondsToServe(), cold, 's');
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
