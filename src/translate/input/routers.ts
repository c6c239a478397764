/**
 * A router's own output: Junos's `show snmp mib walk`, and IOS's `snmp get` and `debug snmp packets`.
 * Both write `ifDescr.1 = fxp0`, with no types, no quotes and no hints applied to numbers.
 */
import { type Format, type Item, NOTE, entry, mention } from './items';
import type { Line } from './lines';
import { plainValue } from './plain-value';
import { typeNamed } from './type-names';
import { v1TrapOid } from './v1-trap';

const VARIABLE = /^[ \t]*([a-z][\w-]*(?:\.[\w-]+|\."[^"]*")+) +=(?: (.*)|\r?$)/s;
const DECORATION =
  /^[ \t]*(?:\{(?:master|backup|primary|secondary|linecard)[\w:]*\}|\[edit[^\]]*\]|---\(more.*\)---)\s*$/;
const IOS_MESSAGE =
  /^[ \t]*(?:\d+: )?(?:[*.]?(\w[\w .:]{0,40}): )?SNMP(?: Response: reqid|: (?:Queuing|Packet|Response|Get|Set|Report|(V[12] Trap|Inform)))/;
const IOS_V1_TRAP = /V1 Trap, ent (\S+), addr (\S+), gentrap (\d+), spectrap (\d+)/;

export const routers: Format = {
  sign: /show snmp mib |^[a-z][\w-]*\.[\d.]+ {2,}= |, errstat \d+, erridx |, gentrap \d/m,
  starts: (text) => variableIn(text) !== undefined || DECORATION.test(text) || IOS_MESSAGE.test(text),
  read(line, lines) {
    if (IOS_MESSAGE.test(line.text)) return readMessage(line);
    const [name, text] = variableIn(line.text) ?? [];
    if (!name) return [NOTE];
    const tail = lines.takeWhile((next) => !lines.starts(next));
    return [entry(line, name, plainValue(text ?? ''), tail)];
  },
};

/** A line with a type is Net-SNMP's. */
function variableIn(line: string): [name: string, text: string] | undefined {
  const [, name, text = ''] = VARIABLE.exec(line) ?? [];
  return name && !typeNamed(/^([\w -]+): /.exec(text)?.[1]) ? [name, text] : undefined;
}

function readMessage(line: Line): Item[] {
  const [, time, trap] = IOS_MESSAGE.exec(line.text) ?? [];
  if (!trap) return [{ kind: 'note', endsTrap: true }];
  const [, enterprise, sender, generic, specific] = IOS_V1_TRAP.exec(line.text) ?? [];
  const oid = enterprise && v1TrapOid(generic, enterprise, specific);
  return [{ kind: 'heading', time, sender }, ...(oid ? [mention(line, oid)] : [])];
}
