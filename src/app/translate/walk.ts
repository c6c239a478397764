/** The walk being shown. It lives in a worker of its own and in this tab's memory, never in the address or in storage. */
import type { Remote } from 'comlink';
import { messageOf } from '../../model/text';
import { ownChanges } from '../data/atlas';
import { createSignal } from '../data/signal';
import { type WorkerClient, startWorker } from '../data/worker-client';
import type { WalkReader, WalkSummary } from '../worker/walk-reader';

export type Ask = <Result>(call: (reader: Remote<WalkReader>) => Promise<Result>) => Promise<Result>;

export type Walk =
  | { state: 'none' }
  | { state: 'reading'; name: string }
  | { state: 'failed'; message: string }
  | { state: 'read'; name: string; summary: WalkSummary; ask: Ask };

export const walk = createSignal<Walk>({ state: 'none' });
/** Kept here so that both are still there after following a link and coming back. */
export const pastedText = createSignal('');
export const shownPart = createSignal<string | undefined>(undefined);

let current: { worker: WorkerClient; content: Blob; name: string } | undefined;

export function closeWalk(): void {
  current?.worker.stop();
  current = undefined;
  walk.set({ state: 'none' });
}

export async function openWalk(content: Blob, name: string): Promise<void> {
  closeWalk();
  const worker = startWorker();
  current = { worker, content, name };
  walk.set({ state: 'reading', name });
  shownPart.set(undefined);
  try {
    const ask: Ask = (call) => worker.use('walkReader', call);
    walk.set({ state: 'read', name, summary: await ask((remote) => remote.read(content)), ask });
  } catch (error) {
    if (current?.worker === worker) walk.set({ state: 'failed', message: messageOf(error) });
  }
}

export function readAgain(): void {
  if (current) void openWalk(current.content, current.name);
}

// A MIB that has just been added may explain more of it.
ownChanges.subscribe(readAgain);
