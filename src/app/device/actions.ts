/** Connecting to a device, and walking all of it. The walk goes on while other pages are looked at. */
import { EVERYTHING } from '../../device/protocol';
import type { TypedSettings } from '../../device/settings';
import { pathOf } from '../../model/oid';
import { SYSTEM } from '../../translate/well-known';
import { createSignal } from '../data/signal';
import { startWorker } from '../data/worker-client';
import { closeWalk, openWalk, walk } from '../translate/walk';
import { type Answer, askDevice } from './client';
import { connection, implemented } from './state';

/** `cancel` is set while it runs. */
export const wholeWalk = createSignal<{ answer: Answer; name: string; cancel?: () => void } | undefined>(undefined);

const PROGRESS_MS = 100;

/** Throws with the likely cause if the device does not answer. */
export async function connect(settings: TypedSettings, signal: AbortSignal): Promise<void> {
  const get = [1, 2, 3, 4, 5, 6].map((arc) => `${SYSTEM}.${arc}.0`);
  const { records, count, error } = await askDevice({ settings, get }, signal);
  if (error && (count === 0 || signal.aborted)) throw new Error(error);
  const worker = startWorker();
  try {
    const { device = {} } = await worker.use('walkReader', (reader) => reader.read(new Blob(records)));
    connection.set({ settings, facts: device });
  } finally {
    worker.stop();
  }
}

export function disconnect(): void {
  const own = wholeWalk.get();
  const open = walk.get();
  connection.set(undefined);
  own?.cancel?.();
  if (own && 'name' in open && open.name === own.name) closeWalk();
  wholeWalk.set(undefined);
  implemented.set(undefined);
}

export async function walkEverything(): Promise<void> {
  const device = connection.get();
  if (!device) return;
  const name = `${device.settings.host?.trim()}.snmprec`;
  const cancelling = new AbortController();
  let shown = 0;
  const show = (answer: Answer): void => {
    if (performance.now() - shown < PROGRESS_MS) return;
    shown = performance.now();
    wholeWalk.set({ answer, name, cancel: () => cancelling.abort() });
  };
  wholeWalk.set({ answer: { records: [], count: 0, notes: [] }, name, cancel: () => cancelling.abort() });
  const answer = await askDevice({ settings: device.settings, walk: [EVERYTHING] }, cancelling.signal, show);
  if (connection.get() !== device) return;
  wholeWalk.set({ answer, name });
  if (answer.count === 0) return;
  await openWalk(new Blob(answer.records), name);
  const read = walk.get();
  if (read.state === 'read' && read.name === name) implemented.set(new Set(read.summary.answered.flatMap(pathOf)));
}
