/** Whether two readings of one OID hold the same value, whichever tools wrote them down. */
import { sentText } from '../translate/amounts';
import type { Value } from '../translate/value';
import type { Reading } from '../translate/walk';

export type Verdict = 'same' | 'different' | 'doubtful';

/** Net-SNMP prints a float with six decimals. */
const FLOAT_PRECISION = 1e-6;

export function compareValues(from: Reading, to: Reading): Verdict {
  const [a, b] = [from.raw, to.raw];
  if (!a || !b) return 'doubtful';
  if (isSame(a, b, from, to)) return 'same';
  // Where both have lost the same, what is left can still be compared.
  const losses = [from, to].map(
    ({ raw, valueOid }) => Boolean(raw?.problem) || raw?.form === 'shown' || (raw?.form === 'oid' && !valueOid),
  );
  const isFloat = a.type === 'Opaque' && b.type === 'Opaque';
  return losses[0] === losses[1] || isFloat ? 'different' : 'doubtful';
}

function isSame(a: Value, b: Value, from: Reading, to: Reading): boolean {
  if (a.form === 'integer' && b.form === 'integer')
    return a.digits === b.digits || BigInt(a.digits) === BigInt(b.digits);
  if (a.form === 'octets' && b.form === 'octets')
    return (
      a.bytes === b.bytes ||
      isDotted(a, b) ||
      isDotted(b, a) ||
      (Boolean(a.asText || b.asText) && asPrinted(a.bytes) === asPrinted(b.bytes)) ||
      ((!a.type || !b.type) && from.value === to.value)
    );
  if (a.form === 'oid' && b.form === 'oid' && from.valueOid && to.valueOid) return from.valueOid === to.valueOid;
  if (from.value === to.value) return true;
  // A tool that prints no types leaves it open whether 5 is a number or a text.
  const [one, other] = [sentText(a), sentText(b)];
  if (one === undefined || other === undefined) return false;
  const isFloat = a.type === 'Opaque' && b.type === 'Opaque';
  return (
    one.trim() === other.trim() ||
    (isFloat && Math.abs(Number(one) - Number(other)) <= FLOAT_PRECISION * Math.max(1, Math.abs(Number(one))))
  );
}

/** Net-SNMP prints a dot for each octet that is not printable. */
function isDotted(printed: Value & { form: 'octets' }, { bytes, problem }: Value & { form: 'octets' }): boolean {
  return Boolean(printed.problem) && !problem && printed.bytes === bytes.replace(/[^\t\n\r -~]/g, '.');
}

/** Printing a text loses its kind of line ending, and the spaces and NULs at its ends. */
function asPrinted(bytes: string): string {
  // oxlint-disable-next-line no-control-regex
  return bytes.replaceAll('\r', '').replace(/^[ \t\n]+|(?<![ \t\n\0])[ \t\n\0]+$/g, '');
}
