/** Compiles sources into a catalog on disk. */
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOG_VERSION, MANIFEST, type Manifest } from '../catalog/format';
import { type WrittenCatalog, writeCatalog } from '../catalog/write/write-catalog';
import { plural } from '../model/text';
import { FolderSink, UNNAMED_RELEASE } from './folder-sink';
import type { Inputs } from './inputs';
import { REGISTER_FILE } from './locations';
import { diagnosticLine, progress, say } from './terminal';
import { reportUnread, withWorkspace } from './workspace';

const ERRORS_SHOWN = 5;

export type Settings = Pick<Manifest, 'mirrors' | 'baseUrl'>;

/** `folder` must be new or empty. */
export function writeCatalogFolder(inputs: Inputs, folder: string, settings: Settings): Promise<WrittenCatalog> {
  return withWorkspace(inputs, async (workspace) => {
    const { sources, workers, shown } = workspace;
    reportUnread(inputs, workspace);
    mkdirSync(folder, { recursive: true });
    await Promise.all(workers.map((worker) => worker.beginCatalog(folder)));
    const sink = new FolderSink(folder);
    const catalog = await writeCatalog({
      sources,
      include: () => true,
      writers: workers,
      sink,
      register: readFileSync(REGISTER_FILE, 'utf8'),
      onProgress: progress('Compiling', 'Writing the search index'),
      onModulesWritten: workspace.terminate,
    });
    renameSync(join(folder, UNNAMED_RELEASE), join(folder, 'index', catalog.release));
    const manifest: Manifest = { version: CATALOG_VERSION, release: catalog.release, ...settings };
    writeFileSync(join(folder, MANIFEST), JSON.stringify(manifest));

    // A collection's faults are not the user's to mend.
    const collected = new Set(sources.filter(({ origin }) => origin === 'collection').map(({ path }) => path));
    const errors = catalog.modules
      .filter(({ path }) => !collected.has(path))
      .flatMap(({ path, diagnostics }) =>
        diagnostics.filter(({ severity }) => severity === 'error').map((error) => diagnosticLine(shown(path), error)),
      );
    errors.slice(0, ERRORS_SHOWN).forEach(say);
    if (errors.length > ERRORS_SHOWN)
      say(`…and ${plural(errors.length - ERRORS_SHOWN, 'more error')}, which "mib-atlas check" lists.`);
    return catalog;
  });
}
