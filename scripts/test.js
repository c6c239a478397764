/** `npm test`: installs and builds what is missing, then runs Vitest and Playwright. */
import { ensureBrowser } from './browser.js';
import { ensureBuilt, runTool } from './setup.js';

ensureBuilt();
runTool('vitest/vitest.mjs', ['run']);
await ensureBrowser();
runTool('@playwright/test/cli.js', ['test']);
