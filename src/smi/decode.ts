/** Bytes → text, whatever the encoding. */
import { fromWindows1252, utf16Of, widen } from '../model/encoding';

const utf8 = new TextDecoder('utf-8', { fatal: true });

export interface Decoded {
  text: string;
  /** Each byte is one character, and the same. */
  ascii: boolean;
  /** It is not Unicode, and was taken for Windows-1252. */
  guessed?: true;
}

/** `encoding` is what `detectEncoding` has found. */
export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  const known = encoding ?? utf16Of(bytes);
  if (known) return { text: new TextDecoder(known).decode(bytes), ascii: false };
  try {
    const text = utf8.decode(bytes);
    return { text, ascii: text.length === bytes.length };
  } catch {
    return { text: decodeMixed(bytes), ascii: false, guessed: true };
  }
}

/** Files edited on several machines mix UTF-8 and Windows-1252, so each run is judged alone. */
function decodeMixed(bytes: Uint8Array): string {
  return widen(bytes).replace(/[\x80-\xff]+/g, (run: string, at: number) => {
    if (isUtf8Start(run)) {
      try {
        return utf8.decode(bytes.subarray(at, at + run.length));
      } catch {
        // Windows-1252 after all.
      }
    }
    return fromWindows1252(run);
  });
}

function isUtf8Start(run: string): boolean {
  return /^[\xc2-\xf4][\x80-\xbf]/.test(run);
}
