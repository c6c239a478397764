/** The steps that the build and the development server share. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, bundle, ensureInstalled } from './setup.js';

/**
 * Builds the command line into lib/, and with it the catalog into public/mibs.
 * @param {string[]} paths MIBs to add to the shipped ones
 * @returns {Promise<void>}
 */
export async function buildCatalog(paths) {
  ensureInstalled();
  bundle('vite.lib.config.ts');
  const { writePublicCatalog } = await import(pathToFileURL(join(ROOT, 'lib', 'shipped-catalog.js')).href);
  await writePublicCatalog(paths).catch((/** @type {Error} */ error) => {
    console.error(error.message);
    process.exit(1);
  });
}
