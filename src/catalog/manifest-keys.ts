/**
 * A published manifest repeats the keys of the tables that an address leads to. That saves the pages of modules and
 * OIDs a round trip. A host may not compress the manifest, so each key is stored without the start that it shares with
 * the one before: a character for the length of that start, and then the rest.
 */
export const TABLES_IN_MANIFEST = ['modules', 'oids', 'enterprises'] as const;

/** The character for a length of 0. */
const ZERO = 35;

export function shortenKeys(keys: readonly string[]): string[] {
  return keys.map((key, at) => {
    const before = at > 0 ? keys[at - 1] : '';
    let shared = 0;
    while (shared < before.length && before[shared] === key[shared]) shared++;
    return String.fromCharCode(ZERO + shared) + key.slice(shared);
  });
}

export function expandKeys(shortened: readonly string[]): string[] {
  let key = '';
  return shortened.map((text) => {
    key = key.slice(0, text.charCodeAt(0) - ZERO) + text.slice(1);
    return key;
  });
}
