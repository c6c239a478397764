/** Writes IANA's register of enterprises into the index. */
import { shortCompanyName } from '../../model/enterprise';
import { ENTERPRISES } from '../../model/oid';
import { vendorKey } from '../../model/vendor';
import { keyOf } from '../rows';
import type { Sink } from './sink';
import { writeTable } from './tables';

/** Owners by enterprise number. */
export type Register = ReadonlyMap<number, string>;

/** Reads lines of a number, a tab and a name. */
export function parseRegister(text: string): Register {
  return new Map([...text.matchAll(/^(\d+)\t([^\t\r\n]+)/gm)].map(([, number, name]) => [Number(number), name]));
}

export async function writeRegister(sink: Sink, register: Register): Promise<void> {
  const owners = [...register];
  await writeTable(
    sink,
    'enterprises',
    owners.map(([number, name]) => `${number}\t${name}`),
  );
  await writeTable(
    sink,
    'enterpriseNames',
    owners.map(([number, name]) => `${vendorKey(shortCompanyName(name))}\t${number}\t${name}`),
  );
}

/** Lines for the table of OIDs with the owner of each enterprise in it, so that the tree need not load the register. */
export function ownerLines(oidLines: readonly string[], register: Register): string[] {
  const prefix = `${ENTERPRISES} `;
  const keys = new Set(oidLines.filter((line) => line.startsWith(prefix)).map(keyOf));
  return [...keys].flatMap((key) => {
    const owner = register.get(Number(key.slice(prefix.length)));
    return owner ? `${key}\t\t${owner}` : [];
  });
}
