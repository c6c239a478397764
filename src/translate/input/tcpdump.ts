/** tcpdump's packets: `192.0.2.1.5000 > 192.0.2.9.162: { SNMPv2c C=lab { V2Trap(70) R=1 .1.3.6.1.2.1.1.3.0=6000 } }` */
import { type Bytes, fromHex, toBytes } from '../octets';
import { type Entry, type Format, type Item, NOTE, entry, mention, unreadable } from './items';
import { type Line, trim } from './lines';
import { v1TrapOid } from './v1-trap';

const TIME = String.raw`(?:\d{4}-\d\d-\d\d )?\d\d:\d\d:\d\d\.\d+`;
const PACKET = new RegExp(
  String.raw`^[ \t]*(?:(${TIME}) (?:\S+ +){0,2}?IP6? )?(?:\(.{0,200}?\) )?(\S+)\.[\w-]+ > \S+: .{0,400}?\b(V2Trap|Trap|Inform|GetResponse|Report|Get\w+|SetRequest)\(\d+\) +(.*)$`,
  's',
);
/** With -v, the line before a packet's. */
const IP_HEADER = new RegExp(String.raw`^[ \t]*(${TIME}) (?:\S+ +){0,2}?IP \(tos `);
const MESSAGE = /^[ \t]*(?:tcpdump: |listening on |\d+ packets? (?:captured|received|dropped))/;
const V1_FIELDS = /^(\S+) (\S+) ([A-Za-z]+)(?: s=(\d+)|\[[^\]]*\])? \d+ */;
const NAME = String.raw`(?:[EXS]:|\.)?[\w-]+(?:\.[\w-]+)+`;
const VARIABLE = new RegExp(String.raw`(${NAME})(?:=(".*?"(?= ${NAME}=| *$)|\S*))?(?: +|$)`, 'sy');
/** tcpdump shortens the usual prefixes, and leaves out that of mib-2. */
const PREFIXES: Record<string, string> = { 'E:': 'enterprises.', 'X:': 'experimental.', 'S:': '1.3.6.1.6.3.' };

export const tcpdump: Format = {
  sign: / > \S+: .{0,400}?(?:Trap|Inform|Response|Request|GetBulk)\(\d+\)/,
  starts: (text) => PACKET.test(text) || IP_HEADER.test(text) || MESSAGE.test(text),
  read(line, lines) {
    const time = IP_HEADER.exec(line.text)?.[1];
    const packet = time && PACKET.test(lines.peek()?.text ?? '') ? lines.take() : undefined;
    return readPacket(packet ?? line, time);
  },
};

function readPacket(line: Line, headerTime: string | undefined): Item[] {
  const [, time = headerTime, sender, pdu, body] = PACKET.exec(line.text) ?? [];
  if (!pdu) return [NOTE];
  const items: Item[] = [
    /Trap|Inform/.test(pdu) ? { kind: 'heading', time, sender } : { kind: 'note', endsTrap: true },
  ];
  let text = trim(body)
    .replace(/(?: \}){1,4}$/, '')
    .replace(/^(?:[RNM]=-?\d+ +)*/, '');
  const [fields, enterprise, , type, subtype = '0'] = (pdu === 'Trap' && V1_FIELDS.exec(`${text} `)) || [];
  if (fields) {
    items.push(mention(line, v1TrapOid(type, fullName(enterprise), subtype) ?? ''));
    text = text.slice(fields.length);
  }
  for (let at = 0; at < text.length; at = VARIABLE.lastIndex) {
    VARIABLE.lastIndex = at;
    const [whole, name, value] = VARIABLE.exec(text) ?? [];
    if (!whole) return [...items, unreadable({ ...line, text: text.slice(at) }, 'it is no list of variables')];
    const part = { ...line, text: whole };
    items.push(value === undefined ? mention(part, fullName(name)) : entry(part, fullName(name), valueOf(value)));
  }
  return items;
}

function fullName(name: Bytes): Bytes {
  return /^\d/.test(name) ? `1.3.6.1.2.1.${name}` : name.replace(/^[EXS]:/, (short) => PREFIXES[short]);
}

function valueOf(text: Bytes): Entry['value'] {
  if (text === '' || text.startsWith('[')) return { form: 'absent', text: text.slice(1, -1) };
  if (text.startsWith('"')) return { form: 'octets', type: 'OCTET STRING', bytes: text.slice(1, -1), asText: true };
  if (/^[\da-f]{2}(?:_[\da-f]{2})+$|^0[\da-f]$|^(?!\d+$)[\da-f]{2}$/.test(text))
    return { form: 'octets', type: 'OCTET STRING', bytes: toBytes(fromHex(text.replaceAll('_', ' ')) ?? []) };
  return /^[EXS]:|^\.|^[a-z]/.test(text)
    ? { form: 'oid', written: fullName(text) }
    : { form: 'printed', text, plain: true };
}
