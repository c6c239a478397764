/** Signs that a text with no quotes holds more of its tool's wording than a reader has taken off. */
import type { Typed } from '../../model/resolved-module';
import { isText } from '../../model/string-kinds';
import type { Bytes } from '../octets';

const FURTHER_VARIABLE = /(?:1\.3\.6\.1|::\w+)(?:\.\d+){1,128} ?[=:]/;
const HEX = /^0x(?:[\da-f]{2}){4,}$|^[\da-f]{2}(?: +[\da-f]{2}){3,}$/i;
/** `UTF8Text: lab`, `STRING lab`, or Python's `b'lab'`. */
const TYPE = /^(?:\w{1,30}(?:String|Text|Address|STRING|STR)[:(]|STRING |b['"])/;

/** `isForeign`: the tool may be another than Net-SNMP. */
export function doubtOnText(text: Bytes, typed: Typed, isForeign: boolean): string | undefined {
  if (FURTHER_VARIABLE.test(text)) return 'it may run on into other variables';
  if (!isForeign) return undefined;
  if (isText(typed) && HEX.test(text)) return 'the tool may have written its octets in hex';
  return TYPE.test(text) ? "its start may be the tool's name for a type" : undefined;
}
