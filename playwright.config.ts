import { defineConfig } from '@playwright/test';

/** Chromium heeds only the last --disable-features, so Playwright's own list is repeated here. */
const DISABLED_BY_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

/**
 * Each test gets a new window, for which Chromium starts processes that no test uses: its address bar's pop-ups, which
 * are web pages, and a spare renderer. They cost as much as a short test does.
 */
const UNUSED_PROCESSES = [
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  'WebUIReloadButton',
];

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
      args: [
        // Only loopback can be reached. plain.test stands for a host without https.
        '--no-proxy-server',
        '--host-resolver-rules=MAP plain.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
        `--disable-features=${[...DISABLED_BY_PLAYWRIGHT, ...UNUSED_PROCESSES].join()}`,
      ],
    },
  },
});
