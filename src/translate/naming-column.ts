/** Chooses, by what a device answered, the text column that names a table's rows. Walks, health and configs all ask here. */
import type { TextColumn } from '../model/naming-columns';
import { toOctets, toText } from './octets';
import type { Value } from './value';

export interface NamingColumn {
  column: TextColumn;
  /** By instance. A row with no name is not among them. */
  names: Map<string, string>;
  /** Whether a person would call the rows by it. Otherwise it only happens to differ, or is the same in many rows. */
  isGood: boolean;
  /** Whether nearly every row has a text of its own. */
  isDistinct: boolean;
}

/** The share of rows with a text of their own that is enough, for a column that is called a name and for any other. */
const NEARLY_DISTINCT = { named: 0.6, other: 0.9 };
const LONGEST_NAME = 200;
const PLACEHOLDER =
  /^(?:n\/?a|none|null|nil|unknown|undefined|unnamed|not (?:available|applicable|set|specified)|<private>|[^\p{L}\d]*)$/iu;
const STATE =
  /^(?:ok(?:ay)?|good|bad|normal|abnormal|up|down|on|off|(?:on|off)-?line|(?:en|dis)abled?|(?:in)?active|(?:not ?)?(?:present|installed|connected|ready)|absent|empty|fail(?:ed|ure)?|fault[y]?|error|warning|critical|degraded|healthy|running|stopped|idle|true|false|yes|no|open|closed?)$/i;
/** A number with any short unit, a fraction with anything after it, a date or a time. */
const MEASURED =
  /^(?:[-+]?\d+(?:[.,]\d+)? ?(?:[%°℃℉]\S*|[a-z/]{1,4}|deg\w*(?: \w+)?|volts?|amps?|watts?|celsius)?|[-+]?\d+\.\d+ .*|0x[\da-f]+|\d{4}[-/]\d\d?[-/]\d\d?\b.*|\d\d?[-/]\d\d?[-/]\d{4}\b.*|\d+:\d\d:\d\d\b.*)$/i;

/** A value as a name: on one line, without an agent's padding. Undefined for what is empty or no text. */
export function nameIn(value: Value | undefined): string | undefined {
  const bytes = value?.form === 'octets' ? value.bytes : value?.form === 'shown' ? value.text : '';
  const text = toText(toOctets(bytes).filter(Boolean))?.replace(/\s+/g, ' ').trim();
  return text && text.length <= LONGEST_NAME && !PLACEHOLDER.test(text) ? text : undefined;
}

/** `answersOf` gives a column's values by instance. */
export function chooseNamingColumn(
  columns: readonly TextColumn[],
  answersOf: (oid: string) => ReadonlyMap<string, Value> | undefined,
): NamingColumn | undefined {
  const judged = columns.flatMap((column) => judge(column, answersOf(column.oid)) ?? []);
  const good = judged.filter(({ isGood }) => isGood);
  // Of two good ones, a later one must tell every row apart to be worth more.
  return (
    good.find(({ column, names }) => column.promise === good[0].column.promise && isUnique(names)) ??
    good.at(0) ??
    judged.find(({ column, isDistinct }) => isDistinct && column.promise !== 'detail') ??
    judged.find(({ column }) => column.promise === 'name') ??
    judged.find(({ isDistinct }) => isDistinct)
  );
}

function isUnique(names: ReadonlyMap<string, string>): boolean {
  return new Set(names.values()).size === names.size;
}

function judge(column: TextColumn, answers: ReadonlyMap<string, Value> | undefined): NamingColumn | undefined {
  const names = new Map<string, string>();
  for (const [instance, value] of answers ?? []) {
    const name = nameIn(value);
    if (name) names.set(instance, name);
  }
  const texts = [...names.values()];
  const isNamed = column.promise === 'name' || column.promise === 'identifier';
  // Sensors are called "12V", but a name that is a bare number says no more than the index.
  const isValue = (text: string): boolean =>
    STATE.test(text) || (column.promise === 'name' ? /^[-+]?\d+(?:\.\d+)?$/ : MEASURED).test(text);
  if (!answers || texts.length === 0 || 2 * texts.filter(isValue).length > texts.length) return undefined;
  // One row cannot show that a column tells rows apart, so the column's name must say it.
  if (answers.size === 1 && !isNamed) return undefined;
  // Empty bays and unused inputs have no name, which does not count against a column that is called one.
  const rows = column.promise === 'name' && 2 * names.size >= answers.size ? names.size : answers.size;
  const isDistinct = new Set(texts).size >= rows * NEARLY_DISTINCT[isNamed ? 'named' : 'other'];
  return { column, names, isDistinct, isGood: isNamed && isDistinct };
}
