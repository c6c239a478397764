/** The trap logs that Zabbix reads, as its shell handler, its Perl receiver and SNMPTT write them. */
import { type Format, type Item, NOTE, mention, unreadable } from './items';
import { type Line, type Lines, trim } from './lines';
import { readVariable } from './net-snmp';

const HEADING = /^[ \t]*(\d.{0,300}?|[A-Z][a-z]{2} .{0,300}?)? ?\bZBXTRAP (\S+)(.*)/s;
const PERL_VARIABLE = /^[ \t]*(\S.{0,1000}?) +type=\d+ +value=(.*)$/s;
const PERL_SECTION = /^[ \t]*(?:PDU INFO|VARBINDS):\s*$/;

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

function readHeading(line: Line, lines: Lines): Item[] {
  const [, before = '', sender, message] = HEADING.exec(line.text) ?? [];
  // SNMPTT puts the trap's OID after the time, and its own wording in place of the variables.
  const [, time = before, oid] = /^(.*?) (\.1(?:\.\d+)+|[\w-]+::\S+) /.exec(before) ?? [];
  const isTransport = (text = ''): boolean => /^[ \t]*(?:UDP|TCP)\S*: \[/.test(text);
  if (isTransport(lines.peek(1)?.text) && /^\s*[\w.<>-]+\s*$/.test(lines.peek()?.text ?? '')) lines.take();
  lines.takeWhile(isTransport);
  lines.inTrap = true;
  const items: Item[] = [{ kind: 'heading', time: trim(time) || undefined, sender }];
  if (!oid) lines.putBack(line, trim(message));
  else items.push(mention(line, oid));
  if (oid && trim(message)) items.push(unreadable({ ...line, text: trim(message) }, 'SNMPTT left out the OIDs'));
  return items;
}
