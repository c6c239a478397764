/**
 * Shares the tables of names, OIDs and references among the writers. Each batch of modules has left a sorted run of
 * lines for each table. A sample of those lines decides where the chunks start, so no thread has to sort a whole table.
 * A writer is then given the lines of a few chunks from every run. Nothing here depends on the number of writers.
 */
import { ENTERPRISES } from '../../model/oid';
import { mapWithWorkers } from '../../model/workers';
import { TABLES, type TableName } from '../format';
import { childrenPrefix, keyOf, linePrefix } from '../rows';
import type { Lines } from './module-lines';
import type { Batch } from './module-writer';
import { type Register, ownerLines } from './register';
import { type Run, mergeRuns, runOf, sampleRuns, sliceRun } from './runs';
import type { Sink } from './sink';
import type { WrittenPart } from './table-part';
import { chunkStarts, writeKeys } from './tables';
import type { Writer } from './write-modules';

/** With this many, most chunks are within a fifth of their table's size. */
const SAMPLES_PER_CHUNK = 32;
/** A part's lines should be few enough to be freed by the garbage collector's quick pass. */
const PART_CHARACTERS = 2_000_000;

/** Takes the lines out of the batches as it goes, to keep the peak of memory low. */
export async function writeLargeTables(
  sink: Sink,
  writers: readonly Writer[],
  batches: readonly Batch[],
  register: Register,
): Promise<void> {
  const write = (table: TableName, runs: Run[]): Promise<WrittenPart[]> => writeInParts(sink, writers, table, runs);
  const take = (table: keyof Lines): Run[] =>
    batches.map(({ lines }) => {
      const run = lines[table];
      lines[table] = '';
      return run;
    });

  const names = [...(await write('names', take('names'))), ...(await write('standardNames', take('standardNames')))];
  await write('oids', withOwners([...take('oids'), ...batches.map(({ branches }) => branches)], register));
  await write(
    'reversed',
    names.map(({ reversed }) => reversed),
  );
  await write('references', take('references'));
}

function withOwners(oids: Run[], register: Register): Run[] {
  const prefix = childrenPrefix(ENTERPRISES);
  const enterprises = mergeRuns(oids.map((run) => sliceRun(run, prefix, `${prefix}\uffff`)));
  return [...oids, runOf(ownerLines(enterprises, register))];
}

async function writeInParts(
  sink: Sink,
  writers: readonly Writer[],
  table: TableName,
  runs: Run[],
): Promise<WrittenPart[]> {
  const samples = sampleRuns(runs, Math.ceil(TABLES[table] / SAMPLES_PER_CHUNK));
  const bounds = chunkStarts(samples, SAMPLES_PER_CHUNK, () => 1).map((start) =>
    start === 0 ? '' : linePrefix(keyOf(samples[start])),
  );
  const perPart = Math.ceil(PART_CHARACTERS / TABLES[table]);
  const firstChunks = Array.from({ length: Math.ceil(bounds.length / perPart) }, (_, part) => part * perPart);
  // Each writer has two parts at a time, and so has work while this thread is busy or its files are being gzipped.
  const parts = await mapWithWorkers([...writers, ...writers], firstChunks, (writer, firstChunk) =>
    writer.writeTablePart({
      table,
      firstChunk,
      bounds: bounds.slice(firstChunk + 1, firstChunk + perPart),
      runs: runs.map((run) => sliceRun(run, bounds[firstChunk], bounds.at(firstChunk + perPart))),
    }),
  );
  await writeKeys(
    sink,
    table,
    parts.flatMap(({ chunks }) => chunks),
  );
  return parts;
}
