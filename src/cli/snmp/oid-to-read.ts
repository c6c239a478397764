import type { Atlas } from '../../catalog/read/atlas';
import { parseOid } from '../../model/oid';
import { Dictionary } from '../../translate/dictionary';
import { encodeText } from '../../translate/octets';
import { Failure, say } from '../printing/terminal';

/** The OID to ask a device for, from a number or a name. For `get`, a scalar's name means its instance .0. */
export async function oidToRead(name: string, action: 'get' | 'walk', atlas: Atlas | undefined): Promise<string> {
  const numeric = parseOid(name);
  if (numeric || !atlas) return numeric ?? name;
  const { oid, resolved, note, problem } = await new Dictionary(atlas).toOid(encodeText(name));
  if (!oid) throw new Failure(`${name}: ${problem}`);
  if (note) say(`${name}: ${note}`);
  if (action === 'walk' || resolved?.oid !== oid) return oid;
  if (resolved.object.kind === 'scalar') return `${oid}.0`;
  throw new Failure(
    `${name} is a ${resolved.object.kind}, and has no value of its own: give an instance, or use "mib-atlas walk"`,
  );
}
