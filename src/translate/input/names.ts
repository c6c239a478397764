/** Where an OID or a name ends in a line. */
import type { Bytes } from '../octets';

const NUMERIC = String.raw`\.?\d+(?:\.\d+){1,200}`;
const NAMED = String.raw`(?:[A-Za-z][\w.-]{0,100}::[\w~-]+|\.?[a-z][\w-]*)(?:\.[\w-]+){0,200}`;
const PLAIN = new RegExp(`${NUMERIC}|${NAMED}`, 'y');
/** Net-SNMP escapes nothing inside a string of an index, so only what follows shows which quote closes it. */
const WITH_EQUALS = /(?:\.\\?["']|\[).{0,1000}?["'\]](?:\.[\w-]+)*(?= +=(?: |$))/sy;
const WITHOUT_EQUALS = /(?:\.\\?["']|\[).{0,1000}?["'\]](?:\.[\w-]+)*(?=[ \t\r]|$)/sy;

/** The start of `NAME = `, as a pattern. A name must be beyond doubt, as it is looked for in the middle of text. */
export const VARIABLE = String.raw`(?:\.?[012](?:\.\d+){3,200}|(?:[A-Z][\w-]{0,100}::[\w~-]+|\.?[a-z][\w-]{0,100}(?=[.[])|sysUpTimeInstance)(?:\.[\w-]+){0,200}(?:(?:\.\\?["']|\[)[^\t]{0,400}?["'\]](?:\.[\w-]+){0,200})?) = `;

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
