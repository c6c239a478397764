/** The files of the index that a search may need whatever it is for, and so can be read before anything else. */
import { TABLES, type TableName } from '../format';
import { TABLES_IN_MANIFEST } from '../manifest-keys';
import { decodePriors } from '../module-priors';
import { PAGE_PLACES } from '../pages';
import type { Catalog } from '../read/catalog';

/** The keys of the large tables of names are left out, as a question of several words does not need them. */
const LEFT_OUT = new Set<string>([...TABLES_IN_MANIFEST, 'references', 'names', 'reversed'] satisfies TableName[]);
const SEARCHED_TABLES = Object.keys(TABLES).filter((table) => !LEFT_OUT.has(table));

/** Each with the function that parses it. */
export const FIRST_FILES = new Map<string, (text: string) => unknown>([
  ['overview', JSON.parse],
  ['priors', decodePriors],
  [PAGE_PLACES, JSON.parse],
  ...SEARCHED_TABLES.map((table) => [`${table}/keys`, JSON.parse] as const),
]);

/** A failure shows when the file is asked for. */
export function prefetchFirstFiles(catalog: Catalog): void {
  void Promise.allSettled([...FIRST_FILES].map(([path, parse]) => catalog.index(path, parse)));
}
