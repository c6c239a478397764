/** A gzip file may have several members, and zeros after the last (RFC 1952). A browser unpacks only one bare member. */
import { type Guard, concat, gunzip } from './gzip';

const PIECE = 1 << 16;

export async function gunzipMembers(bytes: Uint8Array, guard: Guard): Promise<Uint8Array> {
  try {
    return await gunzip(bytes, guard);
  } catch (error) {
    if (error instanceof RangeError) throw error;
    // fflate finds the members, but does not check them, so the platform still does the unpacking.
    const members = await splitMembers(bytes, guard);
    if (members[0].length === bytes.length) throw error;
    return concat(await Promise.all(members.map((member) => gunzip(member))));
  }
}

export async function splitMembers(bytes: Uint8Array, guard: Guard): Promise<Uint8Array[]> {
  const { Gunzip } = await import('fflate');
  const starts = [0];
  let total = 0;
  let lastSize = 0;
  let head: Uint8Array | undefined;
  const stream = new Gunzip((chunk) => {
    lastSize += chunk.length;
    if (chunk.length === 0) return;
    total += chunk.length;
    head ??= chunk.slice(0, 512);
    guard(total, head);
  });
  stream.onmember = (offset): void => {
    starts.push(offset);
    lastSize = 0;
  };
  let end = bytes.findLastIndex(Boolean) + 1;
  for (let at = 0; at < end; at += PIECE) stream.push(bytes.subarray(at, Math.min(at + PIECE, end)));
  // A member ends with its size in four bytes, the last of which are zeros like the padding.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  while (end < bytes.length && (end < 4 || view.getUint32(end - 4, true) !== lastSize)) end++;
  return starts.map((start, at) => bytes.subarray(start, starts[at + 1] ?? end));
}
