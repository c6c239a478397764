/** Writes IANA's register of enterprises into the index. */
import { ENTERPRISES, lastArc } from '../../model/oid';
import { CODECS, childrenPrefix, keyOf, oidOfKey } from '../rows';
import type { Sink } from './sink';
import { writeTable } from './tables';

/** Owners by enterprise number. */
export type Register = ReadonlyMap<number, string>;

/** Reads lines of a number, a tab and a name. */
export function parseRegister(text: string): Register {
  return new Map([...text.matchAll(/^(\d+)\t([^\t\r\n]+)/gm)].map(([, number, name]) => [Number(number), name]));
}

export async function writeRegister(sink: Sink, register: Register): Promise<void> {
  for (const table of ['enterprises', 'enterpriseNames'] as const) {
    const lines = Array.from(register, ([number, name]) => CODECS[table].encode({ number, name }));
    await writeTable(sink, table, lines);
  }
}

/** Lines for the table of OIDs with the owner of each enterprise in it, so that the tree need not load the register. */
export function ownerLines(oidLines: readonly string[], register: Register): string[] {
  const prefix = childrenPrefix(ENTERPRISES);
  const keys = new Set(oidLines.filter((line) => line.startsWith(prefix)).map(keyOf));
  return [...keys].flatMap((key) => {
    const oid = oidOfKey(key);
    const owner = register.get(Number(lastArc(oid)));
    return owner ? CODECS.oids.encode({ type: 'owner', oid, owner }) : [];
  });
}
