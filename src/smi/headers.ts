/** Finds modules in a file without lexing it: around them may stand an RFC's prose, or anything. */

export interface Header {
  name: string;
  /** Of the name. */
  offset: number;
  /** Of the word DEFINITIONS, or -1 for a module that has no header. */
  keyword: number;
  body: number;
}

const GAP = String.raw`(?:\s|--(?:[^\r\n-]|-(?!-))*(?:--|[\r\n])){0,2000}`;
const AFTER_KEYWORD = new RegExp(`${GAP}(?:[A-Z]+ TAGS${GAP})?(?::: ?=|:=)${GAP}(?:BEGIN\\b|(?=IMPORTS))`, 'y');
const DEFINITION =
  /(?:IMPORTS\s|[\w-]+\s+(?:OBJECT-TYPE\s+[A-Z]{5}|MODULE-IDENTITY\s+[A-Z]{4}|(?:NOTIFICATION|TRAP)-TYPE\s+[A-Z]{5}|OBJECT IDENTIFIER\s*::=))/y;
const SPACE_OR_COMMENT = /\s+|--.*/y;
const LOOK_BACK = 20_000;

/** ModuleHeader ::= name ["{" arcs "}"] DEFINITIONS [tags] "::=" BEGIN */
export function findHeaders(text: string, fallbackName: string, most: number): Header[] {
  const headers: Header[] = [];
  let floor = 0;
  for (let at = text.indexOf('DEFINITIONS'); at >= 0; at = text.indexOf('DEFINITIONS', at + 1)) {
    AFTER_KEYWORD.lastIndex = at + 'DEFINITIONS'.length;
    if (/[\w-]/.test(text.charAt(at - 1)) && !text.startsWith('--', at - 2)) continue;
    if (!AFTER_KEYWORD.test(text)) continue;
    const name = nameBefore(text, Math.max(floor, at - LOOK_BACK), at, fallbackName);
    floor = AFTER_KEYWORD.lastIndex;
    if (!name) continue;
    headers.push({ ...name, keyword: at, body: floor });
    if (headers.length === most) break;
  }
  return headers;
}

/** Undefined if the keyword is itself inside a comment. */
function nameBefore(
  text: string,
  from: number,
  keyword: number,
  fallbackName: string,
): Pick<Header, 'name' | 'offset'> | undefined {
  const blank = (part: string): string => ' '.repeat(part.length);
  const before = `${text.slice(from, keyword)}\0`.replace(/--.*?(?:--|$)/gm, blank);
  if (!before.endsWith('\0')) return undefined;
  // Some compilers take directives here, such as `FORCE-INCLUDE <mib.h>`.
  let code = before
    .slice(0, -1)
    .replace(/^[ \t]*[A-Z-]+[ \t]+[<"].*$/gm, blank)
    .trimEnd();
  if (code.endsWith('}'))
    code = code
      .slice(0, code.lastIndexOf('{') + 1 || undefined)
      .slice(0, -1)
      .trimEnd();
  const name = /[A-Za-z\d][\w.‐‑-]*$/.exec(code.slice(-128))?.[0];
  return name
    ? { name: name.replace(/[‐‑]/g, '-'), offset: from + code.length - name.length }
    : { name: fallbackName, offset: keyword };
}

/** Whether, after space and comments, a definition or IMPORTS begins here. */
export function startsDefinition(text: string, from: number): boolean {
  let at = from;
  for (SPACE_OR_COMMENT.lastIndex = at; SPACE_OR_COMMENT.test(text);) at = SPACE_OR_COMMENT.lastIndex;
  DEFINITION.lastIndex = at;
  return DEFINITION.test(text);
}

const KEYWORD = new TextEncoder().encode('DEFINITIONS');
/** For a search from the end (Horspool's): how far to step back on seeing each byte first. */
const STEPS = new Uint8Array(256).fill(KEYWORD.length);
for (let at = KEYWORD.length - 1; at > 0; at--) STEPS[KEYWORD[at]] = at;

/** The start of a file, with all its headers in it. The rest need not be decoded to list its modules. */
export function throughLastHeader(bytes: Uint8Array): Uint8Array {
  for (let at = bytes.length - KEYWORD.length; at >= 0; at -= STEPS[bytes[at]]) {
    let length = 0;
    while (length < KEYWORD.length && bytes[at + length] === KEYWORD[length]) length++;
    if (length === KEYWORD.length) return bytes.subarray(0, at + 4000);
  }
  return bytes;
}
