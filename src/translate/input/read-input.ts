/** The way in: works out which tools wrote an input, and hands each line to its tool's reader. */
import type { Bytes } from '../octets';
import { checkmk } from './checkmk';
import { fields } from './fields';
import { ireasoning } from './ireasoning';
import { type Entry, type Format, type Item, NOT_READ, unreadable } from './items';
import { type Line, Lines, contentOf, endsLinesWithCrLf, splitLines, trim } from './lines';
import { holdsOid } from './names';
import { isVariable, netSnmp } from './net-snmp';
import { paessler } from './paessler';
import { withoutPrefixes } from './prefix';
import { routers } from './routers';
import { snmprec } from './snmprec';
import { joinSenders, snmptrapd, unwrapSyslog } from './snmptrapd';
import { snmptt } from './snmptt';
import { tcpdump } from './tcpdump';
import { terminal } from './terminal';
import { wireshark } from './wireshark';
import { zabbix } from './zabbix';

/** Where two could read a line, the earlier does. A paste may hold the output of several. */
const FORMATS: readonly Format[] = [
  snmprec,
  ireasoning,
  paessler,
  tcpdump,
  wireshark,
  zabbix,
  snmptrapd,
  snmptt,
  checkmk,
  routers,
  terminal,
  fields,
  netSnmp,
];

/** Every line that is not blank is part of one of the items. */
export function* readInput(file: Uint8Array): Generator<Item> {
  const content = contentOf(file);
  let formats = formatsOf(content);
  const written = splitLines(content);
  let all = withoutPrefixes(written, (text, isWhole) => isRecognised(text, isWhole, formats));
  if (all !== written) formats = formatsOf(all.map(({ text }) => text).join('\n'));
  if (formats.includes(snmptrapd)) all = joinSenders(all.flatMap(unwrapSyslog));
  const lines = new Lines(
    all,
    (text, except) => formats.some((format) => format !== except && format.starts(text)),
    endsLinesWithCrLf(content),
  );
  // The OIDs in comments and commands count only if the input has nothing else, so those lines wait.
  let waiting: [Line, Item[]][] | undefined = [];
  for (let line = lines.take(); line; line = lines.take()) {
    const { text } = line;
    const format = formats.find((each) => each.starts(text));
    const items = format?.read(line, lines) ?? (trim(text) ? [strayLine(line)] : []);
    if (waiting && items.every(({ kind }) => kind === 'note')) {
      waiting.push([line, items]);
      continue;
    }
    if (waiting) for (const [, notes] of waiting) yield* notes;
    waiting = undefined;
    yield* items;
  }
  for (const [line, notes] of waiting ?? [])
    yield* holdsOid(line.text) ? [unreadable(line, 'it holds no value')] : notes;
}

function formatsOf(content: Bytes): Format[] {
  return FORMATS.filter(({ sign }) => sign.test(content));
}

/** The terminal's lines and Net-SNMP's loosest are too much like any text to show where a prefix ends. */
function isRecognised(text: Bytes, isWhole: boolean, formats: Format[]): boolean {
  return (
    isVariable(text, isWhole) ||
    formats.some((format) => format !== terminal && format !== netSnmp && format.starts(text))
  );
}

/** A line that belongs to no value. Some devices start each entry of a log with a `#`, but with no space after it. */
export function strayLine(line: Line): Exclude<Item, Entry> {
  const text = trim(line.text);
  const isComment = text.startsWith('#') && !(/^#[A-Z\d]/.test(text) && holdsOid(text));
  if (isComment) return { kind: 'note' };
  return unreadable(line, holdsOid(text) ? NOT_READ : 'it does not start with an OID or a name');
}
