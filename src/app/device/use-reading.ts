import { useEffect, useRef, useState } from 'react';
import type { DeviceRequest } from '../../device/protocol';
import { messageOf } from '../../model/text';
import { startWorker } from '../data/worker-client';
import type { Ask } from '../translate/open-walk';
import type { WalkSummary } from '../worker/walk-reader';
import { type Answer, askDevice } from './client';

export interface LiveReading {
  answer?: Answer;
  report?: { summary: WalkSummary; ask: Ask };
  /** Set while it runs. */
  cancel?: () => void;
}

const LEAST_PAUSE_MS = 300;

/** Reads once, and hands the records to the walk reader as they come. Keep `request` stable. */
export function useReading(request: DeviceRequest): LiveReading {
  const running = useRef<() => void>(undefined);
  const [reading, setReading] = useState<LiveReading>({ cancel: () => running.current?.() });
  useEffect(() => {
    const worker = startWorker();
    const cancelling = new AbortController();
    const cancel = (): void => cancelling.abort();
    let handedOver = 0;
    const show = async (answer: Answer, isLast: boolean): Promise<void> => {
      // A new function each time makes the tables fetch their rows again.
      const ask: Ask = (call) => worker.use('walkReader', call);
      const now = { ...answer };
      const fresh = new Blob(answer.records.slice(handedOver));
      handedOver = answer.records.length;
      try {
        const summary = await ask((reader) => reader.readMore(fresh));
        setReading({ answer: now, report: { summary, ask }, cancel: isLast ? undefined : cancel });
      } catch (error) {
        if (!cancelling.signal.aborted) setReading({ answer: { ...now, error: messageOf(error) } });
      }
    };
    let showing = Promise.resolve();
    let due = 0;
    const showSome = (answer: Answer): void => {
      const started = performance.now();
      if (started < due) return;
      due = Infinity;
      // The pause grows with the work, so that a long walk is not spent on showing it.
      showing = show(answer, false).then(() => {
        due = performance.now() + Math.max(LEAST_PAUSE_MS, 2 * (performance.now() - started));
      });
    };
    running.current = cancel;
    void askDevice(request, cancelling.signal, showSome).then((answer) => showing.then(() => show(answer, true)));
    return () => {
      cancel();
      worker.stop();
    };
  }, [request]);
  return reading;
}
