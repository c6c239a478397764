/**
 * Where definitions begin. The parser fences each definition in before it reads it, which is why a
 * broken one cannot take its neighbours with it.
 */
import { isUpper } from './characters';
import type { Cursor } from './cursor';
import * as T from './tokens';

/** The first token after `from` that begins a definition, or the EOF. */
export function nextDefinition(cursor: Cursor, tokens: T.Tokens, from: number): number {
  const { kinds, count } = tokens;
  for (let at = from + 1; at < count; at++) {
    const kind = kinds[at];
    if (kind >= T.WORD && beginsDefinition(cursor, tokens, at)) return at;
  }
  return count;
}

export function beginsDefinition(cursor: Cursor, { kinds, starts }: T.Tokens, at: number): boolean {
  const kind = kinds[at];
  const next = kinds[at + 1];
  if (next === T.MACRO) return true;
  if (kind !== T.WORD) return kind === T.IMPORTS && next >= T.WORD;
  if (T.isMacro(next)) return true;
  const second = kinds[at + 2];
  if (next === T.OBJECT) {
    const third = kinds[at + 3];
    const goesOn =
      third === T.ASSIGN ||
      third === T.STATUS ||
      third === T.DESCRIPTION ||
      (third === T.OPEN_BRACE && kinds[at + 5] === T.NUMBER);
    return second === T.IDENTIFIER && goesOn;
  }
  // `Type ::= …`, but not the `current ::= { …` or `… ::= 4` that ends an object.
  if (next === T.ASSIGN) return second >= T.WORD ? kinds[at + 3] !== T.NUMBER : second === T.OPEN_BRACKET;
  if (next === T.TEXTUAL_CONVENTION) return T.isClause(second);
  // `name Type ::= value`.
  const isValue = second === T.ASSIGN && (kinds[at + 3] === T.OPEN_BRACE || kinds[at + 3] === T.NUMBER);
  return (
    isValue &&
    (next === T.WORD || next === T.INTEGER) &&
    !T.isClause(kinds[at - 1]) &&
    isUpper(cursor.codes[starts[at + 1]])
  );
}
