// Each folder of test/cases has a command, and what it must and must not print. The expected results are model-labelled.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { ROOT } from '../support/mibs.js';

const CASES = join(ROOT, 'test/cases');

test.concurrent.each(readdirSync(CASES))('%s', async (name) => {
  const cwd = join(CASES, name);
  const {
    want,
    args,
    env,
    stdoutHas,
    stdoutLacks,
    stderrHas = [],
  } = JSON.parse(readFileSync(join(cwd, 'case.json'), 'utf8'));
  const { status, out, err } = await cli(args, { cwd, env: { ...process.env, ...(env?.HOME && { HOME: cwd }) } });
  expect(status, err).toBeLessThan(2);
  expect(out + err).toMatch(/\S/);
  expect(err).not.toMatch(/^\s+at .*:\d+/m);
  for (const text of stdoutHas) expect(out, want).toContain(text);
  for (const text of stdoutLacks) expect(out, want).not.toContain(text);
  for (const text of stderrHas) expect(err, want).toContain(text);
});
