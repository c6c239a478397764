/** The trap logs that Zabbix reads, as its shell handler, its Perl receiver and SNMPTT write them. */
import { type Format, type Item, NOTE, NOT_READ, entry, mention, unreadable } from './items';
import { type Line, type Lines, trim } from './lines';
import { readVariable } from './net-snmp';
import { plainValue, unquoted } from './plain-value';
import { isSenderLine } from './snmptrapd';

const HEADING = /^[ \t]*(\d.{0,300}?|[A-Z][a-z]{2} .{0,300}?)? ?\bZBXTRAP (\S+)(.*)/s;
const PERL_VARIABLE = /^[ \t]*(\S.{0,1000}?) +type=\d+ +value=(.*)$/s;
const PERL_SECTION = /^[ \t]*(?:PDU INFO|VARBINDS):\s*$/;
/** In the older container's log, only spaces stand between a trap's names and values. */
const SPACED_NAME = /(?:^| )([A-Z][\w-]*::[a-z][\w-]*(?:\.\S+)?|(?:\.1|iso)(?:\.\d+){4,})(?= |$)/;

export const zabbix: Format = {
  sign: /ZBXTRAP|type=\d+ +value=/,
  starts: (text) => HEADING.test(text) || PERL_VARIABLE.test(text) || PERL_SECTION.test(text),
  read(line, lines) {
    if (HEADING.test(line.text)) return readHeading(line, lines);
    const [, name, value] = PERL_VARIABLE.exec(line.text) ?? [];
    if (name) return [readPerlVariable(line, name, value, lines)];
    // The PDU's own fields, with the community among them.
    const fields = line.text.includes('PDU')
      ? lines.takeWhile((text) => /^[ \t]+[A-Za-z]+(?: {2}|\s*$)/.test(text))
      : [];
    return [NOTE, ...fields.map(() => NOTE)];
  },
};

/** The Perl receiver names an object by its MIB, but prints its value as if it had none. */
function readPerlVariable(line: Line, name: string, value: string, lines: Lines): Item {
  const item = readVariable({ ...line, text: trim(line.text) }, name, value, lines);
  if (item.kind === 'entry' && item.value?.form === 'printed' && item.value.quoted) item.value.plain = true;
  return item;
}

function readSpaced(line: Line, message: string): Item[] {
  const [before, ...parts] = trim(message).split(SPACED_NAME).map(trim);
  const items: Item[] = before ? [unreadable({ ...line, text: before }, NOT_READ)] : [];
  for (let at = 0; at < parts.length; at += 2) {
    const [name, text, next] = parts.slice(at, at + 3);
    const part = { ...line, text: `${name} ${text}` };
    if (text) items.push(entry(part, name, plainValue(unquoted(text))));
    else if (next && !parts[at + 3] && /snmpTrap(?:OID|Enterprise)\.0$|\.6\.3\.1\.1\.4\.[13]\.0$/.test(name)) {
      items.push(entry(part, name, { form: 'oid', written: next }));
      at += 2;
    } else items.push(unreadable(part, 'it has an empty value or an OID for one, which this log does not tell apart'));
  }
  return items;
}

function readHeading(line: Line, lines: Lines): Item[] {
  const [, before = '', sender, message] = HEADING.exec(line.text) ?? [];
  // SNMPTT puts the trap's OID after the time, and its own wording in place of the variables.
  const [, time = before, oid] = /^(.*?) (\.1(?:\.\d+)+|[\w-]+::\S+) /.exec(before) ?? [];
  lines.takeWhile(isSenderLine);
  lines.inTrap = true;
  const items: Item[] = [{ kind: 'heading', time: trim(time) || undefined, sender }];
  if (!oid && !message.includes(' = ') && SPACED_NAME.test(message)) return [...items, ...readSpaced(line, message)];
  if (!oid) lines.putBack(line, trim(message));
  else items.push(mention(line, oid));
  if (oid && trim(message)) items.push(unreadable({ ...line, text: trim(message) }, 'SNMPTT left out the OIDs'));
  return items;
}
