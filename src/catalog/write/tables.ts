/** Writes the sorted tables of the index. `large-tables.ts` shares the large ones among the writers. */
import { parentOid } from '../../model/oid';
import { TABLES, type TableName } from '../format';
import { CODECS, keyOf, linePrefix, parentInKey } from '../rows';
import type { Sink } from './sink';

/** Sorts `lines` in place, and writes them as a whole table. */
export async function writeTable(sink: Sink, table: TableName, lines: string[]): Promise<void> {
  lines.sort();
  const starts = chunkStarts(lines, TABLES[table], ({ length }) => length);
  await writeKeys(sink, table, await writeChunks(sink, table, 0, lines, starts));
}

/** The places in sorted lines at which chunks of this size start. All the lines of a key stay in one chunk. */
export function chunkStarts(lines: readonly string[], chunkSize: number, sizeOf: (line: string) => number): number[] {
  const starts = [0];
  let size = 0;
  for (let at = 0; at < lines.length;) {
    const start = at;
    const prefix = linePrefix(keyOf(lines[at]));
    let groupSize = 0;
    do groupSize += sizeOf(lines[at++]);
    while (at < lines.length && lines[at].startsWith(prefix));
    if (size > 0 && size + groupSize > chunkSize) {
      starts.push(start);
      size = 0;
    }
    size += groupSize;
  }
  return starts;
}

/** The first and the last key of a chunk. */
export type KeyRange = [first: string, last: string];

/** Writes sorted lines as chunks, numbered from `firstChunk`. */
export async function writeChunks(
  sink: Sink,
  table: TableName,
  firstChunk: number,
  lines: readonly string[],
  starts: readonly number[],
): Promise<KeyRange[]> {
  const ranges: KeyRange[] = [];
  for (const [at, start] of starts.entries()) {
    const chunk = lines.slice(start, starts.at(at + 1));
    ranges.push([keyOf(chunk.at(0) ?? ''), keyOf(chunk.at(-1) ?? '')]);
    await sink.index(`${table}/${firstChunk + at}`, chunk.join('\n'));
  }
  return ranges;
}

/** Writes the list that says which chunk has a key. */
export function writeKeys(sink: Sink, table: TableName, chunks: readonly KeyRange[]): Promise<void> {
  const keys = chunks.map(([first], at) => (at === 0 ? '' : shortestBetween(chunks[at - 1][1], first)));
  return sink.index(`${table}/keys`, JSON.stringify(keys));
}

/** The shortest start of `after` that sorts after `before`. */
function shortestBetween(before: string, after: string): string {
  let length = 1;
  while (length < after.length && before.startsWith(after.slice(0, length))) length++;
  return after.slice(0, length);
}

/** The lines of the table `reversed` for sorted lines of a table of names. */
export function reversedNames(lines: readonly string[]): string[] {
  const names: string[] = [];
  let previous = '';
  for (const line of lines) {
    const name = keyOf(line);
    if (name !== previous) names.push(CODECS.reversed.encode(name));
    previous = name;
  }
  return names;
}

/** A line for each node that has something below it, whether or not it has a name. */
export function branchLines(oidLines: readonly string[]): string[] {
  const branches = new Set<string>();
  for (const line of oidLines) {
    for (let oid = parentInKey(line); oid && !branches.has(oid); oid = parentOid(oid)) branches.add(oid);
  }
  return [...branches].map((oid) => CODECS.oids.encode({ type: 'branch', oid }));
}
