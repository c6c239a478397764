import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import { MEGABYTE } from '../../model/limits';
import { WorkerCalls } from '../../model/workers';
import { PACKAGE } from '../locations';
import { CompileWorker } from './compile-worker';
import { endpoint } from './endpoint';

export type WorkerHandle = Pick<CompileWorker, keyof CompileWorker>;

export interface WorkerPool {
  workers: WorkerHandle[];
  terminate(): Promise<void>;
}

/** Below this much source for each, starting a thread costs more than it saves. */
const BYTES_PER_THREAD = 6 * MEGABYTE;
/** Syntax trees are short-lived, and should die young. More than this costs more in page faults than it saves in copying. */
const YOUNG_GENERATION_MB = 48;

/** A thread for each core if the job is big; otherwise this thread alone. */
export function startPool(bytes: number): WorkerPool {
  const size = Math.min(availableParallelism(), Math.floor(bytes / BYTES_PER_THREAD));
  if (size < 2) return { workers: [new CompileWorker()], terminate: () => Promise.resolve() };
  const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB };
  const threads = Array.from(
    { length: size },
    () => new Worker(join(PACKAGE, 'lib', 'thread.js'), { resourceLimits, execArgv: [] }),
  );
  return {
    workers: threads.map(handleOf),
    terminate: async () => void (await Promise.all(threads.map((worker) => worker.terminate()))),
  };
}

/** A thread's methods as functions of this one. They reject if the thread has died, or dies meanwhile. */
export function handleOf(thread: Worker): WorkerHandle {
  const remote = wrap<Record<string, (...args: unknown[]) => unknown>>(endpoint(thread));
  const calls = new WorkerCalls();
  thread.on('error', (error) => calls.fail(error));
  thread.on('exit', (code) => calls.fail(new Error(`a worker thread stopped with status ${code}`)));
  return new Proxy({} as WorkerHandle, {
    get:
      (_, method: string) =>
      (...args: unknown[]) =>
        calls.run(() => remote[method](...args)),
  });
}
