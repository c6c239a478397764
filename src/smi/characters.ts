import { ELLIPSIS } from './source-text';

export const LINE_FEED = 10;
export const RETURN = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const DASH = 45;

/** 1 for what may stand in a word. Only letters and digits of ASCII are SMI, but the rest occur. */
export const IN_WORD = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(code > ELLIPSIS || (code < 128 && /[\w/+&]/.test(String.fromCharCode(code)))),
);

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isUpper(code: number): boolean {
  return code >= 65 && code <= 90;
}

/** A word has single hyphens inside it; two start a comment. */
export function wordEnd(codes: Uint8Array, start: number): number {
  const length = codes.length;
  let at = start;
  // Read once: the engine checks a module's variable on each use.
  const inWord = IN_WORD;
  for (; ; at++) {
    while (at < length && inWord[codes[at]] === 1) at++;
    if (at === length || codes[at] !== DASH || (at + 1 < length && codes[at + 1] === DASH)) return at;
  }
}

export function lineEnd(codes: Uint8Array, start: number): number {
  let at = start;
  while (at < codes.length && codes[at] !== LINE_FEED && codes[at] !== RETURN) at++;
  return at;
}

export function skipSpace(codes: Uint8Array, start: number): number {
  let at = start;
  while (at < codes.length && codes[at] <= SPACE) at++;
  return at;
}
