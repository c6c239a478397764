/** Reads a walk from a file, or from standard input if the name is `-`. */
import { createReadStream } from 'node:fs';
import { MAX_WALK_BYTES } from '../../model/limits';
import { oneLine, plural, shorten } from '../../model/text';
import type { Dictionary } from '../../translate/dictionary';
import { readInput } from '../../translate/input/read-input';
import { readWalk } from '../../translate/read-walk';
import { WALK_TOO_LARGE, type Walk, isReading, whyNoDeviceWalk } from '../../translate/walk';
import { Failure, reasonOf, say } from '../printing/terminal';

export const labelOf = (file: string): string => (file === '-' ? 'standard input' : file);

export async function readWalkFile(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > MAX_WALK_BYTES) throw new Error(WALK_TOO_LARGE);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new Failure(`${labelOf(file)}: ${reasonOf(error)}`);
  }
  if (chunks.every((chunk) => !chunk.toString().trim())) throw new Failure(`${labelOf(file)}: it is empty`);
  return Buffer.concat(chunks);
}

/** Fails for an input that has no values of a device. */
export async function readDeviceWalk(file: string, dictionary: Dictionary): Promise<Walk> {
  const walk = await readWalk(readInput(await readWalkFile(file)), dictionary);
  const reason = whyNoDeviceWalk(walk);
  if (reason) throw new Failure(`${labelOf(file)}: ${reason}`);
  reportUnreadable(walk, file);
  return walk;
}

export function reportUnreadable({ lines }: Walk, file: string): void {
  let count = 0;
  for (const each of lines) {
    if (isReading(each)) continue;
    count++;
    say(
      `${labelOf(file)}:${each.line}:1: warning unreadable-line: ${each.reason}: ${shorten(oneLine(each.text), 120)}`,
    );
  }
  if (count > 0) say(`${plural(count, 'line')} could not be read.`);
}
