import { plural } from '../../model/text';
import { ensureCollections } from '../collections/ensure';
import { holdCollections } from '../collections/store';
import { findInputs } from '../input/inputs';
import { say } from '../printing/terminal';
import { type MirrorOptions, indexPage, mirrorsFrom } from '../publishing/app-files';
import { buildSite } from '../publishing/build-site';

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
  const { modules, objects } = await buildSite(inputs, { out, page, mirrors, baseUrl });
  say(`Built a site of ${plural(modules, 'module')} and ${plural(objects, 'object')} in ${out}`);
}
