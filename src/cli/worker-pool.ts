import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import { MEGABYTE } from '../model/limits';
import { CompileWorker } from './compile-worker';
import { endpoint } from './endpoint';
import { PACKAGE } from './locations';

export type WorkerHandle = Pick<CompileWorker, keyof CompileWorker>;

export interface WorkerPool {
  workers: WorkerHandle[];
  terminate(): Promise<void>;
}

/** Below this much source for each, starting a thread costs more than it saves. */
const BYTES_PER_THREAD = 6 * MEGABYTE;
/** Syntax trees are short-lived. A large nursery lets them die there instead of being copied. */
const YOUNG_GENERATION_MB = 192;

/**
 * Node 20 has no middle compiler, so each thread would spend a third of a short job optimising the
 * same code; inlining only small functions makes that far cheaper. The nursery is let grow sooner too.
 * Only the command line does this to its process.
 */
export function tuneForShortJob(bytes: number): void {
  if (bytes > 300 * MEGABYTE || !process.versions.node.startsWith('20.')) return;
  setFlagsFromString('--max-inlined-bytecode-size=45');
  setFlagsFromString('--semi-space-growth-factor=8');
}

/** A thread for each core if the job is big; otherwise this thread alone. */
export function startPool(bytes: number): WorkerPool {
  const size = Math.min(availableParallelism(), Math.floor(bytes / BYTES_PER_THREAD));
  if (size < 2) return { workers: [new CompileWorker()], terminate: () => Promise.resolve() };
  const resourceLimits = { maxYoungGenerationSizeMb: Math.max(32, Math.floor((2 * YOUNG_GENERATION_MB) / size)) };
  const threads = Array.from(
    { length: size },
    () => new Worker(join(PACKAGE, 'lib', 'thread.js'), { resourceLimits, execArgv: [] }),
  );
  return {
    workers: threads.map(handleOf),
    terminate: async () => void (await Promise.all(threads.map((worker) => worker.terminate()))),
  };
}

/** Calls fail if the thread dies, where Comlink alone would wait for ever. */
function handleOf(worker: Worker): WorkerHandle {
  const remote = wrap<Record<string, (...args: unknown[]) => unknown>>(endpoint(worker));
  const waiting = new Set<(error: Error) => void>();
  worker.on('error', (error) => waiting.forEach((reject) => reject(error)));
  const call = (method: string, args: unknown[]): Promise<unknown> =>
    new Promise((resolve, reject) => {
      waiting.add(reject);
      remote[method](...args)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  return new Proxy({} as WorkerHandle, {
    get:
      (_, method: string) =>
      (...args: unknown[]) =>
        call(method, args),
  });
}
