/** Names and descriptions → words, the same way when writing the index and when searching it. */
import { stemmer } from 'stemmer';

export const MAX_WORD = 32;

/** Not indexed in descriptions. In names they are, as `in` and `to` mean something there. */
export const STOP_WORDS: ReadonlySet<string> = new Set(
  'a an and are as at be been by can for from has have if in is it its may of on or that the then these this to was when which will with'.split(
    ' ',
  ),
);

/** `ifHCInOctets` → if, hc, in, octets. `IPv6` and `dot1d` stay whole. */
export function nameWords(name: string): string[] {
  const words = name.match(/[A-Z]+v\d+|[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\d\u00c0-\uffff]+/g) ?? [];
  return words.map((word) => word.slice(0, MAX_WORD).toLowerCase());
}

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
