/** Cuts a walk into entries: Net-SNMP's output in its several styles, snmptrapd's log, .snmprec, or bare OIDs. */
import type { RawValue } from './values';
import { closingQuote, parseNetSnmpValue, parseSnmprecValue } from './walk-values';

export type WalkLine = { line: number; text: string } & (
  | { kind: 'entry'; name: string; value?: RawValue }
  /** Understood, and not a value: the end of the MIB, a comment, a trap's heading. */
  | { kind: 'note' }
  | { kind: 'unreadable'; reason: string }
);

const NUMERIC = String.raw`(?:\.?\d+|\.?iso|ccitt)(?:\.\d+)+`;
const INSTANCE = String.raw`(?:\.(?:"(?:[^"\\]|\\.)*"|'[^']*'|[\w-]+)|\[[^\]]*\])`;
const NAMED = String.raw`(?:[\w.-]+::[\w~-]+${INSTANCE}{0,200}|\.?[a-z][\w-]*${INSTANCE}{1,200})`;
const ENTRY = new RegExp(String.raw`^\s*(${NUMERIC}|${NAMED}|[a-z][\w-]*(?= =|\s*$))(?:( ?= ?)|[ \t]+|$)`);
/** Beyond doubt the start of an entry, even in the middle of a text that runs over several lines. */
const CLEAR_ENTRY = new RegExp(String.raw`^(?:${NUMERIC}|${NAMED}) = `);
/** With -Oq there is no "=" to go by. */
const QUICK_ENTRY = /^(?:(?:\.?[012]|iso)(?:\.\d+){4,}|[\w.-]+::[\w-]+\S*)(?: |$)/;
const SNMPREC = /^\s*\.?(\d+(?:\.\d+)+)\|(\d+[a-z]?(?::[\w-]+)?)\|(.*)$/s;
const NOTE = /^\s*(#|End of MIB|NET-SNMP version)|\[(UDP|TCP)(\/IPv6)?: .*\]|TRAP, SNMP v1|\(via (UDP|TCP)/;
const V1_TRAP =
  /^(\S+) (Cold Start|Warm Start|Link Down|Link Up|Authentication Failure|EGP Neighbor Loss|Enterprise Specific) Trap \((?:.*\.)?(\d+)\) Uptime: /;
const GENERIC_TRAPS = [
  'Cold Start',
  'Warm Start',
  'Link Down',
  'Link Up',
  'Authentication Failure',
  'EGP Neighbor Loss',
];
const HEX_LINE = /^\s*[\dA-F]{2}( |$)/;
const VARBIND_BREAK = new RegExp(
  String.raw`(?:\t|#011|#012|(?<=\]\]?\)?:?) )(?=(?:${NUMERIC}|${NAMED}) (?:= |[A-Z][A-Za-z ]+ Trap \())`,
);

interface Open {
  line: number;
  name: string;
  /** What stands before the value. */
  head: string;
  value: string;
  /** What may continue it on the next line. */
  runsOn: 'quoted' | 'hex' | 'text' | undefined;
  quick: boolean;
}

export function* walkLines(text: string): Generator<WalkLine> {
  const breaks = /\r\n?|\n/g;
  let open: Open | undefined;
  for (let line = 1, start = 0; start < text.length; line++) {
    const end = breaks.exec(text)?.index ?? text.length;
    const whole = text.slice(start, end);
    start = end === text.length ? end : breaks.lastIndex;
    // snmptrapd puts all of a trap's variables on one line.
    const parts = /\t|#01[12]|\[UDP|\[TCP/.test(whole) ? whole.split(VARBIND_BREAK) : [whole];
    for (const part of parts) {
      if (open && continues(open, part)) {
        open.value += `\n${part}`;
        if (open.runsOn === 'quoted' && closingQuote(part, -1) >= 0) open.runsOn = undefined;
        continue;
      }
      if (open) yield close(open);
      const read = part.trim() ? readLine(part, line) : undefined;
      open = read && 'head' in read ? read : undefined;
      if (read && 'kind' in read) yield read;
    }
  }
  if (open) yield close(open);
}

function continues({ runsOn, quick }: Open, text: string): boolean {
  if (!runsOn) return false;
  if (runsOn === 'hex') return HEX_LINE.test(text);
  if (CLEAR_ENTRY.test(text) || (quick && QUICK_ENTRY.test(text))) return false;
  return runsOn === 'quoted' || !(NOTE.test(text) || text.startsWith('Timeout: '));
}

function readLine(text: string, line: number): Open | WalkLine {
  const record = text.includes('|') ? SNMPREC.exec(text) : null;
  if (record) return entry(line, text, record[1], parseSnmprecValue(record[2], record[3]));
  const trap = text.includes(' Trap (') ? V1_TRAP.exec(text.trim()) : null;
  if (trap) {
    const generic = GENERIC_TRAPS.indexOf(trap[2]);
    return {
      kind: 'entry',
      line,
      text,
      name: generic < 0 ? `${trap[1]}.0.${trap[3]}` : `1.3.6.1.6.3.1.1.5.${generic + 1}`,
    };
  }
  const [head, name, equals] = ENTRY.exec(text) ?? [];
  if (!equals && NOTE.test(text)) return { kind: 'note', line, text };
  if (head === undefined) return { kind: 'unreadable', line, text, reason: 'it does not start with an OID or a name' };
  const value = text.slice(head.length);
  if (value.startsWith('No more variables')) return { kind: 'note', line, text };
  if (!equals && !value) return { kind: 'entry', line, text, name };
  return { line, name, head, value, runsOn: runsOnOf(value, name), quick: !equals };
}

function runsOnOf(value: string, name: string): Open['runsOn'] {
  const [prefix = '', type] = /^(?:Wrong Type \([^)]*\): )?([A-Z][\w-]+): ?/.exec(value) ?? [];
  if (type === 'Hex-STRING' || type === 'BITS' || type === 'OPAQUE') return 'hex';
  if (value[prefix.length] === '"') return closingQuote(value, prefix.length) < 0 ? 'quoted' : undefined;
  // With a MIB loaded, text is printed without quotes.
  return type === 'STRING' || (!type && name.includes('::') && /^[A-Za-z].* /.test(value)) ? 'text' : undefined;
}

function close({ line, name, head, value, runsOn }: Open): WalkLine {
  return entry(line, head + value, name, parseNetSnmpValue(runsOn === 'text' ? value.replace(/\n+$/, '') : value));
}

function entry(line: number, text: string, name: string, value: RawValue | undefined): WalkLine {
  return value
    ? { kind: 'entry', line, text, name, value }
    : { kind: 'unreadable', line, text, reason: 'its value does not fit its type' };
}
