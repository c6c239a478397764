import { cpSync, writeFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { plural } from '../../model/text';
import { writeCatalogFolder } from '../catalog-folder/write-folder';
import { ensureCollections } from '../collections/ensure';
import { holdCollections } from '../collections/store';
import { findInputs } from '../input/inputs';
import { APP_FOLDER } from '../locations';
import { say } from '../printing/terminal';
import { type MirrorOptions, indexPage, mirrorsFrom } from '../publishing/app-files';
import { publish } from '../publishing/publish';
import { sitemaps } from '../publishing/sitemap';

export interface BuildOptions extends MirrorOptions {
  out: string;
  baseUrl?: string;
  system?: boolean;
  collection?: string[];
}

export async function build(paths: string[], options: BuildOptions): Promise<void> {
  const { out, baseUrl, system } = options;
  const mirrors = mirrorsFrom(options);
  const page = indexPage(mirrors);
  const { collections } = holdCollections(await ensureCollections(options.collection));
  const inputs = findInputs({ paths, system, shipped: true, collections });
  // If the output folder lies inside a source folder, skip the earlier site's copies of the MIBs.
  const ownCatalog = `${resolve(out).split(sep).join('/')}/`;
  for (const root of [...inputs.own, ...inputs.extra]) {
    if (ownCatalog.startsWith(`${root.path}/`)) {
      root.files = root.files.filter(
        ({ path }) =>
          !path.startsWith(ownCatalog) ||
          !/^(assets|mibs\/(index|modules|sources))\//.test(path.slice(ownCatalog.length)),
      );
    }
  }

  let summary = '';
  await publish(out, async (draft) => {
    const catalog = await writeCatalogFolder(inputs, join(draft, 'mibs'), { mirrors, baseUrl });
    cpSync(APP_FOLDER, draft, { recursive: true, filter: (source) => source !== join(APP_FOLDER, 'mibs') });
    writeFileSync(join(draft, 'index.html'), page);
    for (const [file, xml] of baseUrl ? sitemaps(baseUrl, catalog) : []) writeFileSync(join(draft, file), xml);
    summary = `${plural(catalog.overview.modules, 'module')} and ${plural(catalog.overview.objects, 'object')}`;
  });
  say(`Built a site of ${summary} in ${out}`);
}
