/** Names and descriptions → words, the same way when writing the index and when searching it. */
import { stemmer } from 'stemmer';

/** Not indexed in descriptions. In names they are, as `in` and `to` mean something there. */
export const STOP_WORDS: ReadonlySet<string> = new Set(
  'a an and are as at be been by can for from has have if in is it its may of on or that the then these this to was when which will with'.split(
    ' ',
  ),
);

/** The parts of a word with digits in it: `total5min` → total, 5min, 5, min. */
export function wordParts(word: string): string[] {
  if (!/\d/.test(word)) return [];
  const parts = [...(word.match(/[a-z]{3,}|\d+/g) ?? []), ...(word.match(/\d+[a-z]+$/) ?? [])];
  return [...new Set(parts)].filter((part) => part !== word);
}

/** Porter's stem, which makes one word of `discards` and `discarded`, and of `Oper` and `operational`. */
export function stem(word: string): string {
  // Short words are mostly abbreviations, such as UPS and DNS.
  return word.length <= 3 || /[^a-z]/.test(word) ? word : stemmer(word);
}
