/** Helpers for Node's worker threads and for web workers alike. */

/** Gives each task to the next free worker. Results come back in the tasks' order. */
export async function mapWithWorkers<Worker, Task, Result>(
  workers: readonly Worker[],
  tasks: readonly Task[],
  run: (worker: Worker, task: Task) => Promise<Result>,
  onProgress?: (done: number, total: number) => void,
): Promise<Result[]> {
  const results: Result[] = [];
  let next = 0;
  let done = 0;
  const drain = async (worker: Worker): Promise<void> => {
    while (next < tasks.length) {
      const at = next;
      next++;
      results[at] = await run(worker, tasks[at]).catch((error: unknown) => {
        next = tasks.length;
        throw error;
      });
      done++;
      onProgress?.(done, tasks.length);
    }
  };
  await allFinished(workers.map(drain));
  return results;
}

/** Like `Promise.all`, but it waits for all even after a failure, so that nothing is still writing when the caller cleans up. */
export async function allFinished<Work extends readonly unknown[] | []>(
  work: Work,
): Promise<{ -readonly [At in keyof Work]: Awaited<Work[At]> }> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

/** The calls to one worker. Comlink waits for ever on a worker that has died, so this rejects them instead. */
export class WorkerCalls {
  private failure: Error | undefined;
  private readonly pending = new Set<(error: Error) => void>();

  get failed(): boolean {
    return this.failure !== undefined;
  }

  run<Result>(call: () => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.pending.add(reject);
      call()
        .then(resolve, reject)
        .finally(() => this.pending.delete(reject));
    });
  }

  /** Rejects the calls under way and all later ones, with the first reason given. */
  fail(reason: Error): void {
    this.failure ??= reason;
    for (const reject of this.pending) reject(this.failure);
    this.pending.clear();
  }
}
