/** What a MIB tells of the columns that may name a table's rows. `translate/naming-column.ts` judges them by their values. */
import { type MibObject, isPollable } from './module';
import type { ResolvedModule, TableView } from './resolved-module';
import { isBinary } from './string-kinds';

/** How much a column's own name promises, the most first. */
export const PROMISES = [
  /** It is called the row's name or description. */
  'name',
  /** It is called an ID, a location, or the name of something. */
  'identifier',
  'none',
  /** A serial number, a model or an address: it may tell rows apart, but a person does not call them by it. */
  'detail',
] as const;

export interface TextColumn {
  name: string;
  oid: string;
  promise: (typeof PROMISES)[number];
}

/** How such a column's name ends, the best first. */
const ENDINGS = [/Name$/, /Descr(?:iption)?$|Desc$/, /(?:Label|Path|Device)$/];
/** A wireless network's name is its SSID. In a table of clients, that is the name of something else. */
const SSID = /E?SSID$|(?:Ess|Ss)id$/;
const WIRELESS_NETWORK = /(?:Wlan|WLAN|Ess|Bss|Vap|Ssid|SSID)s?(?:Config|Cfg|Stats?|Info)?$/;
/** Text that changes would split a row's series. */
const NOT_NAMING = /Last|Err|Status|State|Reason|User|File|Community|Mfg|Model|Vendor|Owner|Secur/;
/** Words that say what sort of name it is, and not whose. */
const NEUTRAL = new Set(
  `admin alias assigned cfg common conf config custom defined descr descriptive disp display entry friendly full given
   id ident info instance item local logical long obj object oper row screen short stat stats str string symbolic sys system
   table text unique`.split(/\s+/),
);

const IDENTIFIER =
  /(?:[Nn]ame|D[Nn]|Descr?|Description|Label|Alias|Title|Caption|I[Dd]|Ident\w*|Loc(?:ation|ale)?|Position|Slot|Bay|Path|Device)(?:Str(?:ing)?|Text)?\d*$/;
const DETAIL =
  /Serial|SN$|Model|Part(?:N|$)|Product|Vendor|Manuf|Mfg|Mfr|Type$|Class$|Addr|Mac|MAC|I[Pp](?:v[46])?$|UUID|Uuid|GUID|Guid|WWN|Wwn|Asset|Code$/;
/** Words for what changes, is measured or is secret. */
const NEVER_NAMING = new Set(
  `alarm build checksum cause community condition date err error firmware fw hash health key last message mode msg pass passphrase
   passwd password psk pwd reading reason result rev revision secret state status threshold time timestamp token unit units
   uptime usage val value ver version username`.split(/\s+/),
);
const textColumns = new WeakMap<MibObject, TextColumn[]>();

/** The columns of a table whose text could name its rows, the most promising first. */
export function textColumnsOf(view: ResolvedModule, table: TableView): TextColumn[] {
  const row = table.row.object;
  const known = textColumns.get(row);
  if (known) return known;
  const texts = table.columns
    .map(({ object }) => object)
    .filter((object) => {
      const typed = view.typeOf({ name: object.name });
      const isIndex = row.index?.some(({ name }) => name === object.name);
      return typed.syntax?.base === 'OCTET STRING' && !isBinary(typed) && object.oid && isPollable(object) && !isIndex;
    });
  const named = namingRows(table, texts);
  const rowWords = wordsOf(row.name);
  const others = texts.flatMap((object): TextColumn[] => {
    const words = wordsOf(object.name);
    // In fanStatusTable, fanStatusId is no status, but fanStatus is.
    const own = words.filter((word, at) => at === words.length - 1 || !rowWords.includes(word));
    const isIdentifier = IDENTIFIER.test(object.name);
    // powerUnitName is a name, whatever powerUnit may be.
    const isNever = (word: string): boolean => NEVER_NAMING.has(word) && !(isIdentifier && word === 'unit');
    if (named.includes(object) || own.some(isNever)) return [];
    const rest = object.name.slice(sharedLength(object.name, row.name));
    const promise = DETAIL.test(rest) ? 'detail' : isIdentifier ? 'identifier' : 'none';
    return [{ name: object.name, oid: object.oid ?? '', promise }];
  });
  const columns = [
    ...named.map(({ name, oid }): TextColumn => ({ name, oid: oid ?? '', promise: 'name' })),
    ...others.toSorted((a, b) => PROMISES.indexOf(a.promise) - PROMISES.indexOf(b.promise)),
  ];
  textColumns.set(row, columns);
  return columns;
}

/** How many letters of whole words two names start with alike. */
function sharedLength(a: string, b: string): number {
  return [...a.matchAll(/[A-Z]/g)].findLast(({ index }) => b.startsWith(a.slice(0, index)))?.index ?? 0;
}

/** Those of `candidates` that are called the name of the table's rows, and not of something that a row refers to. The best is first. */
export function namingRows<Column extends { name: string }>(table: TableView, candidates: Column[]): Column[] {
  const { row, columns } = table;
  const stem = (table.table ?? row).object.name.replace(/(?:Table|Entry)$/, '');
  const [first = [], ...others] = columns.map(({ object }) => wordsOf(object.name));
  const shared = others.length > 0 ? first.filter((word) => others.every((words) => words.includes(word))) : [];
  const rowWords = [stem, row.object.name, ...(row.object.index ?? []).map(({ name }) => name)]
    .flatMap(wordsOf)
    .concat(shared);
  // In wlanTable, wlanName passes and wlanAclName does not: nothing says that a row is an ACL. The first word is
  // only the module's prefix.
  const isAboutRow = (name: string): boolean =>
    wordsOf(name)
      .slice(1)
      .every((word) => NEUTRAL.has(word) || rowWords.some((own) => abbreviates(word, own) || abbreviates(own, word)));
  const stable = candidates
    .filter(({ name }) => !NOT_NAMING.test(name.replace(stem, '')))
    .toSorted((a, b) => a.name.length - b.name.length);
  return (WIRELESS_NETWORK.test(stem) ? [ENDINGS[0], SSID, ...ENDINGS.slice(1)] : ENDINGS).flatMap((ending) =>
    stable.filter(({ name }) => ending.test(name) && isAboutRow(name.replace(ending, ''))),
  );
}

/** `bsnAPIfName` → bsn, ap, if, name. */
export function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

/** Whether `short` is `long` with letters left out after the first, as grp is of group. */
function abbreviates(short: string, long: string): boolean {
  if (short.length < 2 || short[0] !== long[0]) return short === long;
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return found === short.length;
}
