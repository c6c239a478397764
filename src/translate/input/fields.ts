/**
 * The many tools that write a name, perhaps a type, and a value, with labels or marks between them:
 *
 *     OID=.1.3.6.1.2.1.1.5.0, Type=OctetString, Value=lab-1
 *     1: sysName.0 (octet string) lab-1
 *     Variable = system.sysName.0
 *     Value    = String lab-1
 *
 * A value is read only where a label, a type or an arrow shows where it starts.
 */
import type { Bytes } from '../octets';
import { type Format, type Item, NOT_READ, entry, mention, unreadable } from './items';
import { type Line, type Lines, trim } from './lines';
import { isClear, nameAt } from './names';
import { readVariable } from './net-snmp';
import { plainValue, unquoted } from './plain-value';
import { TYPE_NAME } from './type-names';

const IS = String.raw`[ \t]*[:=] ?`;
const GAP = String.raw`[ \t]*(?:[,;|][ \t]*)?`;
const NAME_LABEL = String.raw`(?:name/oid|object[ _]?(?:name|id)|oid ?name|oid|id|name|variable)${IS}`;
const TYPE = String.raw`(?<type>${TYPE_NAME}|no ?such ?(?:object|instance)|end ?of ?mib ?view)`;
const TYPE_FIELD = String.raw`(?:(?:data|value|asn)[ _]?)?(?:type|syntax)${IS} *`;
const VALUE_LABEL = '(?:value|val|data|response)';

const BEFORE_NAME = new RegExp(
  String.raw`^[ \t]*(?:#?\d+[:.)] +)?(?<label>(?:${NAME_LABEL} *){1,2})?(?<bracket>\[)?`,
  'i',
);
/** The name once more, in another form. */
const ALIAS = /^ \([\w:-]*(?:\.[\w-]+)+\)|^ \([^;]*\)(?=; Value)|^\t[a-z]+[A-Z]\w*(?:\.\d+)*(?=\t)/;

const patterns = (...sources: string[]): RegExp[] => sources.map((source) => new RegExp(`^${source}$`, 'is'));
/** What may follow a name, on its line or the next ones. */
const LABELLED = patterns(
  String.raw`${GAP}${TYPE_FIELD}(?<type>[\w -]{1,30}?)${GAP}\s*${VALUE_LABEL}${IS}(?<value>.*)`,
  String.raw`${GAP}${VALUE_LABEL}${IS}(?<value>.*?)[,;\s]\s*${TYPE_FIELD}(?<type>[\w -]{1,30}?)\s*`,
  String.raw`${GAP}${VALUE_LABEL} \((?<type>[\w -]*)\)${IS}(?<value>.*)`,
  // Only a lined-up label has a type before its value. Elsewhere "String" may be a text's first word.
  String.raw`${GAP}${VALUE_LABEL} {2,}= ${TYPE}(?: - | |\r?$)(?<value>.*)`,
  String.raw`${GAP}${VALUE_LABEL}${IS}(?:${TYPE}: )?(?<value>.*)`,
);
/** What may follow a name on its line. */
const MARKED = patterns(
  String.raw`[ \t]*(?:[:=]>?[ \t]*)?[([<]${TYPE}[)\]>](?:${IS}|[ \t]|\r?$)(?<value>.*)`,
  String.raw`[ \t]*(?:=>|->|[:=]) ?(?<value>.*?) +[([]${TYPE}[)\]]\s*`,
  String.raw`[ \t]*(?:=>|->|:)[ \t]*${TYPE}${IS}(?<value>.*)`,
  String.raw`[ \t]*(?<mark>[,;|\t]) *${TYPE} *\k<mark> ?(?<value>.*)`,
  String.raw`[ \t]*(?<mark>[,;|\t]) ?(?<value>.*?) *\k<mark> *${TYPE}\s*`,
  String.raw` +${TYPE} += ?(?<value>.*)`,
  String.raw`(?: +=)? +(?<type>(?:octet|hex|display)[ _-]?str(?:ing)?|(?:counter|gauge|integer)(?:32|64))(?: (?<value>.*)|\((?<argument>.*)\)\s*)`,
  String.raw`(?: +:| *=>) (?<value>.*)`,
);
const NEXT_FIELD = new RegExp(String.raw`^[ \t]*(?:${TYPE_FIELD}|${VALUE_LABEL}(?: \([\w -]*\))?${IS})`, 'i');
/** Only where the name has a label or an alias. Otherwise these are Net-SNMP's, and may be the start of a text. */
const AFTER_LABEL = patterns(
  String.raw`${GAP}(?:${TYPE}|number): (?<value>.*)`,
  String.raw`(?: +=|\t) ?(?:${TYPE}: )?(?<value>.*)`,
);
/** Net-SNMP's own value after another mark, as PHP and Perl print it. */
const NET_SNMP_VALUE = /^ *=> (?=(?:STRING|Hex-STRING|BITS|INTEGER|Gauge32): )/;
/** Another label or column, at which the value may or may not end. */
const FURTHER_FIELD = /[,;] ?[A-Z][a-z]+=|\t/;
/** A mark that no pattern above has explained, and that Net-SNMP's reader would take for part of a value. */
const UNEXPLAINED = new RegExp(String.raw`^[ \t]+(?:-+>|[|,;-] |${TYPE_NAME}(?:\t| {2}))`, 'i');

interface Start {
  name: Bytes;
  rest: Bytes;
  /** A label or an alias shows that it is not Net-SNMP's. */
  labelled: boolean;
}

export const fields: Format = {
  sign: /^/,
  starts(text) {
    // Most lines of most inputs are Net-SNMP's.
    if (/^\S+ = [A-Z][\w-]+: /.test(text)) return false;
    const start = startOf(text);
    if (!start) return false;
    const { rest, labelled } = start;
    return (labelled && !trim(rest)) || fieldsIn(rest, labelled) !== undefined || UNEXPLAINED.test(rest);
  },
  read(line, lines) {
    const start = startOf(line.text);
    return start ? [readFields(start, line, lines)] : [];
  },
};

function readFields({ name, rest, labelled }: Start, line: Line, lines: Lines): Item {
  if (NET_SNMP_VALUE.test(rest)) return readVariable(line, name, rest.replace(NET_SNMP_VALUE, ''), lines);
  const below = trim(rest) ? [] : lines.takeWhile((text) => NEXT_FIELD.test(text));
  const whole = { ...line, text: [line, ...below].map(({ text }) => text).join('\n') };
  const written = below.length > 0 ? below.map(({ text }) => text).join('\n') : rest;
  if (!trim(written)) return /^\s*oid\b/i.test(line.text) ? mention(line, name) : unreadable(line, NOT_READ);
  const found = fieldsIn(written, labelled);
  if (!found || FURTHER_FIELD.test(found.value)) return unreadable(whole, NOT_READ);
  const tail = lines.takeWhile((next) => !lines.starts(next));
  return entry(whole, name, plainValue(unquoted(found.value.replace(/\r$/, '')), found.type), tail);
}

function startOf(text: Bytes): Start | undefined {
  const before = BEFORE_NAME.exec(text);
  const from = before?.[0].length ?? 0;
  const name = nameAt(text, from);
  const labelled = before?.groups?.label !== undefined;
  if (
    !name ||
    !(
      isClear(name) ||
      (labelled && /^\s*(?:var|oid|name\/)/i.test(text) && /^\.?[a-z]|^\.?1\./.test(name) && name.includes('.'))
    )
  )
    return undefined;
  const after = text.slice(from + name.length);
  if (before?.groups?.bracket && !after.startsWith('] =>')) return undefined;
  const rest = before?.groups?.bracket ? after.slice(1) : after.replace(ALIAS, '');
  return { name, rest, labelled: labelled || ALIAS.test(after) };
}

function fieldsIn(text: Bytes, labelled: boolean): { type?: string; value: Bytes } | undefined {
  // No tool pads so widely, and the patterns would take very long over it.
  if (/\s{120}/.test(text)) return undefined;
  for (const pattern of [...LABELLED, ...MARKED, ...(labelled ? AFTER_LABEL : [])]) {
    const found = pattern.exec(text)?.groups;
    if (found) return { type: found.type, value: found.argument ?? found.value };
  }
  return undefined;
}
