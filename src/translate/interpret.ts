/** Formats each value of a walk, with what the values beside it say, and names its traps. */
import { SENT_AS_V1 } from '../catalog/read/v1-notification';
import { getOrAdd } from '../model/arrays';
import type { Companion } from '../model/companions';
import { addressKindOf } from '../model/string-kinds';
import { addAmounts } from './amounts';
import type { Dictionary } from './dictionary';
import { formatAny } from './format-value';
import { readable } from './octets';
import { type ResolvedObject, isUnknown, readInstance } from './resolved-object';
import { type Reading, type Trap, type Walk, isReading } from './walk';
import { SNMP_TRAP_OID } from './well-known';

const BITMAP = /\bbit ?(?:map|mask|field|vector)|\beach (?:bit|octet)\b|significant bit/i;

export async function interpret({ lines, traps }: Walk, dictionary: Dictionary): Promise<void> {
  const readings = lines.filter(isReading);
  const numberOf = companionNumbers(readings);
  const bitmaps = new Map<ResolvedObject, boolean>();
  for (const reading of readings) {
    const { raw, resolved } = reading;
    if (!raw) {
      const original = isUnknown(resolved, reading.instance) && (await dictionary.sentAsV1(reading.oid));
      if (original) Object.assign(reading, { resolved: original, instance: '', note: SENT_AS_V1 });
      continue;
    }
    if (raw.form === 'oid') {
      const { oid, note, problem } = await dictionary.toOid(raw.written);
      reading.valueOid = oid;
      reading.valueOwner = oid ? (await dictionary.lookUp(oid)).enterprise : undefined;
      reading.value = oid ? await dictionary.toName(oid) : readable(raw.written);
      reading.problem = oid ? note : `it is left as it was written: ${problem}`;
      const original = oid && (await dictionary.sentAsV1(oid));
      if (original) Object.assign(reading, { value: await dictionary.toName(original.oid), note: SENT_AS_V1 });
      continue;
    }
    const addressType = resolved?.companions.addressType;
    const { text, problem } = formatAny(raw, resolved ?? { types: [] }, {
      addressKind: addressType && addressKindOf(addressType, numberOf(addressType, reading) ?? NaN),
      bitmap: resolved && getOrAdd(bitmaps, resolved, () => BITMAP.test(resolved.object.description ?? '')),
    });
    reading.value = text;
    if (raw.problem ?? problem) reading.problem = raw.problem ?? problem;
  }
  addAmounts(readings);
  for (const trap of traps) await nameTrap(trap, dictionary);
}

/** Finds a companion's value: in the same row, and in a log in the same trap. */
function companionNumbers(readings: Reading[]): (companion: Companion, of: Reading) => number | undefined {
  const wanted = new Set<string | undefined>();
  for (const resolved of new Set(readings.map((reading) => reading.resolved))) {
    const addressType = resolved?.companions.addressType;
    if (addressType) wanted.add(addressType.oid);
  }
  const numbers = new Map<string, number>();
  for (const { raw, oid, resolved, trap } of readings) {
    if (raw?.form === 'integer' && resolved && wanted.has(resolved.oid))
      numbers.set(`${trap?.number} ${oid}`, Number(raw.digits));
  }
  return ({ name, oid }, { resolved, instance, trap }) => {
    const beside = numbers.get(`${trap?.number} ${oid}.${instance}`);
    if (beside !== undefined || !resolved?.table?.index.some((part) => part.name === name)) return beside;
    const part = readInstance(resolved, instance).index?.find((each) => each.name === name);
    return part && Number(/\d+(?=\)?$)/.exec(part.value)?.[0]);
  };
}

/** By snmpTrapOID.0, or by the OID that an SNMPv1 trap's heading stands for. */
async function nameTrap(trap: Trap, dictionary: Dictionary): Promise<void> {
  const [first] = trap.variables;
  trap.oid =
    trap.variables.find(({ oid }) => oid === SNMP_TRAP_OID)?.valueOid ?? (first && !first.raw ? first.oid : undefined);
  if (!trap.oid) return;
  const { resolved, enterprise } = await dictionary.lookUp(trap.oid);
  const original = await dictionary.sentAsV1(trap.oid);
  trap.resolved = resolved?.oid === trap.oid ? resolved : original;
  trap.note = original && SENT_AS_V1;
  trap.enterprise = enterprise;
}
