/** Helpers for maps and lists that Node 20 lacks. */

export function getOrAdd<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrAdd(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** Keeps the first item of each key. */
export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const firsts = new Map<unknown, T>();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}

/** Binary search in a sorted list: the last position whose key is at most `value`, or 0 if none is. */
export function floorIndexBy<Key extends number | string>(
  length: number,
  keyAt: (at: number) => Key,
  value: Key,
): number {
  let low = 0;
  let high = length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The same for a list whose items are their own keys. */
export function floorIndex<Key extends number | string>(sorted: ArrayLike<Key>, value: Key): number {
  return floorIndexBy(sorted.length, (at) => sorted[at], value);
}

/** Cuts a list into runs that each weigh about `limit`. */
export function batches<T>(items: readonly T[], limit: number, weigh: (item: T) => number): T[][] {
  const runs: T[][] = [];
  let weight = limit;
  for (const item of items) {
    if (weight >= limit) {
      runs.push([]);
      weight = 0;
    }
    runs[runs.length - 1].push(item);
    weight += weigh(item);
  }
  return runs;
}
