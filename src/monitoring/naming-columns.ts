/** Tells by their names which columns of a table name its own rows, and not something that a row refers to. */
import type { TableView } from '../model/resolved-module';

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

/** Those of `candidates` that name the table's rows, the best first. */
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
function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

/** Whether `short` is `long` with letters left out after the first, as grp is of group. */
function abbreviates(short: string, long: string): boolean {
  if (short.length < 2 || short[0] !== long[0]) return short === long;
  let found = 0;
  for (const letter of long) if (letter === short[found]) found++;
  return found === short.length;
}
