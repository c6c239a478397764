/** Writes the sorted tables of the index. */
import { parentOid } from '../../model/oid';
import { TABLES, type TableName } from '../format';
import { CODECS, keyOf, linePrefix, parentInKey } from '../rows';
import type { Sink } from './sink';

/** Sorts `lines` in place and cuts them into chunks. All the lines of a key stay in one chunk. */
export async function writeTable(sink: Sink, table: TableName, lines: string[]): Promise<void> {
  lines.sort();
  const keys: string[] = [];
  let first = 0;
  let size = 0;
  const cut = async (end: number): Promise<void> => {
    const text = lines.slice(first, end).join('\n');
    keys.push(first === 0 ? '' : shortestBetween(keyOf(lines[first - 1]), keyOf(lines[first])));
    first = end;
    size = 0;
    await sink.index(`${table}/${keys.length - 1}`, text);
  };
  for (let at = 0; at < lines.length;) {
    const start = at;
    const prefix = linePrefix(keyOf(lines[at]));
    let groupSize = 0;
    do groupSize += lines[at++].length;
    while (at < lines.length && lines[at].startsWith(prefix));
    if (size > 0 && size + groupSize > TABLES[table]) await cut(start);
    size += groupSize;
  }
  await cut(lines.length);
  await sink.index(`${table}/keys`, JSON.stringify(keys));
}

/** The shortest start of `after` that sorts after `before`. */
function shortestBetween(before: string, after: string): string {
  let length = 1;
  while (length < after.length && before.startsWith(after.slice(0, length))) length++;
  return after.slice(0, length);
}

export function reversedNames(tables: string[][]): string[] {
  const names: string[] = [];
  for (const lines of tables) {
    let previous = '';
    for (const line of lines) {
      const name = keyOf(line);
      if (name !== previous) names.push(CODECS.reversed.encode(name));
      previous = name;
    }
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
