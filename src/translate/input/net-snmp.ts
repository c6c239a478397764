/** Net-SNMP's lines, `NAME = TYPE: value`, in every -O style. Also lists of bare OIDs and names. */
import type { Bytes } from '../octets';
import { type Format, type Item, NOTE, entry, mention } from './items';
import { type Line, type Lines, marginOf, trim } from './lines';
import { isClear, nameAt } from './names';
import { readValue } from './net-snmp-values';

interface Start {
  name: Bytes;
  hasEquals: boolean;
  value: Bytes;
}

export const netSnmp: Format = {
  sign: /^/,
  starts: (text) => startOf(text) !== undefined,
  read(line, lines): Item[] {
    const start = startOf(line.text);
    if (!start) return [];
    const { name, hasEquals, value } = start;
    if (/^No\W+more\W+variables/.test(value)) return [NOTE];
    if (hasEquals || trim(value)) lines.quick = isClear(name) ? !hasEquals : lines.quick;
    // With -Oq, an empty text leaves only a space after its name.
    else if (!lines.quick || !line.text.endsWith(' ')) return [{ ...mention(line, name), doubtful: !isClear(name) }];
    if (/snmpTrapOID|\.3\.6\.1\.6\.3\.1\.1\.4\.1\.0/.test(line.text)) lines.inTrap = true;
    const item = readVariable(line, name, value, lines, hasEquals);
    if (item.kind === 'entry' && !isClear(name) && !/^[A-Z][\w-]+: /.test(value)) item.doubtful = true;
    return [item];
  },
};

/** Reads the value after a name, for the formats too that embed Net-SNMP's values. */
export function readVariable(line: Line, name: Bytes, rest: Bytes, lines: Lines, hasEquals = true): Item {
  // In a format whose entries have "=", a line that starts with a name but has no "=" is not an entry.
  const isEntry = (text: Bytes): boolean => {
    const start = hasEquals ? startOf(text) : undefined;
    return start && !start.hasEquals && trim(start.value)
      ? isClear(start.name) || lines.starts(text, netSnmp)
      : lines.starts(text);
  };
  const { value, tail, left } = readValue(rest, line, lines, isEntry);
  // A trap's line goes on with its other variables.
  return entry(left ? { ...line, text: line.text.slice(0, -left) } : line, name, value, tail);
}

function startOf(text: Bytes): Start | undefined {
  const from = marginOf(text).length;
  const name = nameAt(text, from);
  if (!name) return undefined;
  const rest = text.slice(from + name.length);
  const [gap, equals] = /^(?:(?:[ \t]|\xc2\xa0)*(=)(?: |\xc2\xa0)?|[ \t]+|\r?$)/.exec(rest) ?? [];
  if (gap === undefined) return undefined;
  const value = rest.slice(gap.length);
  // A plain word that other words follow starts a sentence.
  if (!equals && trim(value) && /^[a-z\d-]+$/.test(name)) return undefined;
  if (!equals && /^[a-z]\w*$/.test(name) && !/^\S*\s*$/.test(value)) return undefined;
  return { name, hasEquals: equals !== undefined, value };
}

/** Whether a line is beyond doubt a variable. One with no "=" counts only as a `whole` line. */
export function isVariable(text: Bytes, whole: boolean): boolean {
  const start = startOf(text);
  return start !== undefined && isClear(start.name) && (start.hasEquals || whole);
}
