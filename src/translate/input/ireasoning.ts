/** The iReasoning MIB Browser's copied rows: `Name/OID: sysName.0; Value (OctetString): lab-1` */
import type { WireType } from '../value';
import { type Format, entry } from './items';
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

export const ireasoning: Format = {
  sign: /Name\/OID:/,
  starts: (text) => VARIABLE.test(text),
  read(line, lines) {
    const [, name, word, value] = VARIABLE.exec(line.text) ?? [];
    if (/^(?:NoSuch|EndOfMib|Null)/i.test(word))
      return [entry(line, name, { form: 'absent', text: trimEnd(value) || word })];
    const type = TYPES.get(word.toLowerCase());
    const tail = lines.takeWhile((next) => !lines.starts(next));
    return [entry(line, name, { form: 'printed', type, text: trimEnd(value), plain: true }, tail)];
  },
};
