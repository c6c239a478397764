/** The steps that the build and the development server share. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, ensureInstalled } from './setup.js';

/**
 * Builds the command line into lib/, and with it the catalog into public/mibs.
 * @param {string[]} paths MIBs to add to the shipped ones
 * @returns {Promise<typeof import('vite')>}
 */
export async function buildCatalog(paths) {
  ensureInstalled();
  const vite = await import('vite');
  await vite.build({ root: ROOT, configFile: join(ROOT, 'vite.lib.config.ts') });
  const { writePublicCatalog } = await import(pathToFileURL(join(ROOT, 'lib', 'shipped-catalog.js')).href);
  await writePublicCatalog(paths).catch((/** @type {Error} */ error) => {
    console.error(error.message);
    process.exit(1);
  });
  return vite;
}
