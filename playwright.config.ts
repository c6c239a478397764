import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.js',
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    // Tests of offline use turn them on. Elsewhere they would hide what a test does to the server.
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: process.env.MIB_ATLAS_BROWSER,
      // Only loopback can be reached. plain.test stands for a host without https.
      args: ['--no-proxy-server', '--host-resolver-rules=MAP plain.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    },
  },
});
