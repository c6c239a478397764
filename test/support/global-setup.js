import { warmSharedCache } from './cache.js';
import { openScratch } from './mibs.js';

/** What the tests of the command line need, in Vitest and in Playwright. Returns the way to clean up. */
export default async function setUp() {
  // Node reads these certificates at every start, and the tests start it hundreds of times to reach loopback only.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const cleanUp = await openScratch();
  await warmSharedCache();
  return cleanUp;
}
