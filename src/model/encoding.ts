/** What MIB files and walks share in telling their encoding. */

/** Windows-1252 from 0x80 to 0x9F. Some Node releases decode that range as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** By the byte-order mark, or by the zero bytes that ASCII text has in UTF-16. */
export function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes.length < 4) return undefined;
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && !b && c && !d)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (!a && b && !c && d)) return 'utf-16be';
  return undefined;
}

/** One character for each byte, with the same code, which no single-byte decoder promises. */
export function widen(bytes: ArrayLike<number>): string {
  if (bytes.length < 256) return String.fromCharCode(...Array.from(bytes));
  return new TextDecoder('utf-16le').decode(new Uint16Array(bytes));
}

/** Widened bytes as Windows-1252. */
export function fromWindows1252(widened: string): string {
  return widened.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
}
