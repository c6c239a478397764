/** The two walks that Compare shows. One of them is the current device's. */
import { createSignal } from '../data/signal';
import { currentDevice } from '../device/current-device';
import type { NamedWalk } from '../worker/walk-reader';

/** Its id among the parts of a walk. */
export const COMPARE_PART = 'compare';

export const compared = createSignal<{ older: NamedWalk; newer: NamedWalk } | undefined>(undefined);

currentDevice.subscribe(() => {
  const pair = compared.get();
  const content = currentDevice.get()?.walk?.content;
  if (pair && pair.older.content !== content && pair.newer.content !== content) compared.set(undefined);
});
