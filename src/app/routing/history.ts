/** The browser's history, and where each of its entries was scrolled to. */
import { useEffect, useState } from 'react';
import { createSignal } from '../data/signal';
import { type Address, type Key, hrefOf, parseAddress } from './address';

export interface Visit {
  address: Address;
  /** Of the history entry. */
  id: number;
  /** The same page is loaded again, because its data may have changed. */
  reload?: true;
}

function entryId(): number {
  const id = (history.state as { id?: number } | null)?.id ?? Math.random();
  history.replaceState({ id }, '');
  return id;
}

function currentVisit(): Visit {
  return { address: parseAddress(location.search), id: entryId() };
}

export const visit = createSignal<Visit>(currentVisit());
export const scrollPositions = new Map<number, number>();
/** The `href` of the link in the main pane that was last followed, by history entry. */
export const focusedLinks = new Map<number, string>();

addEventListener('popstate', () => visit.set(currentVisit()));

export function navigate(address: Address, { replace = false } = {}): void {
  const href = hrefOf(address);
  if (replace || href === hrefOf(parseAddress(location.search))) history.replaceState(null, '', href);
  else history.pushState(null, '', href);
  visit.set(currentVisit());
}

export function reloadPage(): void {
  visit.set({ ...currentVisit(), reload: true });
}

/** A filter that lives in the address, without making a history entry of each change. */
export function useParameter(key: Key): [string, (value: string) => void] {
  const [value, setValue] = useState(() => parseAddress(location.search)[key] ?? '');
  useEffect(() => visit.subscribe(() => setValue(visit.get().address[key] ?? '')), [key]);
  const change = (next: string): void => {
    setValue(next);
    try {
      history.replaceState(history.state, '', hrefOf({ ...parseAddress(location.search), [key]: next }));
    } catch {
      // Safari refuses more than 100 in a few seconds. The next change catches up.
    }
  };
  return [value, change];
}
