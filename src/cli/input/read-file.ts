import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** Reused for every file. A new buffer costs a page fault every 4 kB, which takes as long as lexing the file. */
let scratch = new Uint8Array(0);

/** A file's first `most` bytes, valid until the next call. */
export function readTransient(path: string, most = Infinity): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const size = Math.min(fstatSync(file).size, most);
    if (scratch.length < size) scratch = new Uint8Array(Math.max(size, 1 << 22));
    let length = 0;
    for (let read = 1; read > 0 && length < size; length += read)
      read = readSync(file, scratch, length, size - length, length);
    return scratch.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

export function isReadable(path: string): boolean {
  try {
    readTransient(path, 1);
    return true;
  } catch {
    return false;
  }
}
