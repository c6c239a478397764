import { warmSharedCache } from './cache.js';
import { openScratch } from './mibs.js';

/** Sets up the environment of a run of Vitest or Playwright. Returns the way to clean up. */
export function openRun() {
  // Node reads these certificates at every start, and the tests start it hundreds of times to reach loopback only.
  delete process.env.NODE_EXTRA_CA_CERTS;
  return openScratch();
}

export default async function setUp() {
  const cleanUp = await openRun();
  await warmSharedCache();
  return cleanUp;
}
