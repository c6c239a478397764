/** Net-SNMP does not mark where a text with a DISPLAY-HINT ends. This judges the lines after one. */
import type { Bytes } from '../octets';
import { type Line, trim } from './lines';

const NO_TEXT = new RegExp(
  [
    // A variable with something before it, such as grep's file name.
    /[\d"'\]] = (?:STRING|Hex-STRING|INTEGER|OID|Timeticks|IpAddress|BITS|(?:Counter|Gauge)\d\d): /,
    // A ruler, a code fence, or dots for lines that were left out.
    /^(?:[-=*#_~.`]{3,}|```\w+|\xe2\x80\xa6)$/,
    /^[[(<-]+ ?(?:\.{3}|snip|more|end|(?:output )?(?:omitted|truncated))[ \d%()]*[\])>-]+$/,
    // A prompt with nothing typed at it.
    /^(?:[a-z][\w.()-]*[#>]|[a-z]+%|(?=\S*[~/\]])\S* ?[$#]|<[\w.-]+>|(?:\xe2\x9e\x9c|\xe2\x9d\xaf).*)$/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);

/** The lines that may go on with the text, and the rest from the first that is surely something else. */
export function splitTail(lines: Line[]): [text: Line[], rest: Line[]] {
  const end = lines.findIndex(({ text }) => NO_TEXT.test(trim(text)));
  return end < 0 ? [lines, []] : [lines.slice(0, end), lines.slice(end)];
}

/**
 * A remark or a message below a value looks just like its next line. There is no doubt where the breaks are the
 * device's own CR LF, nor where several lines are `usual` and none of them is empty.
 */
export function doubtOnJoined(text: Bytes, usual: boolean): string | undefined {
  const isSure = !/(?<!\r)\n/.test(text) || (usual && !/\n[ \t]*\n/.test(text));
  return isSure ? undefined : 'the lines after its first may be no part of it';
}
