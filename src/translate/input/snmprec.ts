/** snmpsim's recordings: `OID|tag|value`. The tag is BER's, with x for a value in hex or e for one with escapes. */
import { ODD_VALUE_MARK } from '../../device/records';
import { type Bytes, fromHex, fromIpv4, toBytes, toHex } from '../octets';
import { EXCEPTIONS, type Value, typeOfTag } from '../value';
import { type Format, entry, unreadable } from './items';
import { trim } from './lines';

const RECORD = /^[ \t]*\.?(\d+(?:\.\d+)+)\|(?:(\d*)([xe]?)(:[\w-]+)?\|(.*))?/s;
const ODD_RECORD = new RegExp(String.raw`^${ODD_VALUE_MARK}([\d.]+)\|(\d+)x\|((?:[\da-f]{2})*)\|(.*)`);
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', a: '\x07', b: '\b', f: '\f', v: '\v' };

export const snmprec: Format = {
  sign: /\d\|/,
  starts: (text) => RECORD.test(text) || ODD_RECORD.test(text),
  read(line) {
    const odd = ODD_RECORD.exec(line.text);
    if (odd) return [entry(line, odd[1], oddValue(odd))];
    const [, oid, tag, coding, variation, written] = RECORD.exec(line.text) ?? [];
    if (!tag && !variation) return [unreadable(line, 'it has no tag, which says what type its value is')];
    const text = written.replace(/\r$/, '');
    if (!variation) return [entry(line, oid, valueOf(Number(tag), coding, text))];
    return [entry(line, oid, { form: 'shown', text, problem: `snmpsim's module ${variation.slice(1)} makes it up` })];
  },
};

function oddValue([, , tag, hex, reason]: RegExpExecArray): Value {
  const type = typeOfTag(Number(tag));
  const text = toHex(fromHex(hex) ?? [], ' ');
  const problem = `not valid SNMP${text && ', shown in hex'}: ${reason}`;
  return { form: 'shown', type: type === 'NULL' ? undefined : type, text, problem };
}

function valueOf(tag: number, coding: string, text: Bytes): Value | undefined {
  const exception = EXCEPTIONS.get(tag);
  if (exception) return { form: 'absent', text: exception };
  const hex = coding === 'x' ? fromHex(text) : undefined;
  if (coding === 'x' && !hex) return undefined;
  const bytes = hex ? toBytes(hex) : coding === 'e' ? unescape(text) : text;
  const type = typeOfTag(tag);
  switch (type) {
    case undefined:
      return undefined;
    case 'NULL':
      return { form: 'absent', text: '' };
    case 'OCTET STRING':
    case 'Opaque':
      return { form: 'octets', type, bytes, asText: !coding };
    case 'OBJECT IDENTIFIER':
      return { form: 'oid', written: trim(bytes) };
    case 'IpAddress': {
      const dotted = fromIpv4(trim(bytes));
      return { form: 'octets', type, bytes: dotted ? toBytes(dotted) : bytes };
    }
    default:
      return /^-?\d+$/.test(trim(bytes)) ? { form: 'integer', type, digits: trim(bytes) } : undefined;
  }
}

/** The escapes of a Python string. */
function unescape(text: Bytes): Bytes {
  return text.replace(/\\(x[\da-fA-F]{2}|[0-3]?[0-7]{1,2}|[nrtabfv\\'"])/g, (_, escape: string) => {
    if (!/^[x\d]/.test(escape)) return ESCAPES[escape] ?? escape;
    return String.fromCharCode(escape[0] === 'x' ? parseInt(escape.slice(1), 16) : parseInt(escape, 8));
  });
}
