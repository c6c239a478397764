import type { Job } from '../../device/protocol';
import type { Settings } from '../../device/settings';
import { say } from '../printing/terminal';
import { readDevice } from './read-device';

export interface Recording {
  /** All that was read, in snmpsim's format. */
  text: string;
  /** Why the device was not read to the end, or empty. */
  failure: string;
  isCancelled: boolean;
}

/** Reads a device, and prints its notes. Ctrl-C ends the reading and keeps what has been read. */
export async function readUntilInterrupted(
  settings: Settings,
  job: Job,
  onRecords: (records: string) => void,
): Promise<Recording> {
  const cancel = new AbortController();
  const stop = (): void => cancel.abort();
  process.once('SIGINT', stop);
  let text = '';
  let failure = '';
  for await (const { records = '', note, error } of readDevice(settings, job, cancel.signal)) {
    onRecords(records);
    if (note) say(note);
    text += records;
    failure = error ?? failure;
  }
  process.off('SIGINT', stop);
  return { text, failure, isCancelled: cancel.signal.aborted };
}
