export const MAX_WORD = 32;

/** `ifHCInOctets` → if, hc, in, octets. `IPv6` and `dot1d` stay whole. */
export function nameWords(name: string): string[] {
  const words = name.match(/[A-Z]+v\d+|[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\d\u00c0-\uffff]+/g) ?? [];
  return words.map((word) => word.slice(0, MAX_WORD).toLowerCase());
}
