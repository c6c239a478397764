/** An input's bytes, cut into lines without changing an octet of a value. */
import { utf16Of } from '../../model/encoding';
import { type Bytes, encodeText, toBytes } from '../octets';

export interface Line {
  number: number;
  text: Bytes;
  /** Whose line it is, by the prefix that was taken off it. A value never goes on in a line of another source. */
  source?: string;
  /** From that prefix. */
  time?: string;
}

/** In a terminal's log: colours, clearing a line, switching a mode, and the window's title. */
// oxlint-disable-next-line no-control-regex
const TERMINAL_CODE = /\x1b(?:\[\?\d+l\r(?!\n)|\[[\d;?]*[mKhl]|\]\d;[^\x07\n]*\x07)/g;

export function contentOf(file: Uint8Array): Bytes {
  const wide = utf16Of(file);
  const content = (wide ? encodeText(new TextDecoder(wide).decode(file)) : toBytes(file)).replace(/^\xef\xbb\xbf/, '');
  // Only a recording of snmpsim's has a value's escape characters as they are.
  const plain =
    content.includes('\x1b') && !/^[\d.]+\|\d/m.test(content) ? content.replace(TERMINAL_CODE, '') : content;
  // In a copy from a web page or a mail, any space may have become a no-break one.
  return /\xc2\xa0=|=\xc2\xa0/.test(plain) ? plain.replaceAll('\xc2\xa0', ' ') : plain;
}

/** A CR is a line break only in a file whose lines end so. Anywhere else it may be an octet of a string. */
export function splitLines(content: Bytes): Line[] {
  const isOldMac = !content.includes('\n') && /\r[ \t]*[\w.:-]*\.\d+ ?[=|]|^[\w.:\r -]+$/.test(content);
  const lineBreak = isOldMac ? '\r' : endsLinesWithCrLf(content) ? '\r\n' : '\n';
  return content.split(lineBreak).map((text, at) => ({ number: at + 1, text }));
}

export function endsLinesWithCrLf(content: Bytes): boolean {
  return content.includes('\r\n') && !/(?<!\r)\n(?!$)/.test(content);
}

/** `String.trim` would also cut off the byte a0, which ends many UTF-8 characters. */
export function trimEnd(text: Bytes): Bytes {
  let end = text.length;
  while (end > 0 && ' \t\r\n'.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** The spaces, tabs and no-break spaces that a line starts with. */
function indentOf(text: Bytes): Bytes {
  return text.charCodeAt(0) > 32 && text[0] !== '\xc2' ? '' : (/^(?:[ \t]|\xc2\xa0)*/.exec(text)?.[0] ?? '');
}

/** Its indent, with the `>` marks of a quotation in a mail. */
export function marginOf(text: Bytes): Bytes {
  return (text[0] === '>' && /^(?:>+ +)+/.exec(text)?.[0]) || indentOf(text);
}

export function trim(text: Bytes): Bytes {
  return trimEnd(text.slice(indentOf(text).length));
}

/** The lines that are still to be read. */
export class Lines {
  /** From a trap's heading on, one line may hold several variables. */
  inTrap = false;
  /** The last entry had no "=" before its value. */
  quick = false;
  private readonly waiting: Line[];
  private last: Line | undefined;

  constructor(
    lines: Line[],
    /** Whether any of the input's formats, but for the one given, starts something at a line. */
    readonly starts: (text: Bytes, except?: object) => boolean,
    /** Whether an LF in a string was written as CR LF, so that the two cannot be told apart. */
    readonly crLf: boolean,
  ) {
    this.waiting = lines.toReversed();
  }

  peek(ahead = 0): Line | undefined {
    return this.waiting[this.waiting.length - 1 - ahead];
  }

  take(): Line | undefined {
    this.last = this.waiting.pop();
    return this.last;
  }

  /** The next line, if it is from the same source as the last. */
  following(): Line | undefined {
    const next = this.peek();
    return next?.source === this.last?.source ? next : undefined;
  }

  /** Makes what is left of a line the next one. */
  putBack({ number }: Line, rest: Bytes): void {
    if (trim(rest)) this.waiting.push({ ...this.last, number, text: rest });
  }

  takeWhile(belongs: (text: Bytes) => boolean): Line[] {
    const taken: Line[] = [];
    for (let next = this.following(); next && belongs(next.text); next = this.following()) {
      taken.push(next);
      this.take();
    }
    return taken;
  }
}
