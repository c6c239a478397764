/** Writes a static site: the app, a catalog and sitemaps. */
import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { writeCatalogFolder } from '../catalog-folder/write-folder';
import type { Inputs } from '../input/inputs';
import { APP_FOLDER } from '../locations';
import { publish } from './publish';
import { sitemaps } from './sitemap';

interface Site {
  out: string;
  /** The text of index.html. */
  page: string;
  mirrors: string[];
  baseUrl?: string;
}

/** The folders that a build fills, relative to the site's. */
const BUILT_FOLDERS = /^(assets|mibs\/(index|modules|sources))\//;

/** Returns how much the site holds. */
export async function buildSite(
  inputs: Inputs,
  { out, page, mirrors, baseUrl }: Site,
): Promise<{ modules: number; objects: number }> {
  skipEarlierSite(inputs, out);
  let counts = { modules: 0, objects: 0 };
  await publish(out, async (draft) => {
    const catalog = await writeCatalogFolder(inputs, join(draft, 'mibs'), { mirrors, baseUrl });
    cpSync(APP_FOLDER, draft, { recursive: true, filter: (source) => source !== join(APP_FOLDER, 'mibs') });
    writeFileSync(join(draft, 'index.html'), page);
    for (const [file, xml] of baseUrl ? sitemaps(baseUrl, catalog) : []) writeFileSync(join(draft, file), xml);
    counts = catalog.overview;
  });
  return counts;
}

/** If the output folder lies inside a source folder, takes the earlier site's copies of the MIBs out of the inputs. */
function skipEarlierSite(inputs: Inputs, out: string): void {
  const site = `${resolve(out).split(sep).join('/')}/`;
  const isBuilt = (path: string): boolean => path.startsWith(site) && BUILT_FOLDERS.test(path.slice(site.length));
  for (const root of [...inputs.own, ...inputs.extra]) {
    if (site.startsWith(`${root.path}/`)) root.files = root.files.filter(({ path }) => !isBuilt(path));
  }
}
