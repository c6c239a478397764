/** Pages hold what search results show of a module's items: for each its target, and the start of its description. */
import type { Target } from './format';
import { SEPARATOR } from './packing';
import { decodeTarget } from './rows';

/** How many items a page has. */
export const PAGE_SIZE = 128;
/** How much of a description a page has. All of it is indexed. */
export const PAGE_TEXT = 400;

/** The page with a module's item of this number. */
export function pagePath(ordinal: number, item: number): string {
  return `pages/${ordinal}-${Math.floor(item / PAGE_SIZE)}`;
}

/** Each `line` is the `inPage` of `targetLines`. */
export function encodePage(items: readonly { line: string; description: string }[]): string {
  const parts: string[] = [];
  for (const { line, description } of items) parts.push(line, description.slice(0, PAGE_TEXT));
  return parts.join(SEPARATOR);
}

/** Gives a function from an item's number in its module to its row. A search needs only a few rows of a page. */
export function decodePage(text: string): (item: number) => { target: Target; description: string } {
  const parts = text.split(SEPARATOR);
  return (item) => {
    const at = 2 * (item % PAGE_SIZE);
    return { target: decodeTarget(parts[at]), description: parts[at + 1] };
  };
}
