import { isUnreachable } from './store';

/**
 * Asks several catalogs at once, and joins their answers. If one cannot be reached, as the published one cannot
 * offline, the others' answers come with that `failure`. With no answer at all, or any other failure, it throws.
 */
export async function askEach<Asked, Item>(
  asked: readonly Asked[],
  ask: (one: Asked) => Promise<Item[]>,
): Promise<{ items: Item[]; failure?: Error }> {
  const outcomes = await Promise.allSettled(asked.map(ask));
  const items = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
  const failure: unknown = outcomes.find((outcome) => outcome.status === 'rejected')?.reason;
  if (failure === undefined) return { items };
  if (items.length === 0 || !isUnreachable(failure)) throw failure;
  return { items, failure };
}
