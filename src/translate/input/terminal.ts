/** What stands between the values in a copy of a terminal: prompts, messages, headings and rulers. */
import { type Format, TOOL_ERROR, unreadable } from './items';
import { trim } from './lines';

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(String.raw`^[ \t]*(?:${patterns.map(({ source }) => source).join('|')})`);

const PROMPT = anyOf(
  // ops@nms:~$, [ops@nms ~]#, ops@router>, ops@laptop ~ %
  /(?:\([\w.-]+\) )?\[?[\w.-]+@[\w.-]+(?:[: ] ?[^\s$#%>]{0,200} ?)?\]?[$#%>](?: |\r?$|snmp|show)/,
  // Whatever the prompt, the command has Net-SNMP's options.
  /[^="]{0,80}\bsnmp(?:bulk)?(?:walk|get|getnext) -\w/,
  /\$ [a-z]/,
  // [admin@lab] /interface>, lab-1#snmp get, <lab-1>display trapbuffer
  /\[[\w.-]+@[^\]]{1,60}\] [\w/ -]{0,60}>/,
  /(?:[\w.()-]{1,60}[>#]|<[\w.-]{1,60}>) ?(?:snmp|show|sh|display|dis|debug|undebug|terminal) /,
  /(?:PS )?[A-Z]:\\[^>]{0,200}>/,
  /(?:[\w.:~/-]{0,60} ?[$#%>] ?)?(?:sudo |time )?(?:[\w/]{0,40}\/)?snmp(?:bulk)?(?:walk|get|getnext|table|trap|translate)(?:\.exe)? [-\w]/,
  /show snmp /,
  /(?:[\w.:~/-]{0,60}\$|bash-[\d.]+#|\^C) ?\r?$/,
);
/** A prompt with nothing typed at it. As it may also be a text's last line, it is reported. */
const BARE_PROMPT = anyOf(
  /(?:[A-Za-z][\w.()-]*[#>]|[A-Za-z]+%|(?=\S*[~/\]])\S* ?[$#]|<[\w.-]+>|(?:\xe2\x9e\x9c|\xe2\x9d\xaf).*)\s*$/,
);
/** A ruler, a code fence, or dots for lines that were left out. */
const RULER = anyOf(
  /(?:[-=*#_~.`]{3,}|--|```\w+|\xe2\x80\xa6)\s*$/,
  /[[(<-]+ ?(?:\.{3}|[Ss]nip|SNIP|[Mm]ore|MORE|[Ee]nd|END|(?:[Oo]utput )?(?:omitted|truncated))[ \d%()]*[\])>-]+\s*$/,
);
/** A line of some program's log starts with a time, a level, or a tag such as `SQL[`. */
const LOGGED = anyOf(
  /(?:<\d+>(?:1 )?)?[[*%]?(?:\d{4}[-/]\d\d[-/]\d\d[T ]|(?:[A-Z][a-z]{2} ){1,2} ?\d\d? (?:\d{4} )?)\d\d?:\d\d:\d\d\S* \S+ \S/,
  /\[?(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR)[\]: ]|[A-Z]{3,8}\[|>> [A-Z][a-z]+ /,
);
const MESSAGE = anyOf(
  /SnmpWalk v\d|Total: \d+\s*$|\*+ SNMP QUERY \w+ \*+/,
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

/** Each kind of line, and why it is reported, if it is. The first that fits counts. */
const KINDS: [pattern: RegExp, reason?: string][] = [
  [ERROR, TOOL_ERROR],
  [PROMPT],
  [MESSAGE],
  [HEADING, 'it looks like a heading'],
  [RULER, 'it looks like a ruler, or a mark for lines left out'],
  [BARE_PROMPT, 'it looks like a prompt'],
  [LOGGED, "it looks like a message in a program's log"],
];
const ANY = new RegExp(KINDS.map(([{ source }]) => source).join('|'));

export const terminal: Format = {
  sign: /^/,
  starts: (text) => !/^\.?(?:1|iso)\.\d[\d.]* = /.test(text) && ANY.test(text),
  read(line) {
    const [, reason] = KINDS.find(([pattern]) => pattern.test(line.text)) ?? [];
    return [reason && !trim(line.text).startsWith('#') ? unreadable(line, reason) : { kind: 'note', endsTrap: true }];
  },
};
