/**
 * Pages hold what search results show of items: for each its target, and the start of its description.
 * A large module has pages of its own, and small ones that follow each other share one.
 */
import type { Target } from './format';
import { SEPARATOR } from './packing';
import { decodeTarget } from './rows';

/** How much of a description a page has. All of it is indexed. */
export const PAGE_TEXT = 400;
/** The file with each module's `PagePlace`. */
export const PAGE_PLACES = 'pages/places';

/**
 * Where a module's items are. Above 0, it has pages of its own, with this many items on each. Otherwise it is on a
 * shared page, and this number added to its ordinal gives that of the page's first module.
 */
export type PagePlace = number;

export interface PageItem {
  /** The `inPage` of `targetLines`. */
  line: string;
  description: string;
}

/** Gives a row of a page. A search needs only a few, so they are decoded when they are asked for. */
export type Page = (module: number, row: number) => { target: Target; description: string };

export function pagePath(firstOrdinal: number, page: number): string {
  return `pages/${firstOrdinal}-${page}`;
}

/** The page with a module's item, the module's place on it, and the item's place among that module's rows. */
export function findItem(
  places: readonly PagePlace[],
  ordinal: number,
  item: number,
): { path: string; module: number; row: number } {
  const place = places[ordinal];
  if (place <= 0) return { path: pagePath(ordinal + place, 0), module: -place, row: item };
  return { path: pagePath(ordinal, Math.floor(item / place)), module: 0, row: item % place };
}

/** How many rows each module has, and then two parts for each row. */
export function encodePage(modules: readonly (readonly PageItem[])[]): string {
  const parts = [modules.map(({ length }) => length).join(',')];
  for (const items of modules)
    for (const { line, description } of items) parts.push(line, description.slice(0, PAGE_TEXT));
  return parts.join(SEPARATOR);
}

export function decodePage(text: string): Page {
  const parts = text.split(SEPARATOR);
  const counts = parts[0].split(',').map(Number);
  return (module, row) => {
    const rowsBefore = counts.slice(0, module).reduce((sum, count) => sum + count, 0);
    const at = 1 + 2 * (rowsBefore + row);
    return { target: decodeTarget(parts[at]), description: parts[at + 1] };
  };
}
