import { Atlas } from '../../catalog/read/atlas';
import { httpStore } from '../../catalog/read/store';
import type { Progress } from '../../model/progress';
import { localStore } from '../my-mibs/local-store';
import { createSignal } from './signal';

export const CATALOG_URL = new URL('mibs/', document.baseURI).href;

/** Set while `mib-atlas serve` is still downloading or compiling its catalog. */
export const serverProgress = createSignal<Progress | undefined>(undefined);

let compileStored: (() => Promise<unknown>) | undefined;

/** Sets how the visitor's files are compiled when they have no catalog that this release can read. */
export function setStoredFilesCompiler(compile: () => Promise<unknown>): void {
  compileStored = compile;
}

export const atlas = new Atlas(httpStore(CATALOG_URL, serverProgress.set), () => localStore(compileStored));

/** Counts the changes to the visitor's own MIBs, made in this tab or another. */
export const ownChanges = createSignal(0);
ownChanges.subscribe(() => atlas.refresh());

const otherTabs = new BroadcastChannel('mib-atlas');
otherTabs.addEventListener('message', () => ownChanges.set(ownChanges.get() + 1));

export function announceOwnChange(): void {
  // oxlint-disable-next-line require-post-message-target-origin -- a channel has no origin to name
  otherTabs.postMessage('changed');
  ownChanges.set(ownChanges.get() + 1);
}
