/** `npm run bench -- [--corpus DIR] [PART...]` (docs/performance.md). */
import { ensureBrowser } from './browser.js';
import { ensureBuilt, runTool } from './setup.js';

ensureBuilt();
await ensureBrowser();
runTool('tsx/dist/cli.mjs', ['bench/main.ts', ...process.argv.slice(2)]);
