import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { floorIndex } from '../../src/model/arrays';
import { TABLES } from '../../src/catalog/format';
import { keyOf } from '../../src/catalog/rows';
import { writeLargeTables } from '../../src/catalog/write/large-tables';
import { emptyLines } from '../../src/catalog/write/module-lines';
import { runOf, sliceRun } from '../../src/catalog/write/runs';
import { writeTablePart } from '../../src/catalog/write/table-part';
import { SEEDED } from '../support/compile.js';

test('a slice of a run has exactly the lines within its bounds', () => {
  const text = fc.stringMatching(/^[abc]{1,3}$/);
  fc.assert(
    fc.property(
      fc.array(text),
      fc.oneof(text, fc.constant('')),
      fc.option(text, { nil: undefined }),
      (lines, from, to) => {
        const within = lines.filter((line) => line >= from && (to === undefined || line < to));
        expect(sliceRun(runOf(lines), from, to)).toBe(runOf(within));
      },
    ),
    SEEDED,
  );
});

/** Enough for three parts. Each key is in several batches, and one key alone is larger than a chunk. */
const BATCHES = Array.from({ length: 7 }, (_, batch) =>
  Array.from({ length: 3000 }, (__, at) => {
    const key = at % 20 === 0 ? 'name5' : `name${(at * 7919 + batch) % 5000}`;
    return `${key}\t${batch}\t${at}\t${'x'.repeat(200)}`;
  }),
);

async function filesWrittenBy(writerCount) {
  const files = new Map();
  const sink = { index: async (path, text) => void files.set(path, text), flush: async () => undefined };
  // The first writer is slow, so parts finish out of order.
  const writers = Array.from({ length: writerCount }, (_, at) => ({
    async writeTablePart(part) {
      if (at === 0) await setImmediate();
      return writeTablePart(sink, part);
    },
  }));
  const noLines = Object.fromEntries(Object.keys(emptyLines()).map((table) => [table, '']));
  const batches = BATCHES.map((lines) => ({ lines: { ...noLines, names: runOf(lines) }, branches: '' }));
  await writeLargeTables(sink, writers, batches, new Map());
  return files;
}

test('a table that is written in parts has every line, in the chunk that its keys name', async () => {
  const files = await filesWrittenBy(3);
  const keys = JSON.parse(files.get('names/keys'));
  const chunks = keys.map((_, at) => files.get(`names/${at}`));
  expect(chunks.join('\n') === runOf(BATCHES.flat())).toBe(true);
  const misplaced = chunks.flatMap((chunk, at) =>
    chunk.split('\n').filter((line) => floorIndex(keys, keyOf(line)) !== at),
  );
  expect(misplaced).toEqual([]);
  expect(chunks.filter(({ length }) => length > 1.5 * TABLES.names)).toHaveLength(1);
  expect(files.get('reversed/0').split('\n')).toHaveLength(new Set(BATCHES.flat().map(keyOf)).size);
});

test('the files do not depend on the number of writers', async () => {
  expect(await filesWrittenBy(1)).toEqual(await filesWrittenBy(3));
});
