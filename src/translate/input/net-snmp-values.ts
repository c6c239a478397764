/** What Net-SNMP prints after a name, and how far it reaches. */
import { type Bytes, fromHex, fromIpv4, toBytes } from '../octets';
import type { Value, WireType } from '../value';
import type { Entry, Printed } from './items';
import { type Line, type Lines, marginOf, trim, trimEnd } from './lines';
import { VARIABLE } from './names';
import { plainValue } from './plain-value';
import { TYPE_NAME, namesHex, typeNamed } from './type-names';

interface Read extends Pick<Entry, 'value' | 'tail'> {
  /** How many characters at the end of the first line were put back. */
  left?: number;
}

const PREFIX = new RegExp(String.raw`^(Wrong Type \(should be [^)]*\): )?(?:(${TYPE_NAME}): ?)?`, 'i');
/** Net-SNMP's own spellings. Any other is that of a tool which applies no hints. */
const OWN_TYPES =
  'INTEGER|STRING|Hex-STRING|BITS|OID|Timeticks|IpAddress|Network Address|Counter32|Counter64|Gauge32|UInteger32|Opaque|OPAQUE|NULL';
const IS_OWN = new RegExp(`^(?:${OWN_TYPES})$`);
/** A tab goes between variables, or a space where a copy has lost its line breaks. */
const IN_WALK = new RegExp(String.raw`\t(?=${VARIABLE})|,? (?=${VARIABLE}(?:${OWN_TYPES}): )`);
/** In a trap, syslog puts commas between the variables, and a copy from a screen has spaces for the tabs. */
const IN_TRAP = new RegExp(String.raw`\t(?=${VARIABLE})|,? (?=${VARIABLE})`);
const CLEAR_ENTRY = new RegExp(String.raw`^[ \t>]*${VARIABLE}(?:[A-Z][\w-]+: |"")`);
const HEX_LINE = /^[ \t>]*[\dA-F]{2}(?: [\dA-F]{2})*(?: ?\r?$|  |,? ?\t| ?, | [a-z][\w-]*\(| \d)/;
/** One row of octets, which the units may follow. */
const HEX_ROW = /^[ \t]*((?:[\dA-F]{2}(?: |\r?$))*)(?: +[^\s[].*|[ \r]*)$/is;

export function readValue(written: Bytes, line: Line, lines: Lines, isEntry: (text: Bytes) => boolean): Read {
  const [prefix, wrongType, word] = PREFIX.exec(written) ?? [''];
  const type = typeNamed(word);
  const isForeign = Boolean(word) && !IS_OWN.test(word);
  const isString = type === 'OCTET STRING' && !namesHex(word) && word !== 'BITS';
  const text = written.slice(prefix.length);
  if (text.startsWith('"') && (!word || isString)) {
    const quoted = takeQuoted(text, line, lines);
    if (quoted !== undefined) {
      const value = quotedValue(quoted.text, type, Boolean(wrongType) || isForeign, lines);
      return { value, tail: quoted.endsLine ? takeLines(line, lines, (next) => !isEntry(next)) : undefined };
    }
  }
  const first = cutAtVariable(text, line, lines);
  const left = text.length - first.length;
  const more = (belongs: (next: Bytes) => boolean): Line[] => (left > 0 ? [] : takeLines(line, lines, belongs));
  if (namesHex(word) || word === 'OPAQUE' || word === 'BITS') {
    // -OT follows each row with its characters, line breaks too.
    let breaks = 0;
    const isRow = (next: Bytes): boolean => {
      if (breaks > 0) {
        breaks--;
        return true;
      }
      if (/^[\dA-F ]+ \[/.test(next)) breaks = next.split('[', 1)[0].split('0A ').length - 1;
      return HEX_LINE.test(next);
    };
    isRow(first);
    const rows = withoutCharacters([first, ...more(isRow).map((row) => row.text)].join('\n'));
    const octets = word === 'BITS' ? bitOctets(rows) : hexRows(rows.split('\n'));
    // Other tools write the digits in one run, or with other marks between them.
    if (!octets && namesHex(word)) return { left, value: plainValue(rows, word) };
    return { left, value: octets && { form: 'octets', type, bytes: toBytes(octets) } };
  }
  if (isForeign) return { left, value: plainValue(first, word), tail: isString ? more((next) => !isEntry(next)) : [] };
  if (word && !isString) return { left, value: typedValue(trim(first), word, Boolean(wrongType)) };
  if (!word && /^(?:No Such (?:Object|Instance)|noSuch(?:Object|Instance)\s*$|NULL\s*$)/.test(first))
    return { left, value: { form: 'absent', text: trim(first).replace(/^NULL$/, '') } };
  return { left, value: { form: 'printed', type, text: first }, tail: more((next) => !isEntry(next)) };
}

/** The text up to the next variable, which is put back. */
function cutAtVariable(text: Bytes, line: Line, lines: Lines): Bytes {
  const found = text.includes(' = ') ? (lines.inTrap ? IN_TRAP : IN_WALK).exec(text) : null;
  if (!found) return text;
  lines.putBack(line, text.slice(found.index + found[0].length));
  return found[0] === ' ' ? trimEnd(text.slice(0, found.index)) : text.slice(0, found.index);
}

function takeLines(first: Line, lines: Lines, belongs: (text: Bytes) => boolean): Line[] {
  const taken: Line[] = [];
  for (let next = lines.following(); next && belongs(next.text); next = lines.following()) {
    lines.take();
    const whole = withoutIndent(next.text, first);
    const text = cutAtVariable(whole, next, lines);
    taken.push({ ...next, text });
    if (text !== whole) break;
  }
  return taken;
}

/** A walk in a mail or a wiki has the same spaces before every line. A tab is snmptrapd's own. */
function withoutIndent(text: Bytes, first: Line): Bytes {
  const indent = marginOf(first.text);
  if (indent.startsWith('>') && trimEnd(text) === trimEnd(indent)) return '';
  return indent !== '\t' && text.startsWith(indent) ? text.slice(indent.length) : text;
}

/**
 * A string up to its closing quote, over as many lines as it has, with the units after it. Undefined if it is
 * not one that Net-SNMP has quoted: then the quotes are the text's own.
 */
function takeQuoted(start: Bytes, line: Line, lines: Lines): { text: Bytes; endsLine: boolean } | undefined {
  const parts: Bytes[] = [];
  let text = start;
  let from = 1;
  for (let end = closingQuote(text, from); end < 0; end = closingQuote(text, from)) {
    const next = lines.peek(parts.length);
    if (!next || CLEAR_ENTRY.test(next.text)) return undefined;
    parts.push(text);
    text = withoutIndent(next.text, line);
    from = 0;
  }
  const end = closingQuote(text, from) + 1;
  const after = text.slice(end, end + 600).split(lines.inTrap ? IN_TRAP : IN_WALK, 1)[0];
  if (!/^(?: [^"]*)?\r?$/.test(after)) return undefined;
  // The further lines were only peeked at so far.
  let last = line;
  for (let taken = 0; taken < parts.length; taken++) last = lines.take() ?? last;
  const rest = cutAtVariable(text.slice(end), last, lines);
  return { text: [...parts, text.slice(0, end) + rest].join('\n'), endsLine: end + rest.length === text.length };
}

function closingQuote(text: Bytes, from: number): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"') return at;
  }
  return -1;
}

function quotedValue(text: Bytes, type: WireType | undefined, plain: boolean, lines: Lines): Value | Printed {
  // -Oq and -OQ put hex in quotes, with a space after each octet.
  const hex =
    !type && /^"[\dA-F]{2} /.test(text)
      ? withoutCharacters(text.slice(1, text.lastIndexOf('"'))).split('\n')
      : undefined;
  const octets = hex?.every((row) => /^(?:[\dA-F]{2} )*$/.test(row)) ? hexRows(hex) : undefined;
  if (octets) return { form: 'octets', type: 'OCTET STRING', bytes: toBytes(octets) };
  return { form: 'printed', type: 'OCTET STRING', text, plain, quoted: true, unsureBreaks: lines.crLf };
}

/** Drops the `[...]` that -OT adds to each row, with one character for each octet. */
function withoutCharacters(rows: Bytes): Bytes {
  if (!rows.includes('  [')) return rows;
  let kept = '';
  for (let rest = rows; ;) {
    const [row, octets] = /^\s*((?:[\dA-F]{2} ){1,16}) +\[/.exec(rest) ?? [];
    const characters =
      row && new RegExp(String.raw`^(?:\\.|[^\\]){${octets.length / 3}}\]`, 's').exec(rest.slice(row.length))?.[0];
    if (!row || !characters) return kept + rest;
    kept += `${octets}\n`;
    rest = rest.slice(row.length + characters.length);
  }
}

function hexRows(rows: Bytes[]): number[] | undefined {
  const octets = rows.map((row) => HEX_ROW.exec(row)?.[1]);
  return octets.includes(undefined) ? undefined : fromHex(octets.join(' '));
}

/** Net-SNMP follows the octets with one word for each bit that is set. An unnamed bit's number may look like hex. */
function bitOctets(text: Bytes): number[] {
  const words = text.split(/\s+/).filter(Boolean);
  const octets: number[] = [];
  for (let set = 0; octets.length + set < words.length && /^[\dA-F]{2}$/i.test(words[octets.length]);) {
    const octet = parseInt(words[octets.length], 16);
    octets.push(octet);
    set += octet.toString(2).replaceAll('0', '').length;
  }
  return octets;
}

function typedValue(text: Bytes, word: string, plain: boolean): Entry['value'] {
  const type = typeNamed(word);
  switch (type) {
    case 'NULL':
      return { form: 'absent', text };
    case 'OBJECT IDENTIFIER':
      return { form: 'oid', written: text };
    case 'IpAddress': {
      const octets = word === 'IpAddress' ? fromIpv4(text.split(' ')[0]) : fromHex(text);
      return octets ? { form: 'octets', type, bytes: toBytes(octets) } : { form: 'shown', type, text };
    }
    case 'Opaque':
      return { form: 'printed', type, text: text.replace(/^\w+: /, '') };
    default:
      return { form: 'printed', type, text, plain };
  }
}
