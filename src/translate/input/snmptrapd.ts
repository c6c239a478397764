/** snmptrapd's headings, in its own log and in syslog. The variables after them are Net-SNMP's lines. */
import type { Bytes } from '../octets';
import { type Format, type Heading, type Item, NOTE, mention } from './items';
import { type Line, type Lines, trim } from './lines';
import { v1TrapOid } from './v1-trap';

const CLOCK = String.raw`\d\d?:\d\d:\d\d`;
const SYSLOG_TIME = String.raw`[A-Z][a-z]{2} +\d\d? ${CLOCK}|\d{4}-\d\d-\d\d[T ]${CLOCK}[\d.:+Z-]*`;
/** `snmptrapd[12]: `, or `snmptrapd 12 - - ` in the form of RFC 5424. */
const PROGRAM = String.raw`[\w./-]*snmptrapd[\w./-]*(?:(?:\[\d+\])?: ?| (?:\d+|-) \S+ - )`;
const SYSLOG = new RegExp(String.raw`^[ \t]*(?:<\d+>(?:1 )?)?(${SYSLOG_TIME}) (?:[\w.:-]+ )?${PROGRAM}`);
const TRANSPORT = String.raw`(?:UDP|TCP|DTLSUDP|TLSTCP)(?:/IPv6)?: \[([^\]]*)\]:-?\d+(?:->\[[^\]]*\](?::\d+)?)?`;
const TIME = String.raw`^[ \t]*(?:(\d{4}-\d\d-\d\d ${CLOCK}) )?`;
/** `host [UDP: [192.0.2.1]:5000->[192.0.2.9]:162]:`, which syslog's form follows with `Trap ,`. Old releases have only the address in the brackets. */
const V2 = new RegExp(
  String.raw`${TIME}(\S*|UDP\S* \S+) ?\[(?:${TRANSPORT}|(\d+(?:\.\d+){3}))\]:(?![\d-])(?: Trap ?,?)? ?`,
);
/** `host [192.0.2.1] (via UDP: …) TRAP, SNMP v1, community lab` */
const V1 = new RegExp(String.raw`${TIME}([^\s(]+) ?(?:\[([^\]]*)\] ?)?\(via .{0,200}?\) TRAP, SNMP v1, community \S*`);
/** `ENTERPRISE Link Down Trap (0) Uptime: 0:01:00.00`. Syslog's form has the sender in the enterprise's place. */
const V1_TYPE = /^[ \t]*(\S+) ([A-Z][A-Za-z ]{5,25}) Trap \((\S+)\) Uptime: (?:\d+ days?, )?[\d:.]+,? ?/;
/** What a trap handler gets before the variables, after a line with the sender's name. */
const BARE_TRANSPORT = new RegExp(String.raw`^[ \t]*${TRANSPORT}\r?$`);
const OWN_MESSAGE =
  /^(?:NET-SNMP version|Stopping snmptrapd|\d{4}-\d\d-\d\d \S+ NET-SNMP version|AgentX|No access conf)/;

export const snmptrapd: Format = {
  sign: /snmptrapd|(?:UDP|TCP)(?:\/IPv6)?: \[|\) Uptime: |:\d\d \S+ \[[\d.]+\]:/,
  starts: (text) => [SYSLOG, V2, V1, V1_TYPE, BARE_TRANSPORT, OWN_MESSAGE].some((pattern) => pattern.test(text)),
  read(line, lines) {
    const [prefix = '', logged = line.time] = SYSLOG.exec(line.text) ?? [];
    const text = line.text.slice(prefix.length);
    const items = readHeading(text, line, lines, logged);
    if (items) lines.inTrap = true;
    else if (OWN_MESSAGE.test(text)) return [{ kind: 'note', endsTrap: true }];
    else lines.putBack(line, text);
    return items ?? [];
  },
};

/** rsyslog writes a message on one line, with control characters as `#` and three octal digits. */
export function unwrapSyslog(line: Line): Line[] {
  if (!/#0[0-3][0-7]/.test(line.text) || !snmptrapd.starts(line.text)) return [line];
  return line.text
    .replace(/#(0[0-3][0-7])/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8)))
    .split('\n')
    .map((text) => ({ ...line, text }));
}

/** Makes one heading of a trap handler's first two lines, as the name alone would pass for part of a text. */
export function joinSenders(lines: Line[]): Line[] {
  const isSender = (at: number): boolean =>
    BARE_TRANSPORT.test(lines[at + 1]?.text ?? '') && /^[\w.<>-]+\r?$/.test(lines[at]?.text ?? '');
  return lines.flatMap((line, at) => {
    if (isSender(at)) return { ...line, text: `${trim(line.text)} [${trim(lines[at + 1].text)}]:` };
    return isSender(at - 1) ? [] : line;
  });
}

/** Whether a line says no more than who sent a trap, as those do that `joinSenders` has made or left. */
export function isSenderLine(text: Bytes): boolean {
  const [whole, time] = V2.exec(text) ?? [];
  return BARE_TRANSPORT.test(text) || (whole !== undefined && !time && !trim(text.slice(whole.length)));
}

function readHeading(text: Bytes, line: Line, lines: Lines, logged: string | undefined): Item[] | undefined {
  const heading = V2.exec(text) ?? V1.exec(text);
  if (heading) {
    const [whole, time = logged, host, transported, address = transported] = heading;
    lines.putBack(line, text.slice(whole.length));
    return [{ kind: 'heading', time, sender: senderOf(host, address) }];
  }
  const address = BARE_TRANSPORT.exec(text)?.[1];
  if (address !== undefined) return [{ kind: 'heading', time: logged, sender: address }];
  const [whole, first, type, subtype] = V1_TYPE.exec(text) ?? [];
  if (whole === undefined) return undefined;
  lines.putBack(line, text.slice(whole.length));
  const inSyslog = first.endsWith(':');
  const oid = v1TrapOid(type, inSyslog ? undefined : first, subtype);
  const own: Heading = { kind: 'heading', time: logged, sender: first.slice(0, -1) };
  if (!oid) own.problem = `the log has its number, ${subtype}, but not its enterprise`;
  return [...(inSyslog ? [own] : []), oid ? mention({ number: line.number, text: whole }, oid) : NOTE];
}

function senderOf(host: string, address: string | undefined): string {
  if (!address || host === address) return host;
  return /^(?:$|<UNKNOWN>|UDP|0\.0\.0\.0)/.test(host) ? address : `${host} (${address})`;
}
