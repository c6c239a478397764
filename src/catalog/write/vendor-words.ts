/**
 * Finds the words by which people name a vendor: its folder, its modules' ORGANIZATION clauses, the owner of their
 * enterprise number, and the words of module names that no one else uses, such as `fortigate`. So do the words of
 * public profiles' names that no one else uses, such as `idrac`.
 */
import { nameWords } from '../../model/name-words';
import { getOrAdd, groupBy } from '../../model/arrays';
import { shortCompanyName } from '../../model/enterprise';
import { NO_VENDOR, vendorKey } from '../../model/vendor';
import { RANK, type Vendor } from '../format';
import { FIELD, PostingReader, ordinalOf, segmentsOf } from '../postings';
import { CODECS } from '../rows';
import { spansOf } from '../spans';
import { stem } from '../words';
import type { WrittenModule } from './module-writer';
import type { Register } from './register';

/** A word other than a folder's name stands for a vendor only if this share of the modules that use it are that vendor's. */
const LEAST_SHARE = 0.6;
const MOST_OWNERS = 3;
/** A list this long is that of an everyday word, and is not worth going through. */
const LONGEST_LIST = 300_000;

/** The words that might stand for a vendor, each with the modules that it would mean. */
export type Candidates = Record<'folders' | 'companies' | 'products', Map<string, WrittenModule[]>>;

const isStandard = ({ rank }: WrittenModule): boolean => (rank & (RANK.vendor | RANK.notStandard)) === 0;
const vendorOf = ({ entry }: WrittenModule): string => entry.vendor;

export function candidateWords(written: readonly WrittenModule[], register: Register): Candidates {
  const modules = written.filter((module) => !isStandard(module));
  const folders = groupBy(
    modules.filter((module) => vendorOf(module) !== NO_VENDOR),
    vendorOf,
  );
  const companies = new Map<string, WrittenModule[]>();
  const products = new Map<string, WrittenModule[]>();
  for (const module of modules) {
    const { organization, enterprise = -1, entry } = module;
    for (const key of new Set([organization, register.get(enterprise) ?? ''].flatMap(companyKeys)))
      getOrAdd(companies, key, () => []).push(module);
    for (const word of new Set(nameWords(entry.name)))
      if (/^\D{4}/.test(word)) getOrAdd(products, word, () => []).push(module);
    for (const word of module.products) if (/^\D{3}/.test(word)) getOrAdd(products, word, () => []).push(module);
  }
  return { folders, companies, products };
}

/** The lines of the table `vendorWords`. A word for which there is an `earlierVerdict` is not judged again. */
export async function vendorWordLines(
  written: readonly WrittenModule[],
  vendors: readonly Vendor[],
  register: Register,
  postingsOf: (stem: string) => Promise<string>,
  earlierVerdict?: (word: string) => boolean | undefined,
): Promise<string[]> {
  const { folders, companies, products } = candidateWords(written, register);
  const standard = new Set(written.filter(isStandard).map(({ entry }) => entry.ordinal));
  const isDistinctive = async (word: string, modules: WrittenModule[], isProduct: boolean): Promise<boolean> => {
    const list = await postingsOf(stem(word));
    if (list.length > LONGEST_LIST && modules.length < 20) return false;
    const users = [...new Set(segmentsOf(list).filter(isInText).map(ordinalOf))];
    if (isProduct && users.some((user) => standard.has(user))) return false;
    const own = new Set(modules.map(({ entry }) => entry.ordinal));
    return users.filter((user) => own.has(user)).length >= LEAST_SHARE * users.length;
  };
  const words = new Map(folders);
  for (const [key, modules] of companies) {
    // A word that is also a product's may have been accepted as that.
    const earlier = products.has(key) && earlierVerdict?.(key) ? undefined : earlierVerdict?.(key);
    if (folders.has(key) || (earlier ?? (await isDistinctive(key, modules, false))))
      words.set(key, [...(folders.get(key) ?? []), ...modules]);
  }
  for (const [word, modules] of products) {
    // Profiles of one product may poll the modules of a company that its maker has bought.
    const isPolled = modules.some((module) => module.products.includes(word));
    const owners = [...new Set(modules.map(vendorOf))];
    const all = owners.flatMap((owner) => folders.get(owner) ?? []);
    const isOwned = all.length > 0 && owners.length <= (isPolled ? MOST_OWNERS : 1);
    if (!words.has(word) && isOwned && (earlierVerdict?.(word) ?? (await isDistinctive(word, all, true))))
      words.set(word, all);
  }

  const names = new Map(vendors.flatMap(({ folders: keys, name }) => keys.map((key) => [key, name] as const)));
  return [...words].map(([word, modules]) => {
    const byVendor = [...groupBy(modules, vendorOf).values()];
    const largest = byVendor.reduce((a, b) => (b.length > a.length ? b : a));
    const main = vendorOf(largest[0]);
    const vendorName = names.get(folders.has(word) ? word : main) ?? word;
    return CODECS.vendorWords.encode({ word, vendorName, spans: spansOf(modules.map(({ entry }) => entry.ordinal)) });
  });
}

/** Whether the module itself has the word, and not only the profiles that poll it. */
function isInText(segment: string): boolean {
  const posting = new PostingReader(segment);
  while (posting.next()) if (posting.field < FIELD.profileLabel) return true;
  return false;
}

/** `Hewlett-Packard Company` → hewlettpackard, hewlett. */
function companyKeys(company: string): string[] {
  const short = shortCompanyName(company.replace(/,.*/s, ''));
  return [vendorKey(short), vendorKey(short.split(/[\s-]/)[0])].filter((key) => key.length >= 2 && key.length <= 40);
}
