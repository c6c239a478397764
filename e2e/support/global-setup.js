import { join } from 'node:path';
import { cli } from '../../test/support/cli.js';
import { LAB, bigMib, folderWith, openScratch } from '../../test/support/mibs.js';

/** Two sites, each in a sub-folder: `lab`, with the fixtures, and `shipped`, with nothing added. */
export default async function buildSites() {
  const cleanUp = await openScratch();
  const sites = (process.env.TEST_SITES = folderWith());
  const big = folderWith({ 'shelves/BIG-MIB': bigMib(6000) });
  const builds = await Promise.all([
    cli(['build', LAB, big, '--out', join(sites, 'lab'), '--base-url', 'https://example.com/atlas/']),
    cli(['build', '--out', join(sites, 'shipped')]),
  ]);
  for (const { status, err } of builds) if (status !== 0) throw new Error(err);
  return cleanUp;
}
