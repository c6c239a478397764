import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileNameFor } from '../../export/formats';

/** Writes a downloaded module into a folder. A file that is already there is left as it is, and gives an `error`. */
export function saveModule(folder: string, module: string, bytes: Uint8Array): { file: string; error?: unknown } {
  const file = join(folder, fileNameFor(module, 'mib'));
  mkdirSync(folder, { recursive: true });
  try {
    writeFileSync(file, bytes, { flag: 'wx' });
    return { file };
  } catch (error) {
    return { file, error };
  }
}
