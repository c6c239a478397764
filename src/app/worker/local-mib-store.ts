/** Changes the visitor's stored MIBs. Each change is one transaction: it happens whole, or not at all. */
import { wrap } from 'comlink';
import { CATALOG_VERSION } from '../../catalog/format';
import type { Atlas } from '../../catalog/read/atlas';
import type { NotFetched } from '../../fetch/failures';
import { type Fetched, fetchModules } from '../../fetch/fetch-modules';
import { messageOf } from '../../model/text';
import type { Note } from '../../sources/scan';
import {
  type CompiledCatalog,
  type History,
  type StoredFile,
  allPacks,
  catalogIn,
  database,
  explainStorageError,
  readCatalog,
  readInventory,
} from '../my-mibs/database';
import { type Compiled, type Progress, type Writers, compileOwn } from './compile-own';
import { BACKUP_MARK, type Incoming, type Placement, place, readIncoming, withoutCopyNumber } from './incoming-files';
import { LocalCatalogWriter } from './local-catalog-writer';
import { StoredFiles } from './stored-files';

export interface Change {
  add?: Incoming[];
  /** Whether an added file may take the place of a stored one. */
  mayReplace?: boolean;
  remove?: string[];
  /** Files to put back exactly as they were. */
  restore?: StoredFile[];
}

export interface Outcome extends Placement {
  removed: StoredFile[];
  passedOver: Note[];
  refused: Note[];
}

export class LocalMibStore {
  constructor(private readonly published: Atlas) {}

  /** `helpers` are ports to the catalog writers of other workers. After `onSaving` the change cannot be cancelled. */
  async apply(
    change: Change,
    helpers: MessagePort[],
    onProgress: Progress,
    onSaving: () => Promise<void>,
  ): Promise<Outcome> {
    const writers: Writers =
      helpers.length > 0 ? helpers.map((port) => wrap<LocalCatalogWriter>(port)) : [new LocalCatalogWriter()];
    const { files, passedOver, refused } = await readIncoming(change.add ?? []);
    for (;;) {
      const { own, catalog, history } = await withStorage(readState);
      const stored = own.bytes;
      // `place` compares a new file with the one at its path, and with the numbered copies of that.
      const contested = new Set(files.map(({ path }) => withoutCopyNumber(path)));
      await withStorage(() =>
        own.load([...own.paths().filter((path) => contested.has(withoutCopyNumber(path))), ...(change.remove ?? [])]),
      );
      const removed = (change.remove ?? []).flatMap((path) => {
        const bytes = stored.get(path);
        own.remove(path);
        return bytes ? [{ path, bytes }] : [];
      });
      for (const { path, bytes } of change.restore ?? []) stored.set(path, bytes);
      const placement = place(files, stored, change.mayReplace ?? false);
      const outcome = { ...placement, removed, passedOver, refused };
      const written = [
        ...placement.added,
        ...[...placement.replaced, ...(change.restore ?? [])].map(({ path }) => path),
      ];
      if (change.add && written.length === 0) return outcome;

      // A caller that wants every file compiled again passes a change with no files in it.
      const hasChangedFiles = written.length + removed.length > 0;
      const canPatch = catalog?.version === CATALOG_VERSION && history?.release === catalog.release && hasChangedFiles;
      const before = canPatch ? { catalog, history, written: new Set(written) } : undefined;
      const compiled = await compileOwn(own, this.published, writers, onProgress, before).catch(
        async (error: unknown) => {
          // Another tab may have changed a file that had not been read yet.
          if ((await readCatalog())?.release === catalog?.release) throw error;
        },
      );
      if (!compiled) continue;
      await onSaving();
      const put = written.map((path) => ({ path, bytes: stored.get(path) ?? new Uint8Array() }));
      // If another tab has saved meanwhile, start again from what it saved.
      if (await withStorage(() => save(catalog?.release, removed, put, compiled))) return outcome;
    }
  }

  async backup(): Promise<Uint8Array> {
    const [{ zipFiles }, files] = await Promise.all([
      import('../../export/zip'),
      withStorage(async () => (await database()).getAll('files')),
    ]);
    const stored = files.map(({ path, bytes }) => [path, bytes] as const);
    return zipFiles([[BACKUP_MARK, new TextEncoder().encode('{ "formatVersion": 1 }\n')], ...stored]);
  }

  async fetch(modules: string[], mirrors: string[]): Promise<{ fetched: Fetched[]; failures: NotFetched[] }> {
    const own = new Set(
      (await withStorage(readInventory)).files.flatMap((file) =>
        file.modules.filter(({ oidList }) => !oidList).map(({ name }) => name),
      ),
    );
    const has = async (name: string): Promise<boolean> =>
      own.has(name) || (await this.published.revisions(name).catch(() => [])).some(({ oidList }) => !oidList);
    const fetched: Fetched[] = [];
    const failures = await fetchModules({ modules, mirrors, has, keep: (module) => void fetched.push(module) });
    return { fetched, failures };
  }
}

async function withStorage<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw new Error(explainStorageError(error) ?? `The browser's storage failed: ${messageOf(error)}`, {
      cause: error,
    });
  }
}

async function readState(): Promise<{ own: StoredFiles; catalog?: CompiledCatalog; history?: History }> {
  const transaction = (await database()).transaction(['files', 'compiled']);
  const [paths, catalog, history] = await Promise.all([
    transaction.objectStore('files').getAllKeys(),
    catalogIn(transaction.objectStore('compiled')),
    transaction.objectStore('compiled').get('history'),
  ]);
  return { own: new StoredFiles(new Set(paths)), catalog, history: history as History | undefined };
}

async function save(
  expected: string | undefined,
  removed: StoredFile[],
  put: StoredFile[],
  { catalog: { packs, ...catalog }, keptPacks, inventory, history }: Compiled,
): Promise<boolean> {
  const transaction = (await database()).transaction(['files', 'compiled'], 'readwrite');
  const files = transaction.objectStore('files');
  const compiled = transaction.objectStore('compiled');
  if (((await compiled.get('catalog')) as CompiledCatalog | undefined)?.release !== expected) return false;
  const requests: Promise<unknown>[] = [transaction.done];
  try {
    for (const { path } of removed) requests.push(files.delete(path));
    for (const file of put) requests.push(files.put(file));
    if (keptPacks === 0) requests.push(compiled.delete(allPacks()));
    for (let at = keptPacks; at < packs.length; at++) requests.push(compiled.put(packs[at], ['pack', at]));
    requests.push(
      compiled.put(catalog, 'catalog'),
      compiled.put(inventory, 'inventory'),
      compiled.put(history, 'history'),
    );
  } catch (error) {
    transaction.abort();
    await Promise.allSettled(requests);
    throw error;
  }
  const failure = (await Promise.allSettled(requests)).find((request) => request.status === 'rejected');
  if (failure) throw transaction.error ?? failure.reason;
  return true;
}
