/** Turns a folder's name into its vendor's. */
import { groupBy } from '../../model/arrays';
import { shortCompanyName } from '../../model/enterprise';
import { compareText } from '../../model/text';
import { AGENT_VENDOR, isStandardVendor, vendorKey } from '../../model/vendor';

/** What is known of the modules in one folder. */
export interface VendorClues {
  key: string;
  /** As it is spelt on disk. */
  folder?: string;
  /** Each module's ORGANIZATION clause. */
  organizations: readonly string[];
  /** For each module under `enterprises`, the owner of its number in IANA's register. */
  owners?: readonly string[];
  moduleNames?: readonly string[];
  /** The modules lie loose beside other vendors' folders, so the folder's name is the collection's. */
  loose?: boolean;
}

export function vendorName({
  key,
  folder = key,
  organizations,
  owners = [],
  moduleNames = [],
  loose,
}: VendorClues): string {
  if (isStandardVendor(key)) return key === 'iana' || key === 'ieee' ? key.toUpperCase() : 'Standards';
  if (key === AGENT_VENDOR) return 'Net-SNMP';
  const companies = [...owners, ...organizations];
  const owner = mostUsed(owners.map(shortCompanyName), owners.length / 2);
  return (
    spelling(key, companies, folder.includes('-')) ??
    companyInKey(key, companies, owner) ??
    (loose ? (owner ?? 'Other') : undefined) ??
    (key.length <= 3 ? key.toUpperCase() : undefined) ??
    (folder.includes('-') ? spelling(key, moduleNames) : undefined) ??
    folder.replace(/(^|[-_ ])(\p{Ll})/gu, (_, gap: string, letter: string) => (gap && ' ') + letter.toUpperCase())
  );
}

/** The words of `texts` that spell the key, so that `netinsight` becomes Net Insight. */
function spelling(key: string, texts: readonly string[], inParts = false): string | undefined {
  const spellings = texts
    .flatMap((text) => spellingIn(text, key) ?? [])
    .filter((name) => /[A-Z]/.test(name) && (!inParts || /\W/.test(name)));
  const mixedCase = key.length > 4 ? spellings.filter((name) => /[a-z]/.test(name)) : [];
  return mostUsed(mixedCase.length > 0 ? mixedCase : spellings);
}

/** A folder is often a company's name with a little added: `a3com`, `hh3c`, `ciscosb`, `allied-old`. */
function companyInKey(key: string, companies: readonly string[], owner: string | undefined): string | undefined {
  const word = vendorKey(owner?.split(' ')[0] ?? '');
  // A folder may add a letter before a digit (`a3com`) or double the first letter (`hh3c`).
  // Otherwise it must start with the word, which must be long enough not to match by chance.
  const isPrefixed = key.slice(1) === word && (/^\d/.test(word) || key[0] === key[1]);
  const isInKey = isPrefixed || (word.length >= 5 && word !== key && key.startsWith(word));
  return isInKey ? (spelling(word, companies) ?? word[0].toUpperCase() + word.slice(1)) : undefined;
}

/** The commonest of some names, if it occurs more than `least` times. */
function mostUsed(names: readonly string[], least = 0): string | undefined {
  const counted = [...groupBy(names, (name) => name)].toSorted(
    ([a, as], [b, bs]) => bs.length - as.length || compareText(a, b),
  );
  return counted.find(([, same]) => same.length > least)?.[0];
}

function spellingIn(text: string, key: string): string | undefined {
  const words = [...text.matchAll(/[\p{L}\d]+/gu)];
  for (const [at, first] of words.entries()) {
    for (const last of words.slice(at, at + 3)) {
      const phrase = text.slice(first.index, last.index + last[0].length);
      if (vendorKey(phrase) === key) return phrase;
    }
  }
  return undefined;
}
