// A catalog takes seconds to compile from nothing, but the cache patches one from its nearest entry in a fraction of that.
import { linkSync, mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from './cli.js';
import { folderWith } from './mibs.js';

/** Compiles the shipped modules once for the whole run, and starts the run's shared cache with them. */
export async function warmSharedCache() {
  const original = folderWith();
  const { status, err } = await cli(['translate', 'sysName'], { env: { ...process.env, MIB_ATLAS_CACHE: original } });
  if (status !== 0) throw new Error(err);
  process.env.TEST_WARM_CACHE = original;
  process.env.MIB_ATLAS_CACHE = warmCache();
}

/**
 * A new cache with one entry, that of the shipped modules. Its files are hard links that all tests share,
 * so a test that damages a file must replace it, and not write into it.
 */
export function warmCache() {
  const cache = folderWith();
  linkFiles(process.env.TEST_WARM_CACHE, cache);
  return cache;
}

function linkFiles(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (entry.isDirectory()) linkFiles(join(from, entry.name), join(to, entry.name));
    else linkSync(join(from, entry.name), join(to, entry.name));
  }
}
