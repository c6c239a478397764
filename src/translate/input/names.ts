/** Where the OIDs and names are in a line. */
import type { Bytes } from '../octets';

const NUMERIC = String.raw`\.?\d+(?:\.\d+){1,200}`;
const NAMED = String.raw`(?:[A-Za-z][\w.-]{0,100}::[\w~-]+|\.?[a-z][\w-]*)(?:\.[\w-]+){0,200}`;
const PLAIN = new RegExp(`${NUMERIC}|${NAMED}`, 'y');
/** Net-SNMP escapes nothing inside a string of an index, so only what follows shows which quote closes it. */
const WITH_EQUALS = /(?:\.\\?["']|\[).{0,1000}?["'\]](?:\.[\w-]+)*(?= +=(?: |$))/sy;
const WITHOUT_EQUALS = /(?:\.\\?["']|\[).{0,1000}?["'\]](?:\.[\w-]+)*(?=[ \t\r]|$)/sy;

/** The start of `NAME = `, as a pattern. A name must be beyond doubt, as it is looked for in the middle of text. */
export const VARIABLE = String.raw`(?:\.?[012](?:\.\d+){3,200}|(?:[A-Z][\w-]{0,100}::[\w~-]+|\.?[a-z][\w-]{0,100}(?=[.[])|sysUpTimeInstance)(?:\.[\w-]+){0,200}(?:(?:\.\\?["']|\[)[^\t]{0,400}?["'\]](?:\.[\w-]+){0,200})?) = `;

/** Too long for an address or a version, unless it starts as SNMP's OIDs do. */
const SURE_OID = String.raw`(?<!\w\.?)\.?(?:(?:1|iso)\.3\.6\.1(?:\.\d+){1,200}|(?:[012]|iso)(?:\.\d+){5,200})|(?<![\w-])[A-Z][\w-]{0,100}::[a-z][\w-]*(?:\.\d+){0,200}`;
/** `ifDescr.3`, `enterprises.9.1` or `linkDown`. Only the catalog can tell whether it is a name. */
const LIKELY_NAME = String.raw`(?<![\w-])(?:[a-z][a-z\d]*[A-Z]\w*|(?:enterprises|mib-2|system|experimental|transmission)(?=\.\d))(?:\.\d+){0,200}`;
const ANY_OID = new RegExp(`${SURE_OID}|${LIKELY_NAME}`, 'g');
const HOLDS_OID = new RegExp(String.raw`${SURE_OID}|${LIKELY_NAME}\.\d`);

/** The OIDs and names anywhere in a text. An escape such as `\t` or syslog's `#011` may stand just before one. */
export function oidsIn(text: Bytes): Bytes[] {
  // `alarmActive(1)` is an enumeration's label.
  return text.replace(/\\[nt]|#01[12]|(?<![\w-])[\w-]+\(\d+\)/g, ' ').match(ANY_OID) ?? [];
}

/** A name with neither a module nor an instance does not count. */
export function holdsOid(text: Bytes): boolean {
  return HOLDS_OID.test(text);
}

/** Whether a name is unlike any word of a text. */
export function isClear(name: Bytes): boolean {
  return /^(?:\.?(?:[012]|iso)(?:\.[\w-]+){4}|[\w.-]+::|[a-z][a-z\d]*[A-Z]\w*(?:\.\d|\.\\?["']|\[))/.test(name);
}

export function nameAt(text: Bytes, from: number): Bytes | undefined {
  const plain = matchAt(PLAIN, text, from);
  if (!plain) return undefined;
  const end = from + plain.length;
  if (text[end] !== '.' && text[end] !== '[') return plain;
  return plain + (matchAt(WITH_EQUALS, text, end) ?? matchAt(WITHOUT_EQUALS, text, end) ?? '');
}

function matchAt(pattern: RegExp, text: Bytes, from: number): Bytes | undefined {
  pattern.lastIndex = from;
  return pattern.exec(text)?.[0];
}
