/** SNMPTT's log of the traps that it has no definition for. */
import { type Format, NOTE, entry, mention } from './items';
import { plainValue } from './plain-value';

const HEADING = /^[ \t]*(?:(.{0,60}?): )?Unknown trap \((\S+)\) received from (\S+) at:/;
/** The sender, the uptime, the community and so on. */
const FIELD = /^[ \t]*Value \d+:/;
const VARIABLE = /^[ \t]*Ent Value \d+: ([^\s=]+)=(.*)$/s;

export const snmptt: Format = {
  sign: /Unknown trap \(|Ent Value \d+: /,
  starts: (text) => HEADING.test(text) || FIELD.test(text) || VARIABLE.test(text),
  read(line, lines) {
    const [, time, oid, sender] = HEADING.exec(line.text) ?? [];
    if (oid) return [{ kind: 'heading', time, sender }, mention(line, oid)];
    const [, name, text] = VARIABLE.exec(line.text) ?? [];
    if (!name) return [NOTE];
    const tail = lines.takeWhile((next) => !lines.starts(next));
    return [entry(line, name, plainValue(text), tail)];
  },
};
