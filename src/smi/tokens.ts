/** Token kinds. Everything from WORD up is a word, and everything above it a keyword. */

export const EOF = 0;
export const JUNK = 1;
export const TEXT = 2;
/** `'0F'h` or `'01'b`. */
export const QUOTED_NUMBER = 3;
export const ASSIGN = 4;
export const OPEN_BRACE = 5;
export const CLOSE_BRACE = 6;
export const OPEN_PAREN = 7;
export const CLOSE_PAREN = 8;
export const OPEN_BRACKET = 9;
export const CLOSE_BRACKET = 10;
export const COMMA = 11;
export const SEMICOLON = 12;
export const DOT = 13;
export const DOTS = 14;
export const BAR = 15;
export const NUMBER = 16;
export const WORD = 17;

/** A keyword's text, by its kind. */
export const SPELLING: string[] = Array.from({ length: WORD + 1 }, () => '');

function keyword(text: string): number {
  SPELLING.push(text);
  return SPELLING.length - 1;
}

export const DEFINITIONS = keyword('DEFINITIONS');
export const BEGIN = keyword('BEGIN');
export const END = keyword('END');
export const IMPORTS = keyword('IMPORTS');
export const EXPORTS = keyword('EXPORTS');
export const FROM = keyword('FROM');
export const MACRO = keyword('MACRO');
export const IDENTIFIER = keyword('IDENTIFIER');
export const INTEGER = keyword('INTEGER');
export const OCTET = keyword('OCTET');
export const BIT = keyword('BIT');
export const STRING = keyword('STRING');
export const BITS = keyword('BITS');
export const NULL = keyword('NULL');
export const SEQUENCE = keyword('SEQUENCE');
export const OF = keyword('OF');
export const CHOICE = keyword('CHOICE');
export const SIZE = keyword('SIZE');
export const IMPLICIT = keyword('IMPLICIT');
export const IMPLIED = keyword('IMPLIED');
export const TEXTUAL_CONVENTION = keyword('TEXTUAL-CONVENTION');

// Macros that define an object.
export const OBJECT_TYPE = keyword('OBJECT-TYPE');
export const MODULE_IDENTITY = keyword('MODULE-IDENTITY');
export const OBJECT_IDENTITY = keyword('OBJECT-IDENTITY');
export const NOTIFICATION_TYPE = keyword('NOTIFICATION-TYPE');
export const TRAP_TYPE = keyword('TRAP-TYPE');
export const OBJECT_GROUP = keyword('OBJECT-GROUP');
export const NOTIFICATION_GROUP = keyword('NOTIFICATION-GROUP');
export const MODULE_COMPLIANCE = keyword('MODULE-COMPLIANCE');
export const AGENT_CAPABILITIES = keyword('AGENT-CAPABILITIES');

// Clauses. Those of OBJECT-TYPE, from SYNTAX to DEFVAL, stand in the order that RFC 2578 asks for.
export const SYNTAX = keyword('SYNTAX');
export const UNITS = keyword('UNITS');
export const MAX_ACCESS = keyword('MAX-ACCESS');
export const ACCESS = keyword('ACCESS');
export const STATUS = keyword('STATUS');
export const DESCRIPTION = keyword('DESCRIPTION');
export const REFERENCE = keyword('REFERENCE');
export const INDEX = keyword('INDEX');
export const AUGMENTS = keyword('AUGMENTS');
export const DEFVAL = keyword('DEFVAL');
export const DISPLAY_HINT = keyword('DISPLAY-HINT');
export const LAST_UPDATED = keyword('LAST-UPDATED');
export const ORGANIZATION = keyword('ORGANIZATION');
export const CONTACT_INFO = keyword('CONTACT-INFO');
export const REVISION = keyword('REVISION');
export const OBJECTS = keyword('OBJECTS');
export const NOTIFICATIONS = keyword('NOTIFICATIONS');
export const VARIABLES = keyword('VARIABLES');
export const ENTERPRISE = keyword('ENTERPRISE');
export const PRODUCT_RELEASE = keyword('PRODUCT-RELEASE');
export const MODULE = keyword('MODULE');
export const SUPPORTS = keyword('SUPPORTS');
export const MANDATORY_GROUPS = keyword('MANDATORY-GROUPS');
export const INCLUDES = keyword('INCLUDES');
export const GROUP = keyword('GROUP');
export const OBJECT = keyword('OBJECT');
export const VARIATION = keyword('VARIATION');
export const WRITE_SYNTAX = keyword('WRITE-SYNTAX');
export const MIN_ACCESS = keyword('MIN-ACCESS');
export const CREATION_REQUIRES = keyword('CREATION-REQUIRES');

export function isMacro(kind: number): boolean {
  return kind >= OBJECT_TYPE && kind <= AGENT_CAPABILITIES;
}

export function isClause(kind: number): boolean {
  return kind >= SYNTAX;
}

const SLOTS = 1024;
const slots = new Uint8Array(SLOTS);

function slotOf(length: number, first: number, second: number, last: number): number {
  return (length * 131 + first * 29 + second * 7 + last * 53) & (SLOTS - 1);
}

for (let kind = WORD + 1; kind < SPELLING.length; kind++) {
  const text = SPELLING[kind];
  let slot = slotOf(text.length, text.charCodeAt(0), text.charCodeAt(1), text.charCodeAt(text.length - 1));
  while (slots[slot]) slot = (slot + 1) & (SLOTS - 1);
  slots[slot] = kind;
}

const spellingCodes = SPELLING.map((text) => new TextEncoder().encode(text));

/** The kind of the word at `start`, found without making a string of it. */
export function wordKind(codes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  if (length < 2 || codes[end - 1] > 90) return WORD;
  let slot = slotOf(length, codes[start], codes[start + 1], codes[end - 1]);
  for (; slots[slot] !== 0; slot = (slot + 1) & (SLOTS - 1)) {
    const spelling = spellingCodes[slots[slot]];
    if (spelling.length !== length) continue;
    let at = 0;
    while (at < length && spelling[at] === codes[start + at]) at++;
    if (at === length) return slots[slot];
  }
  return WORD;
}

/** One module's tokens, as parallel arrays that end in several EOFs so that looking ahead is safe. */
export interface Tokens {
  kinds: Uint8Array;
  starts: Int32Array;
  ends: Int32Array;
  count: number;
}
