import { flushSync } from 'react-dom';
import { createSignal, useSignal } from '../data/signal';

const printing = createSignal(false);

// The browser lays the pages out as soon as this listener returns.
addEventListener('beforeprint', () => flushSync(() => printing.set(true)));
addEventListener('afterprint', () => printing.set(false));

/** True while the page is being printed. A list that shows only part of itself must then show all. */
export function usePrinting(): boolean {
  return useSignal(printing);
}
