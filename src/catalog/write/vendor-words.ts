/**
 * Finds the words by which people name a vendor: its folder, its modules' ORGANIZATION clauses, the owner of their
 * enterprise number, and the words of module names that no one else uses, such as `fortigate`.
 */
import { getOrAdd, groupBy } from '../../model/collections';
import { shortCompanyName } from '../../model/enterprise';
import { NO_VENDOR, vendorKey } from '../../model/vendor';
import { RANK, type Vendor } from '../format';
import { ordinalOf, segmentsOf } from '../postings';
import { spansOf } from '../spans';
import { nameWords, stem } from '../words';
import type { Written } from './module-writer';
import type { Register } from './register';
import { IN_NAMES } from './word-index';

/** A word other than a folder's name stands for a vendor only if this share of the modules that use it are that vendor's. */
const LEAST_SHARE = 0.6;
/** A list this long is that of an everyday word, and is not worth going through. */
const LONGEST_LIST = 300_000;

/** The lines of the table `vendorWords`. `lists` are the posting lists of the whole catalog. */
export function vendorWordLines(
  written: readonly Written[],
  vendors: readonly Vendor[],
  register: Register,
  lists: ReadonlyMap<string, string>,
): string[] {
  const isStandard = (ordinal: number): boolean => (written[ordinal].rank & (RANK.vendor | RANK.notStandard)) === 0;
  const vendorOf = (ordinal: number): string => written[ordinal].entry.vendor;
  const ordinals = [...written.keys()].filter((ordinal) => !isStandard(ordinal));
  const folders = groupBy(
    ordinals.filter((ordinal) => vendorOf(ordinal) !== NO_VENDOR),
    vendorOf,
  );

  const companies = new Map<string, number[]>();
  const products = new Map<string, number[]>();
  for (const ordinal of ordinals) {
    const { organization, enterprise = -1, entry } = written[ordinal];
    for (const key of new Set([organization, register.get(enterprise) ?? ''].flatMap(companyKeys)))
      getOrAdd(companies, key, () => []).push(ordinal);
    for (const word of new Set(nameWords(entry.name)))
      if (/^\D{4}/.test(word)) getOrAdd(products, word, () => []).push(ordinal);
  }

  const isDistinctive = (word: string, modules: number[]): boolean => {
    const list = (lists.get(IN_NAMES + stem(word)) ?? '') + (lists.get(stem(word)) ?? '');
    if (list.length > LONGEST_LIST && modules.length < 20) return false;
    const users = [...new Set(segmentsOf(list).map(ordinalOf))];
    const own = new Set(modules);
    return users.filter((user) => own.has(user)).length >= LEAST_SHARE * users.length;
  };
  const words = new Map(folders);
  for (const [key, modules] of companies) {
    if (folders.has(key) || isDistinctive(key, modules)) words.set(key, [...(folders.get(key) ?? []), ...modules]);
  }
  for (const [word, modules] of products) {
    const all = folders.get(vendorOf(modules[0])) ?? [];
    const isOneVendors = modules.every((ordinal) => vendorOf(ordinal) === vendorOf(modules[0]));
    const inStandard = (): boolean =>
      [IN_NAMES, ''].some((mark) =>
        segmentsOf(lists.get(mark + stem(word)) ?? '').some((segment) => isStandard(ordinalOf(segment))),
      );
    if (!words.has(word) && all.length > 0 && isOneVendors && !inStandard() && isDistinctive(word, all))
      words.set(word, all);
  }

  const names = new Map(vendors.flatMap(({ folders: keys, name }) => keys.map((key) => [key, name] as const)));
  return [...words].map(([word, modules]) => {
    const [main] = [...groupBy(modules, vendorOf)].reduce((a, b) => (b[1].length > a[1].length ? b : a));
    return `${word}\t${names.get(folders.has(word) ? word : main) ?? word}\t${spansOf(modules)}`;
  });
}

/** `Hewlett-Packard Company` → hewlettpackard, hewlett. */
function companyKeys(company: string): string[] {
  const short = shortCompanyName(company.replace(/,.*/s, ''));
  return [vendorKey(short), vendorKey(short.split(/[\s-]/)[0])].filter((key) => key.length >= 2 && key.length <= 40);
}
