/** `cmk --snmptranslate`: Net-SNMP's `OID value`, and then an arrow and the OID's name. */
import type { Format } from './items';
import { readVariable } from './net-snmp';

const VARIABLE = /^[ \t]*(\.1(?:\.\d+)+) (?!=)(?:(.*) )?--> (?:[\w-]+::[a-z]|iso\.|\.1\.).*$/s;

export const checkmk: Format = {
  sign: / --> /,
  starts: (text) => VARIABLE.test(text),
  read(line, lines) {
    const [, oid, text = ''] = VARIABLE.exec(line.text) ?? [];
    const item = readVariable(line, oid, text, lines, false);
    if (item.kind === 'entry' && item.value?.form === 'printed') item.value.plain = true;
    return [item];
  },
};
