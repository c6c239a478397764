/** Net-SNMP does not mark where a text with a DISPLAY-HINT ends. This judges the lines after one. */
import type { Bytes } from '../octets';
import type { Line } from './lines';
import { TYPE_NAME } from './type-names';

/** A variable with something before it, or an OID in numbers. */
const NO_TEXT = new RegExp(String.raw`[\d"'\]] = ${TYPE_NAME}: |(?<![\w.])\.?1\.3\.6\.1\.\d`, 'i');

/** The lines that may go on with the text, and the rest from the first that is surely something else. */
export function splitTail(lines: Line[]): [text: Line[], rest: Line[]] {
  const end = lines.findIndex(({ text }) => NO_TEXT.test(text));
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
