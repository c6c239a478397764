import { mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cachedCatalog } from '../../src/cli/cache/catalog-cache';
import { findInputs } from '../../src/cli/input/inputs';
import { folderWith } from '../support/mibs.js';
import { BALLAST, answersOf, steps } from '../support/patch-sequences.js';

test('changes to files give the same answers through the cache on disk as compiling afresh', async () => {
  vi.stubEnv('MIB_ATLAS_CACHE', folderWith());
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => vi.unstubAllEnvs().restoreAllMocks());
  const folder = folderWith({ [BALLAST.path]: BALLAST.content });
  // Without the shipped lists, which would only take time.
  const compile = (options) => cachedCatalog({ ...findInputs({ paths: [folder] }), extra: [] }, options);
  (await compile()).release();
  let seconds = 0;
  for (const sequence of fc.sample(steps, { seed: 21, numRuns: 2 * Number(process.env.RUNS ?? 1) })) {
    let patched;
    for (const step of sequence) {
      for (const [path, content] of step) {
        const file = join(folder, path);
        rmSync(file, { force: true });
        if (!content) continue;
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, content);
        utimesSync(file, ++seconds, seconds);
      }
      patched?.release();
      patched = await compile();
    }
    const fresh = await compile({ afresh: true });
    expect([patched.ledger().patches > 0, fresh.ledger().patches]).toEqual([true, 0]);
    expect(await answersOf(patched)).toEqual(await answersOf(fresh));
    patched.release();
    fresh.release();
  }
});
