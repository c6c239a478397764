/** What stands between the values in a copy of a terminal: prompts, Net-SNMP's messages, and headings. */
import { type Format, unreadable } from './items';
import { trim } from './lines';

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(String.raw`^[ \t]*(?:${patterns.map(({ source }) => source).join('|')})`);

const PROMPT = anyOf(
  // ops@nms:~$, [ops@nms ~]#, ops@router>, ops@laptop ~ %
  /(?:\([\w.-]+\) )?\[?[\w.-]+@[\w.-]+(?:[: ] ?[^\s$#%>]{0,200} ?)?\]?[$#%>](?: |\r?$|snmp|show)/,
  // Whatever the prompt, the command has Net-SNMP's options.
  /[^="]{0,80}\bsnmp(?:bulk)?(?:walk|get|getnext) -\w/,
  /\$ [a-z]/,
  /(?:PS )?[A-Z]:\\[^>]{0,200}>/,
  /(?:[\w.:~/-]{0,60} ?[$#%>] ?)?(?:sudo |time )?(?:[\w/]{0,40}\/)?snmp(?:bulk)?(?:walk|get|getnext|table|trap|translate)(?:\.exe)? [-\w]/,
  /(?:[\w.-]{1,60}[>#] ?)?show snmp /,
  /(?:[\w.:~/-]{0,60}\$|bash-[\d.]+#|\^C) ?\r?$/,
);
const MESSAGE = anyOf(
  /End of MIB|NET-SNMP version|Variables found: |Total traversal time|Created directory: |No log handling enabled/,
  /MIB search path: |Cannot find module \(|Did not find '|Unlinked OID in |Undefined identifier: |Cannot adopt OID in /,
  /.{0,100}: At line \d+ in |(?:real|user|sys)\t\d+m[\d.]+s/,
);
const ERROR = anyOf(
  /Timeout: No Response|Timeout\r?$|Error in packet|Reason: \(?\w|Failed object: |Error: OID not increasing|>= \S+\r?$/,
  /snmp(?:bulk)?(?:walk|get|getnext): |\S{1,200}: Unknown Object Identifier|-?(?:ba|z)?sh: .*not found/,
);
/** `=== core-1 ===`, `--- second try ---`, `==> walk.txt <==` */
const HEADING = anyOf(/(?:={2,}>?|-{3,}|#{3,}|\*{3,}) ?\w.{0,200}[^=#*-](?:<?={2,}|-{3,}|#{3,}|\*{3,}) ?\r?$/);
const ANY = new RegExp([PROMPT, MESSAGE, ERROR, HEADING].map(({ source }) => source).join('|'));

export const terminal: Format = {
  sign: /^/,
  starts: (text) => !/^\.?(?:1|iso)\.\d[\d.]* = /.test(text) && ANY.test(text),
  read(line) {
    if (ERROR.test(line.text)) return [unreadable(line, 'it is an error of the tool, so values may be missing')];
    const isHeading = HEADING.test(line.text) && !trim(line.text).startsWith('#');
    return [isHeading ? unreadable(line, 'it looks like a heading') : { kind: 'note', endsTrap: true }];
  },
};
