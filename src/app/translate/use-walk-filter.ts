import { useCallback, useState } from 'react';
import { useAsync } from '../data/use-async';
import type { FilterCounts } from '../worker/walk-reader';
import type { Ask } from './open-walk';

interface WalkFilterState {
  text: string;
  setText(text: string): void;
  /** The latest filter that the worker has answered. Undefined with none. */
  applied: FilterCounts | undefined;
  error: string | undefined;
  /** The part that was chosen since the filter was last empty. */
  part: string | undefined;
  setPart(id: string): void;
}

/** While keys come faster than this, the worker is not asked. */
const PAUSE_MS = 80;
/** For each walk, so that it is still there after following a link and coming back. */
const lastTexts = new WeakMap<Ask, string>();

export function useWalkFilter(ask: Ask): WalkFilterState {
  const [text, keepText] = useState(lastTexts.get(ask) ?? '');
  const [part, setPart] = useState<string>();
  const setText = useCallback(
    (next: string) => {
      keepText(next);
      if (next.trim()) return;
      lastTexts.delete(ask);
      setPart(undefined);
    },
    [ask],
  );
  const filter = text.trim();
  const { value, error } = useAsync(
    useCallback(async () => {
      if (!filter) return undefined;
      lastTexts.set(ask, filter);
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      return lastTexts.get(ask) === filter ? ask((reader) => reader.countPassing(filter)) : undefined;
    }, [ask, filter]),
  );
  return { text, setText, applied: filter ? value : undefined, error, part, setPart };
}
