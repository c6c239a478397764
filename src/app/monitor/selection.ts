/** The objects chosen for monitoring. The Monitor page's address holds them, and this tab remembers the last. */
import { createSignal } from '../data/signal';
import type { Address } from '../routing/address';

const KEY = 'mib-atlas:monitor';

export interface Choice {
  objects: string[];
  target?: string;
  name?: string;
}

function remembered(): Choice {
  try {
    const { objects, target, name } = JSON.parse(sessionStorage.getItem(KEY) ?? '') as Address;
    return choiceIn({ objects, target, name });
  } catch {
    return { objects: [] };
  }
}

export const choice = createSignal<Choice>(remembered());
/** Whether the walk that is open narrows the selection to what its device answered. It is never in the address. */
export const narrowByWalk = createSignal(false);

export function choiceIn({ objects = '', target, name }: Address): Choice {
  return { objects: [...new Set(objects.split(',').map((each) => each.trim()))].filter(Boolean), target, name };
}

export function monitorAddress({ objects, target, name }: Choice): Address {
  return { page: 'monitor', objects: objects.join(), target, name };
}

export function remember(next: Choice): void {
  choice.set(next);
  try {
    sessionStorage.setItem(KEY, JSON.stringify(monitorAddress(next)));
  } catch {
    // Where storage is refused, it lasts until the page is loaded again.
  }
}

/** As `mib-atlas config` takes it. */
export function selectionName(module: string, rev: string | undefined, object?: string): string {
  return `${module}${rev ? `@${rev}` : ''}${object ? `::${object}` : ''}`;
}
