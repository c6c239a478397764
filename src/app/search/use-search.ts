import { useCallback } from 'react';
import { NO_RESULTS, type Query, type Results } from '../../catalog/search/query';
import { ownChanges } from '../data/atlas';
import { useSignal } from '../data/signal';
import { type Async, useAsync } from '../data/use-async';
import { sharedWorker } from '../data/worker-client';

/** While keys come faster than this, nothing is downloaded for the words in between. */
const PAUSE_MS = 60;

let latest = 0;

export function useSearch({ text, vendor, module, kind, limit }: Query, typing = false): Async<Results> {
  const changes = useSignal(ownChanges);
  return useAsync(
    useCallback(async () => {
      if (!text.trim()) return NO_RESULTS;
      if (typing) {
        latest++;
        const turn = latest;
        await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
        if (turn !== latest) return NO_RESULTS;
      }
      return sharedWorker().run((remote) => remote.search({ text, vendor, module, kind, limit }));
      // oxlint-disable-next-line exhaustive-deps -- the answer changes with the visitor's own MIBs
    }, [text, vendor, module, kind, limit, typing, changes]),
  );
}

export function prepareSearch(): void {
  // A failure is ignored here, because the first search meets it again and reports it.
  sharedWorker()
    .run((remote) => remote.prepare())
    .catch(() => undefined);
}
