/** The rows of the iReasoning MIB Browser's table: a name, a value, a type and the agent, with tabs between them. */
import { type Format, NOTE, entry } from './items';
import { plainValue } from './plain-value';
import { TYPE_NAME } from './type-names';

const ROW = new RegExp(String.raw`^([\w.:-]+)(?: \([^\t]*\))?\t(.*)\t(${TYPE_NAME}|NoSuch\w+)(?:\t\S+:\d+)?\s*$`, 'is');
const HEADINGS = /^Name\/OID\tValue\t/;

export const ireasoning: Format = {
  sign: /Name\/OID\t|\t(?:OctetString|Integer|TimeTicks|OID|IpAddress|Gauge|Counter\d\d)(?:\t|\r?$)/m,
  starts: (text) => HEADINGS.test(text) || ROW.test(text),
  read(line, lines) {
    const [, name, value, type] = ROW.exec(line.text) ?? [];
    if (!name) return [NOTE];
    const tail = lines.takeWhile((next) => !lines.starts(next));
    return [entry(line, name, plainValue(value, type), tail)];
  },
};
