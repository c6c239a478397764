import { zipSync } from 'fflate';

/** The same files give the same bytes: zip keeps local time, so the fixed date is a local one. */
export function zipFiles(files: readonly (readonly [path: string, bytes: Uint8Array])[]): Uint8Array {
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1, 12) });
}
