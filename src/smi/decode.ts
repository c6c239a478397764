/** Bytes → text, whatever the encoding. */

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Windows-1252 from 0x80 to 0x9F. Some Node releases decode that range as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

export interface Decoded {
  text: string;
  /** Each byte is one character, and the same. */
  ascii: boolean;
  /** It is not Unicode, and was taken for Windows-1252. */
  guessed?: true;
}

export function decode(bytes: Uint8Array): Decoded {
  const wide = utf16Of(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), ascii: false };
  try {
    const text = utf8.decode(bytes);
    return { text, ascii: text.length === bytes.length };
  } catch {
    return { text: decodeMixed(bytes), ascii: false, guessed: true };
  }
}

/** By the byte-order mark, or by the zero bytes that ASCII text has in UTF-16. */
function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes.length < 4) return undefined;
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && !b && c && !d)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (!a && b && !c && d)) return 'utf-16be';
  return undefined;
}

/** Files edited on several machines mix UTF-8 and Windows-1252, so each run is judged alone. */
function decodeMixed(bytes: Uint8Array): string {
  // Widening each byte keeps one character a byte, which no single-byte decoder promises.
  const text = new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
  return text.replace(/[\x80-\xff]+/g, (run: string, at: number) => {
    if (isUtf8Start(run)) {
      try {
        return utf8.decode(bytes.subarray(at, at + run.length));
      } catch {
        // Windows-1252 after all.
      }
    }
    return run.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
  });
}

function isUtf8Start(run: string): boolean {
  return /^[\xc2-\xf4][\x80-\xbf]/.test(run);
}
