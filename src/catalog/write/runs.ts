/** A run is sorted lines as one text, which is far cheaper than an array to keep and to pass between threads. */

export type Run = string;

export function runOf(lines: readonly string[]): Run {
  return lines.toSorted().join('\n');
}

/** The lines of all runs in order, each once. */
export function mergeRuns(runs: readonly Run[]): string[] {
  const lines: string[] = [];
  for (const run of runs) for (const line of run ? run.split('\n') : []) lines.push(line);
  // The engine's sort finds the runs, and merges them.
  lines.sort();
  return lines.filter((line, at) => at === 0 || line !== lines[at - 1]);
}

/** The lines from `from` up to before `to`, or to the end. */
export function sliceRun(run: Run, from: string, to: string | undefined): Run {
  const start = startOfFirst(run, from);
  const end = to === undefined ? run.length + 1 : startOfFirst(run, to);
  return start < end ? run.slice(start, end - 1) : '';
}

/** In order, the lines at every `step` characters of all the runs. */
export function sampleRuns(runs: readonly Run[], step: number): string[] {
  const samples: string[] = [];
  let at = 0;
  for (const run of runs) {
    for (; at < run.length; at += step) samples.push(run.slice(...lineAround(run, at)));
    at -= run.length;
  }
  return samples.toSorted();
}

/** Where the first line starts that does not sort before `least`. If there is none, one past the run's end. */
function startOfFirst(run: Run, least: string): number {
  let low = 0;
  let high = run.length + 1;
  while (low < high) {
    const [start, end] = lineAround(run, (low + high - 1) >> 1);
    if (run.slice(start, end) < least) low = end + 1;
    else high = start;
  }
  return low;
}

/** A line break belongs to the line before it. */
function lineAround(run: Run, at: number): [start: number, end: number] {
  const end = run.indexOf('\n', at);
  return [at === 0 ? 0 : run.lastIndexOf('\n', at - 1) + 1, end < 0 ? run.length : end];
}
