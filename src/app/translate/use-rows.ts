import { useCallback } from 'react';
import { type Async, useAsync } from '../data/use-async';
import type { Part } from '../worker/walk-reader';
import type { Ask } from './open-walk';

export interface Source {
  ask: Ask;
  /** Empty for every row. */
  filter: string;
}

/** The rows of one part of the walk, fetched from the worker a slice at a time. */
export function useRows<Row>({ ask, filter }: Source, of: Part | 'matches' | number): Async<Row[]> {
  return useAsync(
    useCallback(async () => {
      const rows: Row[] = [];
      for (;;) {
        const slice = await ask((reader) => reader.rows(of, rows.length, filter));
        if (slice.length === 0) return rows;
        rows.push(...(slice as Row[]));
      }
    }, [ask, of, filter]),
  );
}
