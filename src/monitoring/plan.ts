/** What to poll and how to read it, in terms of no one target. `make-plan.ts` builds it, and each target's file writes it. */
import type { Amount } from '../measure/amount';
import type { NamedValue } from '../model/module';
import { type IndexColumn, type PathStep, qualified } from '../model/resolved-module';
import type { ResolvedObject } from '../translate/resolved-object';
import type { Value } from '../translate/value';
import type { RealValue } from './series';

export type MetricKind =
  | 'counter'
  | 'gauge'
  | 'ticks'
  | 'enum'
  /** A number in an Opaque. */
  | 'float'
  | 'bits'
  | 'text'
  | 'mac'
  | 'ipv4'
  | 'ipv6'
  /** An InetAddress, whose kind another object gives. */
  | 'inet'
  | 'date'
  | 'oid'
  | 'octets';

/** What a device answered for one object, by instance. */
export type Answers = ReadonlyMap<string, Value>;

/** How to get the number out of a text such as "53 C". */
export interface NumberText {
  /** A regular expression for the whole text, whose first group is the number. */
  pattern: string;
  /** What the device writes after the number, in any row. */
  units: string[];
  isPlainAscii: boolean;
}

export interface Metric {
  /** Of letters, digits and underscores, and unique in the plan. */
  name: string;
  resolved: ResolvedObject;
  kind: MetricKind;
  /** For an enumeration or bits, each number once. */
  values: NamedValue[];
  /**
   * How many decimals its DISPLAY-HINT gives the number. That is all that Zabbix and Telegraf apply, whatever else is
   * known of its scale, as a series must keep the scale that it has been stored in.
   */
  decimals: number;
  /** What the walk's values amount to, by instance. */
  amounts: ReadonlyMap<string, Amount> | undefined;
  /** For a text that a walk shows to be a number. */
  numberText: NumberText | undefined;
  /** Undefined with no walk. */
  answers: Answers | undefined;
  /** In a plan that stores real units. */
  real?: RealValue;
  /** It was not chosen, and is only there because another's real value is worked out from it. */
  isSource?: boolean;
}

/** A column whose text names rows. */
export interface Label {
  name: string;
  module: string;
  oid: string;
  /** The places in the table's index of the parts that the column is indexed by. */
  parts: number[];
  answers: Answers | undefined;
}

export interface Table {
  name: string;
  /** Of its row. */
  oid: string;
  index: IndexColumn[];
  /** The index objects that can also be read as columns. */
  readableIndex: string[];
  labels: Label[];
  /** Polled in every row. */
  columns: Metric[];
  /** Whether those are all that the MIB has. */
  isWhole: boolean;
}

/** A scalar, or chosen rows of a column. */
export interface Single {
  metric: Metric;
  instances: string[];
  table: Table | undefined;
}

export interface Notification {
  resolved: ResolvedObject;
  /** Each arc of its OID, with its name if it has one. */
  path: PathStep[];
  /** Whether it has a 0 before its last arc after travelling as an SNMPv1 trap (RFC 3584), and no other object has that OID. */
  mayGainZero: boolean;
}

/** Something about one object, or one subtree, that the user should know. */
export interface Remark {
  name: string;
  reason: string;
}

export const NOT_ANSWERED = 'the device did not answer it';

export interface Plan {
  name: string;
  /** Otherwise each series keeps the scale that it has always been stored in. */
  inRealUnits: boolean;
  singles: Single[];
  tables: Table[];
  notifications: Notification[];
}

/** A target's file. */
export interface ConfigFile {
  text: string;
  leftOut: Remark[];
  /** Where it follows the device, and not the MIB. */
  adapted?: Remark[];
  /** What the user should know before installing it, each as a sentence. */
  warnings?: string[];
}

export function metricsOf({ singles, tables }: Plan): Metric[] {
  return [...singles.map(({ metric }) => metric), ...tables.flatMap(({ columns }) => columns)];
}

export function qualifiedName({ module, object }: ResolvedObject): string {
  return qualified({ module, name: object.name });
}

/** The labels whose columns have the table's own instances, for a target that can join by nothing less. */
export function joinableLabels({ labels, index }: Table): Label[] {
  return labels.filter(({ parts }) => parts.length === index.length && parts.every((part, at) => part === at));
}

/** An empty list is left out of a target's file. */
export function orNothing<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

export function isNumber(kind: MetricKind): boolean {
  return ['counter', 'gauge', 'ticks', 'enum', 'float'].includes(kind);
}

/** A name that every target accepts. */
export function identifier(name: string): string {
  return name
    .replace(/[^A-Za-z\d]+/g, '_')
    .replace(/^(?![A-Za-z])/, 'x')
    .slice(0, 120);
}

/** Gives out each name once, adding a number to one that is taken. */
export function uniqueNames(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let unique = name;
    for (let count = 2; taken.has(unique); count++) unique = `${name}_${count}`;
    taken.add(unique);
    return unique;
  };
}
