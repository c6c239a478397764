import { defineConfig } from 'vitest/config';

/** The trials against other people's programs, which `.ci/run` runs. One at a time, as they install packages. */
export default defineConfig({
  test: {
    include: ['trials/**/*.test.js'],
    globalSetup: 'test/support/scratch-setup.js',
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 120_000,
  },
});
