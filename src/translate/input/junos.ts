/** Junos's `show snmp mib walk`: `ifDescr.1     = fxp0`, with no types, no quotes and no hints applied to numbers. */
import { type Format, NOTE, entry } from './items';
import { trimEnd } from './lines';

const VARIABLE = /^[ \t]*([a-z][\w-]*(?:\.[\w-]+|\."[^"]*")+) +=(?: (?![A-Z][\w-]+: )(.*)|\r?$)/s;
const DECORATION =
  /^[ \t]*(?:\{(?:master|backup|primary|secondary|linecard)[\w:]*\}|\[edit[^\]]*\]|---\(more.*\)---)\s*$/;

export const junos: Format = {
  sign: /show snmp mib |^[a-z][\w-]*\.[\d.]+ {2,}= /m,
  starts: (text) => VARIABLE.test(text) || DECORATION.test(text),
  read(line, lines) {
    const [, name, text = ''] = VARIABLE.exec(line.text) ?? [];
    if (!name) return [NOTE];
    const tail = lines.takeWhile((next) => !lines.starts(next));
    return [entry(line, name, { form: 'printed', text: trimEnd(text), plain: true }, tail)];
  },
};
