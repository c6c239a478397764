/** One writer's task in writing a large table: some consecutive chunks. */
import { floorIndex } from '../../model/arrays';
import type { TableName } from '../format';
import { type Run, mergeRuns, runOf } from './runs';
import type { Sink } from './sink';
import { type KeyRange, reversedNames, writeChunks } from './tables';

export interface TablePart {
  table: TableName;
  firstChunk: number;
  /** For each chunk after the first, what its first line starts with: a key that the runs have, and a tab. */
  bounds: string[];
  runs: Run[];
}

export interface WrittenPart {
  chunks: KeyRange[];
  /** For a table of names: their lines in the table `reversed`. */
  reversed: Run;
}

export async function writeTablePart(sink: Sink, { table, firstChunk, bounds, runs }: TablePart): Promise<WrittenPart> {
  const lines = mergeRuns(runs);
  const starts = bounds.map((bound) => {
    const at = floorIndex(lines, bound);
    return lines[at] === bound ? at : at + 1;
  });
  const chunks = await writeChunks(sink, table, firstChunk, lines, [0, ...starts]);
  const reversed = table === 'names' || table === 'standardNames' ? runOf(reversedNames(lines)) : '';
  await sink.flush();
  return { chunks, reversed };
}
