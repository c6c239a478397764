/**
 * The visitor's MIBs in IndexedDB (docs/my-mibs.md). `files` is their data, and must open in every
 * later release. `compiled` is made from it, and is made again when the compiler changes.
 */
import { type DBSchema, type IDBPDatabase, type IDBPObjectStore, openDB } from 'idb';
import type { Ledger } from '../../catalog/write/ledger';
import type { Diagnostic } from '../../model/diagnostic';
import type { FoundModule } from '../../sources/scan';

const NAME = 'mib-atlas';
/** Raising it needs a migration in `upgrade`, and a test that opens a store of each earlier version. */
const STORAGE_VERSION = 1;

export interface StoredFile {
  path: string;
  /** As they were dropped, or as they came out of the archive. */
  bytes: Uint8Array;
}

/** Many small files in one blob, which is far quicker to store. */
export interface Pack {
  blob: Blob;
  files: [path: string, start: number, end: number][];
}

export interface CompiledCatalog {
  /** CATALOG_VERSION when it was made. */
  version: number;
  /** New with every change, so that a writer can tell whether another tab was quicker. */
  release: string;
  packs: Pack[];
}

export interface OwnFile {
  path: string;
  size: number;
  modules: OwnModule[];
}

export interface OwnModule {
  name: string;
  /** For addresses. Undefined where the file only repeats another. */
  key?: string;
  date?: string;
  oidList?: boolean;
  objects: number;
  diagnostics: Diagnostic[];
  missing: string[];
}

export interface Inventory {
  files: OwnFile[];
  /** The published catalog could not be asked for imports. */
  offline: boolean;
}

export interface KnownFile {
  path: string;
  size: number;
  /** The release in which it was last written. */
  stamp: string;
  modules: FoundModule[];
}

/** What it takes to patch the catalog of the same `release`. */
export interface History {
  release: string;
  /** That of the published catalog that the imports came from. */
  publishedRelease: string;
  files: KnownFile[];
  ledger: Ledger;
}

interface Schema extends DBSchema {
  files: { key: string; value: StoredFile };
  /** Each pack is a record of its own, as storing a blob again copies it. */
  compiled: {
    key: 'catalog' | 'inventory' | 'history' | ['pack', number];
    value: Omit<CompiledCatalog, 'packs'> | Inventory | History | Pack | undefined;
  };
}

export type Database = IDBPDatabase<Schema>;

let opened: Promise<Database> | undefined;

export function database(): Promise<Database> {
  const forget = (): void => {
    opened = undefined;
  };
  opened ??= (async () => {
    const connection: Database = await openDB<Schema>(NAME, STORAGE_VERSION, {
      upgrade(fresh): void {
        fresh.createObjectStore('files', { keyPath: 'path' });
        fresh.createObjectStore('compiled');
      },
      blocking(): void {
        connection.close();
        forget();
      },
      terminated: forget,
    });
    return connection;
  })();
  opened.catch(forget);
  return opened;
}

export function allPacks(): IDBKeyRange {
  return IDBKeyRange.bound(['pack', 0], ['pack', Infinity]);
}

export async function readCatalog(): Promise<CompiledCatalog | undefined> {
  return catalogIn((await database()).transaction('compiled').store);
}

/** For a reader that needs other records from the same transaction. */
export async function catalogIn(
  store: Pick<IDBPObjectStore<Schema, ['compiled'], 'compiled'>, 'get' | 'getAll'>,
): Promise<CompiledCatalog | undefined> {
  const [catalog, packs] = await Promise.all([store.get('catalog'), store.getAll(allPacks())]);
  return catalog && ({ ...catalog, packs } as CompiledCatalog);
}

export async function readInventory(): Promise<Inventory> {
  return (
    ((await (await database()).get('compiled', 'inventory')) as Inventory | undefined) ?? { files: [], offline: false }
  );
}

/** What went wrong with storage, in the visitor's terms. */
export function explainStorageError(error: unknown): string | undefined {
  const { name, message } = error as Error;
  if (name === 'QuotaExceededError' || /quota|no space|write blobs/i.test(message)) {
    return "The browser's storage is full. Free some disk space or remove some MIBs, and try again.";
  }
  if (name === 'VersionError') return 'Your MIBs were stored by a newer release of this site. Reload the page.';
  const refused =
    ['SecurityError', 'InvalidStateError', 'UnknownError', 'NotAllowedError'].includes(name) ||
    /indexedDB|'open'/i.test(message);
  return refused
    ? 'The browser refuses to store data for this site. Allow site data, or leave private browsing, and try again.'
    : undefined;
}
