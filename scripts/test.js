/** `npm test`: installs and builds what is missing, then runs Vitest and Playwright. `--slow` runs the rest. */
import { ensureBrowser } from './browser.js';
import { ensureBuilt, runTool } from './setup.js';

const isSlow = process.argv.includes('--slow');

ensureBuilt();
runTool('vitest/vitest.mjs', ['run', '--project', isSlow ? 'slow' : '!slow']);
await ensureBrowser();
runTool('@playwright/test/cli.js', ['test', isSlow ? '--grep' : '--grep-invert', '@slow']);
