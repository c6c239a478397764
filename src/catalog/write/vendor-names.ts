import { groupBy } from '../../model/collections';
import { compareText } from '../../model/text';
import { isStandardVendor, vendorKey } from '../../model/vendor';

/**
 * How a vendor writes its name: the words of its modules' ORGANIZATION clauses that spell the
 * folder's name, so that `netinsight` becomes Net Insight. Failing that, the folder's own spelling.
 */
export function vendorName(key: string, organizations: readonly string[], folder = key): string {
  if (isStandardVendor(key) && key.length <= 4) return key.toUpperCase();
  const spellings = organizations.flatMap((organization) => spellingIn(organization, key) ?? []);
  const mixedCase = (name: string): number => Number(/[a-z]/.test(name) && /[A-Z]/.test(name));
  const [best] = [...groupBy(spellings, (name) => name)].toSorted(
    ([a, as], [b, bs]) =>
      (key.length > 4 ? mixedCase(b) - mixedCase(a) : 0) || bs.length - as.length || compareText(a, b),
  );
  if (best && /[A-Z]/.test(best[0])) return best[0];
  if (key.length <= 3) return key.toUpperCase();
  return folder.replace(/(^|[-_ ])(\p{Ll})/gu, (_, gap: string, letter: string) => (gap && ' ') + letter.toUpperCase());
}

function spellingIn(organization: string, key: string): string | undefined {
  const words = [...organization.matchAll(/[\p{L}\d]+/gu)];
  for (const [at, first] of words.entries()) {
    for (const last of words.slice(at, at + 3)) {
      const phrase = organization.slice(first.index, last.index + last[0].length);
      if (vendorKey(phrase) === key) return phrase;
    }
  }
  return undefined;
}
