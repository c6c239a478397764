/** A walk that has been read. It lives in a worker of its own and in this tab's memory, never in the address or in storage. */
import type { Remote } from 'comlink';
import { pathOf } from '../../model/oid';
import { startWorker } from '../data/worker-client';
import type { WalkReader, WalkSummary } from '../worker/walk-reader';

export type Ask = <Result>(call: (reader: Remote<WalkReader>) => Promise<Result>) => Promise<Result>;

export interface OpenWalk {
  name: string;
  content: Blob;
  summary: WalkSummary;
  /** Each OID that has a value at or below it. */
  implemented: ReadonlySet<string>;
  ask: Ask;
  close(): void;
}

export async function readInWorker(content: Blob, name: string, worker = startWorker()): Promise<OpenWalk> {
  const ask: Ask = (call) => worker.use('walkReader', call);
  try {
    const summary = await ask((reader) => reader.read(content));
    const implemented = new Set(summary.answered.flatMap(pathOf));
    return { name, content, summary, implemented, ask, close: () => worker.stop() };
  } catch (error) {
    worker.stop();
    throw error;
  }
}
