/**
 * One catalog in the cache. Beside the catalog's own files, its folder has:
 *
 *   about.gz    what it was compiled by and from. An entry without it is never used again
 *   ledger.gz   what a patch needs
 *   files.gz    the paths of the catalog's files, which tell a lost file from one that never was
 *
 * All but the manifest are gzipped, so each has a checksum, and damage shows when a file is read.
 */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { MANIFEST, type Manifest } from '../../catalog/format';
import { CatalogError, type Store, parseManifest } from '../../catalog/read/store';
import type { Ledger } from '../../catalog/write/ledger';
import { isGzip } from '../../smi/gzip';
import type { Note } from '../../sources/scan';
import type { Draft } from '../disk/draft';
import { ignoringErrors } from '../disk/files';
import type { Release } from '../disk/marks';

const ABOUT = 'about.gz';
const LEDGER = 'ledger.gz';
const FILES = 'files.gz';

/** Small enough to read for each entry of the cache. */
export interface About {
  compiler: string;
  /** Each path, with how many bytes it had. */
  roots: [path: string, bytes: number][];
  /** The files that the system did not let it read. */
  unreadable: Note[];
  /** A copy of the manifest's text, to check it against. */
  manifest: string;
}

/** Adds the cache's own files to a catalog. */
export function finishEntry(draft: Draft, facts: Omit<About, 'manifest'>, ledger: Ledger): About {
  const about = { ...facts, manifest: readFileSync(join(draft.folder, MANIFEST), 'utf8') };
  const write = (name: string, value: unknown): void =>
    writeFileSync(join(draft.folder, name), gzipSync(JSON.stringify(value), { level: 1 }));
  write(FILES, draft.files());
  write(LEDGER, { ...ledger, modules: ledger.modules.map((module) => ({ ...module, diagnostics: [] })) });
  write(ABOUT, about);
  return about;
}

export function readAbout(folder: string): About | undefined {
  return readJson<About>(join(folder, ABOUT));
}

/** An entry that this process holds. Whatever finds damage throws a `CatalogError`, and takes the entry out of use. */
export class CacheEntry implements Store {
  isDamaged = false;
  private paths: ReadonlySet<string> | undefined;

  constructor(
    readonly folder: string,
    readonly about: About,
    readonly release: Release,
  ) {}

  async manifest(): Promise<Manifest> {
    const text = await readFile(join(this.folder, MANIFEST), 'utf8').catch(() => undefined);
    if (text !== this.about.manifest) throw this.damage(MANIFEST);
    return parseManifest(text);
  }

  // Not with promises inside: a patch asks for thousands of files at once, which would use up the open files.
  async read(path: string): Promise<Uint8Array> {
    const { buffer, byteOffset, length } = this.checkedFile(path).content;
    return new Uint8Array(buffer, byteOffset, length);
  }

  /** As it is stored, for a browser to unpack. */
  readPacked(path: string): Uint8Array {
    return this.checkedFile(path).packed;
  }

  ledger(): Ledger {
    const ledger = readJson<Ledger>(join(this.folder, LEDGER));
    if (!ledger) throw this.damage(LEDGER);
    return ledger;
  }

  files(): ReadonlySet<string> {
    if (this.paths) return this.paths;
    const paths = readJson<string[]>(join(this.folder, FILES));
    if (!paths) throw this.damage(FILES);
    return (this.paths = new Set(paths));
  }

  private checkedFile(path: string): GzippedFile {
    const file = readGzipped(join(this.folder, path));
    if (file) return file;
    // A reader that has an earlier release open asks for files that this one never had.
    throw this.files().has(path) ? this.damage(path) : new CatalogError(`The catalog has no file ${path}.`, true);
  }

  damage(path: string): CatalogError {
    this.isDamaged = true;
    ignoringErrors(() => rmSync(join(this.folder, ABOUT)));
    return new CatalogError(`The file ${path} in ${this.folder} is damaged or missing.`, true);
  }
}

interface GzippedFile {
  packed: Buffer;
  content: Buffer;
}

/** Undefined if it is missing or damaged. */
function readGzipped(file: string): GzippedFile | undefined {
  try {
    const packed = readFileSync(file);
    // To zlib, no bytes at all are a sound file with nothing in it.
    return isGzip(packed) ? { packed, content: gunzipSync(packed) } : undefined;
  } catch {
    return undefined;
  }
}

function readJson<Value>(file: string): Value | undefined {
  const content = readGzipped(file)?.content;
  return content && (JSON.parse(content.toString()) as Value);
}
