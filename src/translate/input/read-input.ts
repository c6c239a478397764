/** The way in: works out which tools wrote an input, and hands each line to its tool's reader. */
import { ireasoning } from './ireasoning';
import { type Entry, type Format, type Item, unreadable } from './items';
import { junos } from './junos';
import { type Line, Lines, contentOf, endsLinesWithCrLf, splitLines, trim } from './lines';
import { netSnmp } from './net-snmp';
import { paessler } from './paessler';
import { snmprec } from './snmprec';
import { joinSenders, snmptrapd, unwrapSyslog } from './snmptrapd';
import { tcpdump } from './tcpdump';
import { terminal } from './terminal';
import { zabbix } from './zabbix';

/** Where two could read a line, the earlier does. A paste may hold the output of several. */
const FORMATS: readonly Format[] = [
  snmprec,
  ireasoning,
  paessler,
  tcpdump,
  zabbix,
  snmptrapd,
  terminal,
  junos,
  netSnmp,
];

/** Every line that is not blank is part of one of the items. */
export function* readInput(file: Uint8Array): Generator<Item> {
  const content = contentOf(file);
  const formats = FORMATS.filter(({ sign }) => sign.test(content));
  const formatOf = (text: string): Format | undefined => formats.find((format) => format.starts(text));
  let all = splitLines(content);
  if (formats.includes(snmptrapd)) all = all.flatMap(unwrapSyslog);
  // Zabbix's headings have the same two lines after them.
  if (formats.includes(snmptrapd) && !formats.includes(zabbix)) all = joinSenders(all);
  const lines = new Lines(
    all,
    (text, except) => formats.some((format) => format !== except && format.starts(text)),
    endsLinesWithCrLf(content),
  );
  for (let line = lines.take(); line; line = lines.take()) {
    const format = formatOf(line.text);
    if (format) yield* format.read(line, lines);
    else if (trim(line.text)) yield strayLine(line);
  }
}

/** A line that belongs to no value. */
export function strayLine(line: Line): Exclude<Item, Entry> {
  return trim(line.text).startsWith('#')
    ? { kind: 'note' }
    : unreadable(line, 'it does not start with an OID or a name');
}
