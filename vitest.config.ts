import { readFileSync, readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { sep } from 'node:path';
import { defineConfig } from 'vitest/config';

const ALL_TESTS = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test.js'))
  .map((file) => `test/${file.replaceAll(sep, '/')}`);

/** Those of `npm run test:slow`. They start the command line many times over. */
const SLOW_TESTS = ALL_TESTS.filter((file) => file.endsWith('.slow.test.js'));

/** These need the build, and a scratch folder and a cache of their own. All others only import the sources. */
const COMMAND_TESTS = ALL_TESTS.filter(
  (file) => file.startsWith('test/cli/') || /support\/cli\.js|folderWith/.test(readFileSync(file, 'utf8')),
);

const COMMAND_SETUP = { globalSetup: 'test/support/global-setup.js', maxConcurrency: 2 };

export default defineConfig({
  test: {
    // By default one core is left free. On two cores it takes a third worker to fill the time that tests spend waiting.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    // A worker imports the sources once, not once for each file. So a test must undo what it changes globally.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'commands',
          include: COMMAND_TESTS,
          exclude: SLOW_TESTS,
          ...COMMAND_SETUP,
        },
      },
      { extends: true, test: { name: 'slow', include: SLOW_TESTS, ...COMMAND_SETUP } },
      {
        extends: true,
        test: { name: 'unit', include: ALL_TESTS, exclude: COMMAND_TESTS },
      },
    ],
  },
});
