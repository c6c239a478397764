/** A question → its terms: what each word is about, and the posting lists that can meet it. */
import { nameWords } from '../../model/name-words';
import { vendorKey } from '../../model/vendor';
import type { Span } from '../format';
import { FIELD, PostingReader } from '../postings';
import type { Catalog } from '../read/catalog';
import type { ProfileWordRow, VendorWordRow } from '../rows';
import { isInSpans } from '../spans';
import { STOP_WORDS, stem } from '../words';
import { type WordEntry, anyWord, sizeOf } from './posting-lists';
import { type Variant, everywhere, inNames, otherSpellings } from './variants';

/**
 * What a word is about. A `vendor` or a `product` says whose device it is. All others say what is wanted of it:
 * an `item` is a word that public profiles often have in their labels, and an `unusual` one is not.
 */
export type Role = 'vendor' | 'product' | 'item' | 'unusual';

/** The vendor that a question names, by its own name or by a product's. */
export interface NamedVendor {
  name: string;
  spans: Span[];
}

export interface Terms {
  variants: Variant[];
  roles: Role[];
  /** For each word, the size of its lists, which tells how common it is. */
  sizes: number[];
  vendor: NamedVendor | undefined;
}

const MOST_WORDS = 10;
const FILLER = new Set([...STOP_WORDS, 'per', 'how', 'many', 'much', 'what', 'oid', 'oids', 'mib', 'snmp']);
/** A word is a product's if profiles have it this many times as often in their names as in their labels. */
const PRODUCT_RATIO = 3;
/** A word is an item's if it is in the labels of this many objects. */
const ITEM_LABELS = 8;
/** A product's word with more than these is a kind of device, such as `ups`, and no brand. */
const LONGEST_BRAND_LIST = 1000;
const MOST_BRAND_MODULES = 3;
/** Nearly all of a large vendor's names have its word, which then tells nothing. */
const LONGEST_VENDOR_LIST = 30_000;

/** `inOctets` is two words, but in a question of several words, a short one such as `QoS` or `IPsec` is not split. */
export function wordsOf(text: string): string[] {
  // `D-Link` and `I/O` are one word each.
  const joined = text.replace(/\b([a-z])[-/](?=[a-z])/gi, '$1');
  const words = /\s/.test(joined)
    ? joined
        .split(/\s+/)
        .flatMap((word) =>
          word.length > 7 && /^[a-z]+[A-Z]/.test(word) ? nameWords(word) : nameWords(word.toLowerCase()),
        )
    : nameWords(joined);
  // In a name, `in` and `if` are a direction and an interface.
  const meaningful = words.filter(
    (word) => !FILLER.has(word) || word === 'in' || word === 'if' || (word === 'snmp' && words.length < 3),
  );
  return [...new Set(meaningful.length > 0 ? meaningful : words)].slice(0, MOST_WORDS);
}

/** All lookups start at once. Only a rare word takes a second round of reading. */
export async function findTerms(catalog: Catalog, words: string[], mayNameVendor: boolean): Promise<Terms> {
  const entries = words.map((word) => anyWord(catalog, stem(word)));
  const [own, others, vendorRuns, uses] = await Promise.all([
    Promise.all(entries),
    Promise.all(words.map((_, term) => otherSpellings(catalog, words, term, entries[term]))),
    findVendorRuns(catalog, words),
    Promise.all(words.map(async (word) => (await catalog.rows('profileWords', stem(word))).at(0))),
  ]);
  // A single word may be an everyday one too, and a search that is narrowed already stays as it is.
  const narrowing = mayNameVendor ? vendorRuns.filter(({ terms }) => terms.length < words.length) : [];
  const named = sameVendor(narrowing);
  const roles = uses.map((use, term): Role => {
    if (named.at(0)?.terms.includes(term)) return 'vendor';
    return named.some(({ terms }) => terms.includes(term)) ? 'product' : roleOf(use, named.length > 0);
  });
  const variants = own.flatMap((entry, term) => {
    if (roles[term] === 'vendor')
      return entry && entry.names.size < LONGEST_VENDOR_LIST ? inNames(entry, [term], 1) : [];
    // A name is not abbreviated or split: `fortigate` is neither "for" nor "Forty".
    const isName = isProductWord(uses[term]) || vendorRuns.some(({ terms }) => terms.join() === String(term));
    return [...everywhere(entry, [term], 1), ...others[term].filter(({ isPartOfWord }) => !(isName && isPartOfWord))];
  });
  const vendor = named.at(0)?.row;
  const isBrand = (term: number): boolean =>
    roles[term] === 'product' && !named.some(({ terms }) => terms.includes(term));
  const brands = await Promise.all(own.map((entry, term) => (isBrand(term) ? modulesOfBrand(entry) : [])));
  return {
    variants,
    roles,
    sizes: own.map(sizeOf),
    vendor: vendor && { name: vendor.vendorName, spans: [...named.flatMap(({ row }) => row.spans), ...brands.flat()] },
  };
}

/** A brand that a vendor has bought may have its modules elsewhere. They are the few that its profiles poll. */
async function modulesOfBrand(entry: WordEntry | undefined): Promise<Span[]> {
  if (!entry || entry.names.size > LONGEST_BRAND_LIST) return [];
  const segments = (await Promise.all(entry.names.blocks.map((block) => block.read()))).flat();
  const polled = segments.filter(([, segment]) => {
    const first = new PostingReader(segment);
    // The module is its own first item, and has the products of its objects.
    return first.next() && first.item === 0 && first.field === FIELD.product;
  });
  return polled.length <= MOST_BRAND_MODULES ? polled.map(([ordinal]) => [ordinal, ordinal + 1]) : [];
}

export function saysWhose(role: Role): boolean {
  return role === 'vendor' || role === 'product';
}

function isProductWord(use: ProfileWordRow | undefined): boolean {
  return use !== undefined && use.asProduct > PRODUCT_RATIO * (use.asLabel + 1);
}

/** With no vendor named, a word such as `printer` or `ups` is what the question is about. */
function roleOf(use: ProfileWordRow | undefined, namesVendor: boolean): Role {
  if (namesVendor && isProductWord(use)) return 'product';
  return use && use.asLabel >= ITEM_LABELS ? 'item' : 'unusual';
}

interface VendorRun {
  terms: number[];
  row: VendorWordRow;
}

/** The runs of up to three words that stand for a vendor, from the left and the longest first. */
async function findVendorRuns(catalog: Catalog, words: string[]): Promise<VendorRun[]> {
  const runs = words.flatMap((_, first) =>
    [3, 2, 1]
      .filter((length) => first + length <= words.length)
      .map((length) => Array.from({ length }, (__, at) => first + at)),
  );
  const found = await Promise.all(
    runs.map(async (terms) => {
      const rows = await catalog.rows('vendorWords', vendorKey(terms.map((term) => words[term]).join('')));
      return rows.map((row) => ({ terms, row }));
    }),
  );
  return found.flat();
}

/**
 * The first run, those within it (`redback` in `redback networks`), and those after it that mean modules of the same
 * vendor (`fortigate` after `fortinet`).
 */
function sameVendor(runs: VendorRun[]): VendorRun[] {
  const [first] = runs;
  return runs.filter(
    ({ terms, row }) =>
      terms.every((term) => first.terms.includes(term)) || row.spans.some(([from]) => isInSpans(first.row.spans, from)),
  );
}
