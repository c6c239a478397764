/** `npm run test:unit [-- FILE...]`: the tests that need neither a build nor a browser. */
import { ensureInstalled, runTool } from './setup.js';

ensureInstalled();
runTool('vitest/vitest.mjs', ['run', '--project', 'unit', ...process.argv.slice(2)]);
