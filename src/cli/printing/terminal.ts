/** What the commands write besides their results. */
import type { Diagnostic } from '../../model/diagnostic';
import type { Progress } from '../../model/progress';

/** A failure that the user can act on: printed as one line, with no stack. */
export class Failure extends Error {}

/** Wrong usage that the argument parser cannot see. */
export class UsageError extends Error {}

/** Keeps control characters in a MIB, a walk or a file name from steering the terminal. */
export function printable(text: string): string {
  // oxlint-disable-next-line no-control-regex
  return text.replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '\ufffd');
}

let progressShown = false;

export function say(text: string): void {
  clearProgress();
  if (text) process.stderr.write(printable(text.endsWith('\n') ? text : `${text}\n`));
}

export function print(text: string): void {
  clearProgress();
  process.stdout.write(printable(`${text}\n`));
}

export function printJson(value: unknown): void {
  clearProgress();
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

let latest: Progress = { label: 'Starting' };
let latestLine = '';

/** One line that rewrites itself, on a terminal only. */
export function showProgress(now: Progress): void {
  latest = now;
  const line = now.fraction === undefined ? `${now.label}…` : `${now.label} ${Math.floor(100 * now.fraction)}%`;
  if (!process.stderr.isTTY || (progressShown && line === latestLine)) return;
  progressShown = true;
  latestLine = line;
  process.stderr.write(`\r\x1b[K${line}`);
}

/** What `showProgress` was last given. `serve` passes it on to the page. */
export function latestProgress(): Progress {
  return latest;
}

/** A callback that shows how many of a job's tasks are done. */
export function progress(label: string, afterwards = 'Finishing'): (done: number, total: number) => void {
  return (done, total) => showProgress(done < total ? { label, fraction: done / total } : { label: afterwards });
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

export function diagnosticLine(file: string, { line, column, severity, code, message }: Diagnostic): string {
  return `${file}:${line}:${column}: ${severity} ${code}: ${message}`;
}

const SYSTEM_ERRORS: Record<string, string> = {
  EACCES: 'permission denied',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a folder',
  ELOOP: 'its links run in a circle',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  EROFS: 'the file system is read-only',
};

export function reasonOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return SYSTEM_ERRORS[code] ?? message;
}

/** A system error in plain words. It reads the message, because `code` is lost when an error comes from another thread. */
export function describe(error: Error): string {
  const [, code, path] = /^(E[A-Z]+): (?:.*?'(.*?)')?/.exec(error.message) ?? [];
  if (!SYSTEM_ERRORS[code]) return error.message;
  // An error in the middle of writing names no file.
  return path ? `${path}: ${SYSTEM_ERRORS[code]}` : SYSTEM_ERRORS[code];
}
