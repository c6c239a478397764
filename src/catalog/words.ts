/** Names and descriptions → words, the same way when writing the index and when searching it. */

export const MAX_WORD = 32;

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

/** Plurals only: names of things are what people search a MIB for. */
export function stem(word: string): string {
  if (word.length <= 3 || !word.endsWith('s') || /[siu]s$/.test(word)) return word;
  return word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch)es$|s$/, '');
}
