/** Where the package keeps its own files. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findPackage(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : findPackage(dirname(folder));
}

export const PACKAGE = findPackage(dirname(fileURLToPath(import.meta.url)));
export const APP_FOLDER = join(PACKAGE, 'dist');
/** Copied from the net-snmp package by the build. */
export const STANDARD_FOLDER = join(PACKAGE, 'lib', 'standard');
export const SHIPPED_FOLDER = join(PACKAGE, 'mibs');
/** The folders of it with OID lists of standard modules, which every command has at hand. */
export const STANDARD_LIST_FOLDERS = ['iana', 'ietf', 'net-snmp'].map((name) => join(SHIPPED_FOLDER, name));
export const REGISTER_FILE = join(SHIPPED_FOLDER, 'enterprises.tsv');
export const POLLED_FILE = join(SHIPPED_FOLDER, 'polled.tsv');
/** The files in `mibs` that are no modules, and go into every catalog. */
export const DATA_FILES = [REGISTER_FILE, POLLED_FILE];
/** A hash of the code in `lib`, written by the build. */
export const BUNDLE_HASH_FILE = join(PACKAGE, 'lib', 'bundle-hash');

export function version(): string {
  return (JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8')) as { version: string }).version;
}
