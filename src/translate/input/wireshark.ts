/** Wireshark's packet details, as `tshark -V` prints them. A string's value is in hex. */
import { type Format, type Item, NOTE, NOT_READ, entry, mention, unreadable } from './items';
import { type Line, type Lines, marginOf } from './lines';
import { plainValue } from './plain-value';
import { typeNamed } from './type-names';
import { v1TrapOid } from './v1-trap';

const PACKET = /^[ \t]*(?:Frame \d+: \d+ bytes|Simple Network Management Protocol)/;
const NAME = /^\s*Object Name: ([\d.]+)/;
const SUMMARY = /^\s*(?:\d+(?:\.\d+){4}|[\w-]+::\w)/;
const FOLDED = 'its details are not expanded, so its type is not known';
const VALUE = /^\s*Value \(([\w ]+)\)(?:: ?(.*?))?\r?$/;

export const wireshark: Format = {
  sign: /Object Name: \d|Simple Network Management Protocol/,
  starts: (text) => PACKET.test(text) || NAME.test(text),
  read(line, lines) {
    const packet = [line, ...takeDetails(line, lines)];
    return [start(packet), ...v1Trap(packet), ...packet.flatMap((each, at) => variable(each, packet[at + 1]))];
  },
};

/** A frame has a line for each protocol, and each protocol's details are indented. */
function takeDetails({ text: first }: Line, lines: Lines): Line[] {
  if (NAME.test(first)) return lines.takeWhile((text) => VALUE.test(text));
  const indent = marginOf(first).length;
  const protocol = /^\s*(?:Ethernet|Linux cooked|Null\/|802\.1Q|Internet Protocol|User Datagram|Simple Network)/;
  return lines.takeWhile((text) => marginOf(text).length > indent || (first.includes('Frame') && protocol.test(text)));
}

function field(packet: Line[], pattern: RegExp): string | undefined {
  return pattern.exec(packet.find(({ text }) => pattern.test(text))?.text ?? '')?.[1];
}

function start(packet: Line[]): Item {
  if (!field(packet, /^\s*data: (snmpV2-trap|trap|informRequest) /))
    return PACKET.test(packet[0].text) ? { kind: 'note', endsTrap: true } : NOTE;
  const sender = field(packet, /^\s*Internet Protocol.*?, Src: ([^\s,]+)/) ?? field(packet, /^\s*agent-addr: (\S+)/);
  return { kind: 'heading', time: field(packet, /^\s*Arrival Time: (.*\S)/), sender };
}

function v1Trap(packet: Line[]): Item[] {
  const type = field(packet, /^\s*generic-trap: (\w+)/);
  const subtype = field(packet, /^\s*specific-trap: (\d+)/);
  const oid = type && subtype && v1TrapOid(type, field(packet, /^\s*enterprise: ([\d.]+)/), subtype);
  return oid ? [mention(packet[0], oid)] : [];
}

function variable(line: Line, next: Line | undefined): Item[] {
  const name = NAME.exec(line.text)?.[1];
  if (!name) return SUMMARY.test(line.text) && !NAME.test(next?.text ?? '') ? [unreadable(line, FOLDED)] : [];
  const [, typeName, written = ''] = VALUE.exec(next?.text ?? '') ?? [];
  const type = typeNamed(typeName);
  if (!type) return [unreadable(line, NOT_READ)];
  if (type !== 'OCTET STRING') return [entry(line, name, plainValue(written.replace(/ \(.*/, ''), typeName))];
  // Some releases write printable octets as text in quotes.
  if (/^"[^\\]*"$/.test(written)) return [entry(line, name, plainValue(written.slice(1, -1), typeName))];
  return [entry(line, name, plainValue(written.replace('<MISSING>', ''), 'hex'))];
}
