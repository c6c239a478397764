/**
 * Why the index is our own (docs/catalog.md): Pagefind on the same objects, for the standard
 * modules. It is not a dependency, so first run `npm install --no-save pagefind`.
 */
import { join } from 'node:path';
import { loadMibs } from '../src/cli/library/load';
import { serveFolder, withPage } from './browser';
import type { Corpus } from './corpus';
import { SCRATCH, bytesUnder, filesUnder, mibAtlas, report, reportRatio } from './tools';

interface Pagefind {
  createIndex(): Promise<{
    index: { addCustomRecord(record: object): Promise<unknown>; writeFiles(options: object): Promise<unknown> };
  }>;
  close(): Promise<void>;
}

export async function pagefind({ folder }: Corpus): Promise<void> {
  const paths = [join(folder, 'rfc')];
  const [ours, theirs] = [join(SCRATCH, 'ours'), join(SCRATCH, 'pagefind')];
  const built = mibAtlas('build', ...paths, '--out', ours);
  const { modules } = await loadMibs(paths);
  const name = 'pagefind';
  const library = (await import(name)) as Pagefind;
  const start = performance.now();
  const { index } = await library.createIndex();
  for (const { module, objects } of modules) {
    await Promise.all(
      objects.map((object) =>
        index.addCustomRecord({
          url: `?mib=${module}&object=${object.name}`,
          language: 'en',
          meta: { title: object.name },
          content: `${object.name} ${object.oid} ${object.description ?? ''}`,
        }),
      ),
    );
  }
  await index.writeFiles({ outputPath: theirs });
  await library.close();
  const ourIndex = join(ours, 'mibs', 'index');
  reportRatio("Pagefind's indexing, to our whole build", (performance.now() - start) / 1000, built.seconds, 's');
  reportRatio('  its files, to our index', filesUnder(theirs).length, filesUnder(ourIndex).length, 'files');
  reportRatio('  its size', bytesUnder(theirs) / 1e6, bytesUnder(ourIndex) / 1e6, 'MB');

  const site = await serveFolder(theirs);
  for (const query of ['ifHCInOctets', 'ifHCInOctest', '1.3.6.1.2.1.31.1.1.1.6.12', 'ups battery temperature']) {
    const first = await withPage(async (page) => {
      await page.goto(`${site.url}pagefind-ui.css`);
      return page.evaluate<string>(
        `import('/pagefind.js').then((library) => library.search(${JSON.stringify(query)}))
          .then(({ results }) => Promise.all(results.slice(0, 8).map((result) => result.data())))
          .then((found) => found[0]?.meta.title ?? 'nothing')`,
      );
    });
    report(`  its first search for ${query}`, site.takeBytes() / 1000, 'kB', undefined, `first: ${first}`);
  }
}
