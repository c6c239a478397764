import { useEffect, useState } from 'react';
import { messageOf } from '../../model/text';

export interface Async<Value> {
  /** The latest result. While `loading`, that of the task before. */
  value: Value | undefined;
  error: string | undefined;
  loading: boolean;
  retry(): void;
}

/** Runs `task` whenever it changes, so keep it in `useCallback`. A slow answer never replaces a newer one. */
export function useAsync<Value>(task: () => Promise<Value>): Async<Value> {
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{ task: unknown; attempt: number; value?: Value; error?: string }>();
  useEffect(() => {
    let wanted = true;
    task().then(
      (value) => wanted && setOutcome({ task, attempt, value }),
      (error: unknown) => wanted && setOutcome({ task, attempt, error: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [task, attempt]);
  const loading = outcome?.task !== task || outcome.attempt !== attempt;
  return {
    value: outcome?.value,
    error: loading ? undefined : outcome.error,
    loading,
    retry: () => setAttempt(attempt + 1),
  };
}
