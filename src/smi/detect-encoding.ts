/** Tells the code page of a file that is not Unicode. The detector is large, and is loaded only for such a file. */
import { utf16Of, widen } from '../model/encoding';

interface CodePage {
  /** Its name in the Encoding Standard. */
  label: string;
  /** Whether a sample looks like its language. The detector alone is misled by a few words. */
  fits(text: string, bytes: string): boolean;
}

const count = (text: string, pattern: RegExp): number => (text.match(pattern) ?? []).join('').length;
const share = (text: string, pattern: RegExp): number => count(text, pattern) / count(text, /[^ -~]/g);
const hasKana = (text: string): boolean => share(text, /[ぁ-ヺ]/g) >= 0.1;
const hasRussianWords = (text: string): boolean =>
  share(text, /(?<![^ -~])(?:[Ѐ-Я]?[а-џ]+|[Ѐ-Я]+)(?![^ -~])|[«»–—№°]/g) >= 0.85;

/** By the detector's names. */
const CODE_PAGES = new Map<string, CodePage>([
  // Nearly all Chinese text keeps to the symbols and the common characters of GB 2312.
  ['GB18030', { label: 'gb18030', fits: (_, bytes) => share(bytes, /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/g) >= 0.85 }],
  ['Big5', { label: 'big5', fits: (_, bytes) => /^(?:[ -~]|[\xa1-\xc6][@-~\xa1-\xfe])*$/.test(bytes) }],
  // A short label may be all kanji, and then has only the common ones.
  [
    'Shift_JIS',
    {
      label: 'shift_jis',
      fits: (text, bytes) => hasKana(text) || /^(?:[ -~]|[\x88-\x98][@-~\x80-\xfc])*$/.test(bytes),
    },
  ],
  ['EUC-JP', { label: 'euc-jp', fits: hasKana }],
  ['EUC-KR', { label: 'euc-kr', fits: (text) => share(text, /[가-힣]/g) >= 0.85 }],
  ['windows-1251', { label: 'windows-1251', fits: hasRussianWords }],
  ['KOI8-R', { label: 'koi8-r', fits: hasRussianWords }],
]);
/** A run of bytes beyond ASCII, with the single letters and spaces that such text has between them. */
const FOREIGN = /[\x80-\xff](?:[ -~]{0,2}[\x80-\xff])*[@-~]?/g;
/** An English text typed on a Chinese keyboard has quotes, colons and ℃ from the symbol rows of GB 2312. */
const CHINESE_MARKS = /^(?:\xa1[\xa1-\xa4\xaa-\xfe]|[\xa3\xa6][\xa1-\xfe]|[ -~])+$/;
/** The curly quotes of Big5, which make no sense in Windows-1252. */
const BIG5_MARKS = /\xa1[\xa5-\xa8]/;
/** The detector wants a few hundred characters before it is sure of anything. */
const SAMPLE = 4000;
/** Of 100. It gives this much to any code page in which the bytes are merely valid. */
const NO_CONFIDENCE = 10;

/** Undefined for Unicode, for Windows-1252, and where the text does not tell. */
export async function detectEncoding(bytes: Uint8Array): Promise<string | undefined> {
  if (isAscii(bytes) || utf16Of(bytes) || decodes(bytes, 'utf-8')) return undefined;
  const runs = widen(bytes).match(FOREIGN) ?? [];
  const foreign = runs.slice(0, SAMPLE / 10).join(' ');
  if (CHINESE_MARKS.test(foreign) && decodes(bytes, 'gb18030')) return 'gb18030';
  // No Western word has four accented letters in a row, or three of the signs below a0.
  if (!/[\x80-\xff]{4}|(?:[\x81-\x9f][@-~\x80-\xff]){3}/.test(foreign))
    return BIG5_MARKS.test(foreign) && decodes(bytes, 'big5') ? 'big5' : undefined;
  const { analyse } = await import('chardet');
  const sample = Uint8Array.from(`${foreign} `.repeat(Math.ceil(SAMPLE / foreign.length)), (char) =>
    char.charCodeAt(0),
  );
  const confidence = new Map<string, number>(analyse(sample).map((match) => [match.name, match.confidence]));
  const fitting = [...CODE_PAGES]
    .filter(([, { label, fits }]) => {
      const text = new TextDecoder(label).decode(sample);
      // An editor that did not know the code page may have cut a few characters in half.
      return share(text, /\ufffd/g) < 0.03 && fits(text, foreign);
    })
    .map(([name, { label }]) => ({ label, confidence: confidence.get(name) ?? 0 }))
    .toSorted((a, b) => b.confidence - a.confidence);
  return fitting.length === 1 || (fitting.at(0)?.confidence ?? 0) > NO_CONFIDENCE ? fitting[0].label : undefined;
}

function isAscii(bytes: Uint8Array): boolean {
  // Four bytes at a time, as every file of a collection passes through here.
  const head = Math.min(-bytes.byteOffset & 3, bytes.length);
  const words =
    bytes.length - head < 4 ? [] : new Int32Array(bytes.buffer, bytes.byteOffset + head, (bytes.length - head) >> 2);
  let seen = 0;
  for (let at = 0; at < words.length; at++) seen |= words[at];
  return (seen & 0x80808080) === 0 && [...bytes.subarray(0, 3), ...bytes.subarray(-3)].every((byte) => byte < 0x80);
}

function decodes(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
