/** Compiles sources into a catalog on disk. */
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOG_VERSION, MANIFEST, type Manifest } from '../catalog/format';
import { type WrittenCatalog, writeCatalog } from '../catalog/write/write-catalog';
import { plural } from '../model/text';
import { FolderSink, UNNAMED_RELEASE } from './folder-sink';
import { diagnosticLine, progress, say } from './terminal';
import { type Inputs, reportUnread, withWorkspace } from './workspace';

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
      onProgress: progress('Compiling'),
      onModulesWritten: workspace.terminate,
    });
    renameSync(join(folder, UNNAMED_RELEASE), join(folder, 'index', catalog.release));
    const manifest: Manifest = { version: CATALOG_VERSION, release: catalog.release, ...settings };
    writeFileSync(join(folder, MANIFEST), JSON.stringify(manifest));

    const errors = catalog.modules.flatMap(({ path, diagnostics }) =>
      diagnostics.filter(({ severity }) => severity === 'error').map((error) => diagnosticLine(shown(path), error)),
    );
    errors.slice(0, ERRORS_SHOWN).forEach(say);
    if (errors.length > ERRORS_SHOWN)
      say(`…and ${plural(errors.length - ERRORS_SHOWN, 'more error')}, which "mib-atlas check" lists.`);
    return catalog;
  });
}
