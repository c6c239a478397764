/** The iReasoning MIB Browser's copied rows: `Name/OID: sysName.0; Value (OctetString): lab-1`, or the same with tabs. */
import type { WireType } from '../value';
import { type Format, NOTE, entry } from './items';
import { trimEnd } from './lines';

const VARIABLE = /^[ \t]*Name\/OID: *([^;]+?)(?: \([^;]*\))?; Value \(([\w ]*)\): ?(.*)$/s;
const TYPES = new Map<string, WireType>([
  ['integer', 'INTEGER'],
  ['integer32', 'INTEGER'],
  ['octetstring', 'OCTET STRING'],
  ['oid', 'OBJECT IDENTIFIER'],
  ['ipaddress', 'IpAddress'],
  ['counter32', 'Counter32'],
  ['gauge', 'Gauge32'],
  ['gauge32', 'Gauge32'],
  ['unsignedinteger', 'Gauge32'],
  ['timeticks', 'TimeTicks'],
  ['counter64', 'Counter64'],
]);
const ROW = new RegExp(
  String.raw`^([\w.:-]+)(?: \([^\t]*\))?\t(.*)\t(${[...TYPES.keys()].join('|')}|NoSuch\w+|Null)(?:\t\S+:\d+)?\s*$`,
  'is',
);
const HEADINGS = /^Name\/OID\tValue\t/;

/** The name, the type and the value. */
function fieldsOf(text: string): string[] | undefined {
  const row = ROW.exec(text);
  return row ? [row[1], row[3], row[2]] : VARIABLE.exec(text)?.slice(1);
}

export const ireasoning: Format = {
  sign: /Name\/OID[:\t]|\t(?:OctetString|Integer|TimeTicks|OID|IpAddress|Gauge|Counter\d\d)(?:\t|\r?$)/m,
  starts: (text) => HEADINGS.test(text) || fieldsOf(text) !== undefined,
  read(line, lines) {
    const [name, word, value] = fieldsOf(line.text) ?? [];
    if (!name) return [NOTE];
    if (/^(?:NoSuch|EndOfMib|Null)/i.test(word))
      return [entry(line, name, { form: 'absent', text: trimEnd(value) || word })];
    const type = TYPES.get(word.toLowerCase());
    const tail = lines.takeWhile((next) => !lines.starts(next));
    return [entry(line, name, { form: 'printed', type, text: trimEnd(value), plain: true }, tail)];
  },
};
