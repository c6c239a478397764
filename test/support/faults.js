// Runs commands with the faults of faults.cjs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { cli } from './cli.js';
import { ROOT, folderWith } from './mibs.js';

function withFault(env, fault) {
  return { ...env, FAULT: fault, NODE_OPTIONS: `--require ${JSON.stringify(join(ROOT, 'test/support/faults.cjs'))}` };
}

/** A command that was killed has the status `killed`. `run` is `cli`, or another function like it. */
export function cliWithFault(args, env, fault, run = cli) {
  return run(args, { env: withFault(env, fault) }).catch((error) => {
    if (error.signal !== 'SIGKILL') throw error;
    return { status: 'killed' };
  });
}

/**
 * Runs a command once, and draws `count` of its steps with a seed, or RUNS times as many. Thousands of like steps in a
 * row count as their first and their middle one, so that the few around a commit are drawn too.
 */
export async function randomSteps(args, env, count, run = cli) {
  const log = join(folderWith(), 'steps');
  const { status, err } = await cliWithFault(args, env, `count ${log}`, run);
  if (status !== 0) throw new Error(err);
  const kinds = readFileSync(log, 'utf8').split('\n');
  const starts = kinds.flatMap((kind, at) => (kind === kinds[at - 1] ? [] : at + 1));
  const middles = starts.map((start, at) => Math.floor((start + (starts[at + 1] ?? kinds.length)) / 2));
  const steps = [...new Set([...starts, ...middles])];
  const length = Math.min(steps.length, count * Number(process.env.RUNS ?? 1));
  return fc.sample(fc.shuffledSubarray(steps, { minLength: length, maxLength: length }), { seed: 21, numRuns: 1 })[0];
}
