/** What the label of a status says: no more than its words do. Absent and unknown are not failures. */
import { plainWords } from '../measure/name-hints';
import type { NamedValue } from '../model/module';
import { isInteger } from '../model/syntax';
import type { ResolvedObject } from '../translate/resolved-object';
import type { State } from './reading';
import { nameInWords } from './sample';

const BAD = 'fail\\w*|faults?|faulty|errors?|alarms?|alert|problem|breach\\w*|replac\\w*|warnings?|degraded';

/** The first that matches counts. */
const MEANINGS: [State, RegExp][] = [
  [
    'unknown',
    /\b(?:unknown|other|absent|empty|missing|removed|unavailable|unsupported|unequipped|uninstalled|disabled|undefined|unused|na|admin\w*|link down|(?:not|no|non) ?(?:present|installed|supported|available|applicable|exist\w*|equipped|used|configured|monitored|inserted|fitted|detected|sensor))\b/,
  ],
  ['warning', /\bnon ?critical|\bnon ?redundant|\b(?:not|no) redundan\w*|redundancy lost|\bpredict\w*/],
  ['ok', new RegExp(String.raw`\b(?:no|not|non) (?:\w+ )*?(?:${BAD})\b|\bfault tolerant`)],
  ['failed', /\b(?:not|non) ?(?:ok|function\w*|operational|operating|working|recoverable|responding|rotating|good)\b/],
  ['unknown', /\b(?:not|no|non)\b/],
  [
    'failed',
    /\b(?:fail(?:ed|ure|ing)?|fault|faulty|bad|error|critical|crit|fatal|major|broken|crashed|dead|down|inoperable|inoperative|defect\w*|malfunction\w*|damaged|depleted|emergency|severe|stalled|blown|tripped|overheat\w*|overload\w*|flooded|abnormal)\b/,
  ],
  [
    'warning',
    /\b(?:warn\w*|degrad\w*|minor|marginal|alarm\w*|alert|attention|caution|low|high|over\w*|under\w*|above|below|exceeded|rebuild\w*|repairing|recovering|replac\w*|weak|impaired|lost|breach\w*|on battery|discharging|bypass|partial\w*)\b/,
  ],
  [
    'ok',
    /\b(?:ok|okay|normal|good|healthy|optimal|fine|operational|operable|operating|in operation|functioning|working|running|rotating|up|on ?line|active|ready|redundant|passed|success\w*|alive|in sync|synchronized|in service|nominal|clear(?:ed)?)\b|(?:^|power ?|state )on$/,
  ],
];

/** What a name ends in if yes means trouble: `chargerFault`, `redAlarmState`. */
const NAMES_TROUBLE =
  /\b(fault|fail|failed|failure|alarm|over ?load|over ?temp\w*|overheat|low battery|on battery)(?: (?:state|status))?$/;
const YES = /^(?:yes|true|on|active)$/;
const NO = /^(?:no|false|off|inactive)$/;

/** `Normal(1)`, `1: Normal` or `1 = Normal` in a description. */
const LISTED = [/\b([A-Za-z][A-Za-z]+) ?\((\d+)\)/g, /(?<![\w.])(\d+) ?[:=-] ?([A-Za-z][A-Za-z]+(?: [a-z]+)?)/g];

export function stateOfLabel(label: string): State {
  const words = plainWords(label).join(' ');
  return MEANINGS.find(([, pattern]) => pattern.test(words))?.[0] ?? 'unknown';
}

export function saysAbsent(label: string): boolean {
  return /\b(?:absent|empty|missing|unavailable|not (?:present|installed))\b/.test(plainWords(label).join(' '));
}

export interface NamedState extends NamedValue {
  state: State;
}

/** Each value of an enumeration with its state. Some MIBs list a plain integer's values only in its description. */
export function statesOf(resolved: ResolvedObject): NamedState[] {
  const { object, syntax } = resolved;
  if (!isInteger(syntax?.base)) return [];
  const values = syntax?.values?.length ? syntax.values : valuesListedIn(object.description ?? '');
  const trouble = NAMES_TROUBLE.exec(nameInWords(resolved))?.[1];
  const isYesOrNo = trouble && values.some(({ name }) => YES.test(name)) && values.some(({ name }) => NO.test(name));
  const stateOf = (label: string): State => {
    if (!isYesOrNo) return stateOfLabel(label);
    if (YES.test(label)) return trouble.startsWith('fa') ? 'failed' : 'warning';
    return NO.test(label) ? 'ok' : 'unknown';
  };
  return values.map((named) => ({ ...named, state: stateOf(named.name) }));
}

function valuesListedIn(description: string): NamedValue[] {
  const [labelFirst, numberFirst] = LISTED.map((pattern) => [...description.matchAll(pattern)]);
  const values =
    labelFirst.length > 1
      ? labelFirst.map(([, name, value]) => ({ name, value: Number(value) }))
      : numberFirst.map(([, value, name]) => ({ name, value: Number(value) }));
  // A number that is listed twice belongs to two lists, and it is not known which is this object's.
  return values.length > 1 && new Set(values.map(({ value }) => value)).size === values.length ? values : [];
}
