import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED, storeOf } from '../support/compile.js';
import { mib, scalar } from '../support/mibs.js';
import { BALLAST, answersOf, rootOf, scoresOf, steps } from '../support/patch-sequences.js';

test('any sequence of adding, changing and removing files gives the same answers as compiling afresh', async () => {
  const register = '40001\tAcme Corp\n40002\tZenith Inc\n';
  const first = await storeOf([BALLAST], register);
  let patches = 0;
  let scored = 0;
  await fc.assert(
    fc.asyncProperty(steps, async (sequence) => {
      const files = new Map();
      let [store, inputs] = [first, []];
      for (const step of sequence) {
        for (const [path, content] of step) void (content ? files.set(path, content) : files.delete(path));
        inputs = [BALLAST, ...[...files].map(([path, content]) => ({ path, content }))];
        store = await storeOf(inputs, register, store);
      }
      patches += store.ledger.patches;
      const fresh = await storeOf(inputs, register);
      expect(await answersOf(store)).toEqual(await answersOf(fresh));
      for (const question of ['fan', 'voltage', 'zebra', 'quartz', 'acme fan', 'zebra quartz', 'charlie voltage']) {
        const scores = await scoresOf(store, question);
        expect(scores, question).toEqual(await scoresOf(fresh, question));
        scored += Object.keys(scores).length;
      }
    }),
    { ...SEEDED, numRuns: Number(process.env.RUNS ?? 25) },
  );
  expect(patches).toBeGreaterThan(75);
  expect(scored).toBeGreaterThan(100);
});

test('where a patch gives a module a longer ordinal, only the scores for several words move, and only a little', async () => {
  const file = (letter, description) => ({
    path: `lab/${letter}`,
    content: mib(scalar(`${letter}Value`, `${letter}Root 1`, { description }), {
      name: `${letter.toUpperCase()}-MIB`,
      root: `${letter}Root`,
    }),
  });
  // Ordinals from 32 on take two characters in a posting list.
  const others = [...'bcdefghijklmnopqrstuvwxyz'].map((letter) => file(letter, 'A quartz.'));
  const files = (description) => [file('a', description), ...others];
  const patched = await storeOf(files('A zebra.'), undefined, await storeOf(files('Nothing.')));
  const fresh = await storeOf(files('A zebra.'));
  expect(patched.compiled).toEqual(['A-MIB']);

  expect(await scoresOf(patched, 'zebra')).toEqual(await scoresOf(fresh, 'zebra'));
  const patchedScores = await scoresOf(patched, 'zebra quartz');
  const freshScores = await scoresOf(fresh, 'zebra quartz');
  expect(Object.keys(patchedScores).toSorted()).toEqual(Object.keys(freshScores).toSorted());
  const greatestMove = Math.max(
    ...Object.entries(freshScores).map(([item, score]) => Math.abs(patchedScores[item] - score)),
  );
  expect(greatestMove).toBeGreaterThan(0);
  expect(greatestMove).toBeLessThan(0.01);
});

test('only a changed file, and what imports it, is compiled again', async () => {
  const leaf = (name, imports, parent) =>
    mib(scalar(`${rootOf(name)}Value`, `${parent} 1`), { name, root: rootOf(name), imports });
  const files = (arc) => [
    BALLAST,
    { path: 'lab/a', content: mib('', { name: 'ALPHA-MIB', root: 'alpha', arc }) },
    { path: 'lab/b', content: leaf('BRAVO-MIB', 'alpha FROM ALPHA-MIB', 'alpha') },
    { path: 'lab/c', content: leaf('CHARLIE-MIB', '', 'charlie') },
  ];
  const { compiled } = await storeOf(files(2), undefined, await storeOf(files(1)));
  expect(compiled).toEqual(['ALPHA-MIB', 'BRAVO-MIB']);
});
