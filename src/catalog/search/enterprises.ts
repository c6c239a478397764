/** Finding an enterprise in IANA's register, by its number or its owner's name. */
import type { Enterprise } from '../../model/enterprise';
import type { Catalog } from '../read/catalog';
import { enterpriseKey } from '../rows';

const MOST = 3;
const SHORTEST_PREFIX = 4;

/** With `unfinished`, the text may also be the start of a name. */
export async function enterprisesLike(catalog: Catalog, text: string, unfinished: boolean): Promise<Enterprise[]> {
  const number = /^(?:(?:enterprise|pen)s? +)?(\d{1,9})$/i.exec(text)?.[1];
  if (number) return catalog.rows('enterprises', String(Number(number)));
  const key = enterpriseKey(text);
  if (key.length < 2) return [];
  const exact = await catalog.rows('enterpriseNames', key);
  const mayComplete = unfinished && exact.length === 0 && key.length >= SHORTEST_PREFIX;
  const rows = mayComplete ? await catalog.rowsFrom('enterpriseNames', key, 1) : exact;
  // A company's first number is nearly always the one that its products use.
  return rows.toSorted((a, b) => a.number - b.number).slice(0, MOST);
}
