/** Finding a name whole, by its start, or despite one typo. */
import type { Catalog } from '../read/catalog';
import { backwards } from '../rows';
import { type Filter, type Found, type Hit, effortFor, passes } from './query';

const NAME_TABLES = ['standardNames', 'names'] as const;
type NameTable = (typeof NAME_TABLES)[number];
/** Shorter names are one typo away from too many others. */
const SHORTEST_WITH_TYPO = 5;
const TYPO_CHUNKS = 3;
const MOST_TYPOS = 4;

export async function byPrefix(
  catalog: Catalog,
  text: string,
  filter: Filter,
  limit: number,
  tables: readonly NameTable[] = NAME_TABLES,
): Promise<Found> {
  const prefix = text.toLowerCase();
  const most = 2 * effortFor(limit);
  const parts = await Promise.all(
    tables.map(async (table): Promise<Found> => {
      const chunks = await catalog.chunksOf(table, prefix);
      const hits: Hit[] = [];
      let read = 0;
      for (; read < Math.min(chunks.length, most) && hits.length < limit; read++) {
        for (const row of await catalog.rowsIn(table, chunks[read], prefix)) {
          const target = catalog.withOrigin(row);
          const match = target.name.toLowerCase() === prefix ? 'exact' : 'prefix';
          if (passes(filter, target)) hits.push({ ...target, match });
        }
      }
      return { hits, more: read < chunks.length };
    }),
  );
  return { hits: parts.flatMap(({ hits }) => hits), more: parts.some(({ more }) => more) };
}

/**
 * Cut a name in two anywhere, and one typo leaves either its start or its end intact. So the names
 * with that start and, from the table of reversed names, those with that end are all the candidates.
 * The cut is made where the fewest chunks have to be read.
 */
export async function byTypo(catalog: Catalog, text: string, filter: Filter): Promise<Hit[]> {
  const name = text.toLowerCase();
  if (name.length < SHORTEST_WITH_TYPO || name.length > 200) return [];
  // One letter between the two parts is in neither, for a swap across the cut.
  const cuts = await Promise.all(
    Array.from({ length: name.length - 2 }, async (_, at) => {
      const start = name.slice(0, at + 1);
      const end = backwards(name.slice(at + 2));
      const chunks = await Promise.all([
        catalog.chunksOf('standardNames', start),
        catalog.chunksOf('names', start),
        catalog.chunksOf('reversed', end),
      ]);
      return { start, end, cost: chunks.flat().length + Math.abs(start.length - end.length) / 1000 };
    }),
  );
  const { start, end } = cuts.reduce((a, b) => (b.cost < a.cost ? b : a));
  const [standard, others, reversed] = await Promise.all([
    catalog.rowsFrom('standardNames', start, TYPO_CHUNKS),
    catalog.rowsFrom('names', start, TYPO_CHUNKS),
    catalog.rowsFrom('reversed', end, TYPO_CHUNKS),
  ]);

  const near = [...standard, ...others].filter((target) => isOneTypo(target.name.toLowerCase(), name));
  const byEnd = new Set(reversed.filter((key) => isOneTypo(key, name) && !key.startsWith(start)));
  const far = await Promise.all(
    [...byEnd].slice(0, MOST_TYPOS).flatMap((key) => NAME_TABLES.map((table) => catalog.rows(table, key))),
  );
  return [...near, ...far.flat()]
    .map((target) => catalog.withOrigin(target))
    .filter((target) => passes(filter, target))
    .map((target) => ({ ...target, match: 'typo' }));
}

/** One letter wrong, added or left out, or two neighbours swapped. */
export function isOneTypo(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  if (a.length !== b.length)
    return a.length > b.length ? a.slice(at + 1) === b.slice(at) : a.slice(at) === b.slice(at + 1);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
  return a.slice(at + (swapped ? 2 : 1)) === b.slice(at + (swapped ? 2 : 1));
}
