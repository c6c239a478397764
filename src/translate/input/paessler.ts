/** Paessler's SNMP Tester: `01.03.2024 10:00:00 (31 ms) : 1.3.6.1.2.1.2.2.1.2.3 = "eth0" [ASN_OCTET_STR]` */
import { type Format, NOTE, entry, unreadable } from './items';
import { typeNamed } from './type-names';

const STAMP = String.raw`\d[\d./-]{5,10} [\d:.]+(?: [AP]M)? \(\d+ ms\) : `;
const VARIABLE = new RegExp(String.raw`^[ \t]*(?:${STAMP})?(\.?\d+(?:\.\d+)+) = "(.*)$`, 's');
const OTHER = new RegExp(String.raw`^[ \t]*(?:${STAMP}|Paessler SNMP Tester|-+ New Test -+)`);
const END = /" \[(\w+)\]\s*$/;

export const paessler: Format = {
  sign: /" \[ASN_|Paessler SNMP Tester|\(\d+ ms\) : /,
  starts: (text) => OTHER.test(text) || (VARIABLE.test(text) && END.test(text)),
  read(line, lines) {
    const [, oid, start] = VARIABLE.exec(line.text) ?? [];
    if (!oid) return [/Value: |Error|No response/i.test(line.text) ? unreadable(line, 'it names no OID') : NOTE];
    const parts = [start];
    while (!END.test(parts[parts.length - 1])) {
      const next = lines.peek();
      if (!next || paessler.starts(next.text))
        return [unreadable({ ...line, text: `${oid} = "${parts.join('\n')}` }, 'its value does not end')];
      parts.push(next.text);
      lines.take();
    }
    const whole = parts.join('\n');
    const type = typeNamed(END.exec(whole)?.[1]);
    const text = whole.replace(END, '');
    return [
      entry(
        line,
        oid,
        type && type !== 'NULL' ? { form: 'printed', type, text, plain: true } : { form: 'shown', text },
      ),
    ];
  },
};
