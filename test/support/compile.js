import { hash } from 'node:crypto';
import { basename } from 'node:path';
import { CATALOG_VERSION } from '../../src/catalog/format';
import { parsePolled } from '../../src/catalog/polled';
import { Atlas } from '../../src/catalog/read/atlas';
import { CatalogError } from '../../src/catalog/read/store';
import { signaturesOf, staleNames } from '../../src/catalog/write/ledger';
import { ModuleWriter } from '../../src/catalog/write/module-writer';
import { patchCatalog } from '../../src/catalog/write/patch-catalog';
import { writeCatalog } from '../../src/catalog/write/write-catalog';
import { compile } from '../../src/compiler/compile';
import { ModuleSet } from '../../src/compiler/module-set';
import { COMMON_LISTS } from '../../src/sources/common-lists';
import { assembleSources } from '../../src/sources/module-source';
import { scanInMemory } from '../../src/sources/scan';
import { LAB, STANDARD, filesIn } from './mibs.js';

export const LAB_FILES = filesIn(LAB);
export const SEEDED = { seed: 20_261_220, numRuns: 150 };

export const asFiles = (files) => Object.entries(files).map(([path, content]) => ({ path, content }));

/** The first module of one text, with `get(name)` for its objects and `codes` for its diagnostics. */
export async function read(content, path = 'TEST-MIB') {
  return handy((await compile([{ path, content }], STANDARD)).modules[0]);
}

export async function readAll(files) {
  return (await compile(Array.isArray(files) ? files : asFiles(files), STANDARD)).modules.map(handy);
}

function handy(module) {
  return Object.defineProperties(module, {
    get: { value: (name) => module.objects.find((object) => object.name === name) },
    codes: { value: module.diagnostics.map(({ code }) => code) },
  });
}

/** A catalog in memory, with the standard modules. `files` holds it, and `reads` lists what was asked for. An `earlier` one is patched. */
export async function storeOf(inputs, register, earlier, polled = '') {
  const all = [
    ...inputs,
    ...[...STANDARD, ...COMMON_LISTS].map(({ path, content }) => ({ path: `ietf/${basename(path)}`, content })),
  ];
  const contents = new Map(
    all.map(({ path, content }) => [path, typeof content === 'string' ? new TextEncoder().encode(content) : content]),
  );
  const { modules } = await scanInMemory(contents);
  const sources = assembleSources([{ root: '', modules, origin: 'user' }]);
  const signatures = signaturesOf(sources, ({ path }) => hash('sha1', contents.get(path)));
  const stale = earlier && staleNames(earlier.ledger, signatures, sources);
  const files = new Map(stale ? earlier.files : []);
  const put = (path, text) => (files.set(path, new TextEncoder().encode(text)), path);
  const sink = {
    module: async (ordinal, text) => put(`modules/${ordinal}`, text),
    source: async (path, bytes) => (files.set(path, bytes()), path),
    index: async (path, text) => void put(`${path}.gz`, text),
    flush: async () => undefined,
  };
  const writer = new ModuleWriter(ModuleSet.inMemory(sources, contents), sink, parsePolled(polled));
  const writers = [
    {
      plan: async (names) => writer.plan(names),
      write: (first, plans) => writer.write(first, plans),
      writeTablePart: (part) => writer.writeTablePart(part),
    },
  ];
  const job = { sources, signatures, include: () => true, writers, sink, register, polled };
  const {
    release,
    ledger,
    modules: written,
  } = await (stale ? patchCatalog(job, { store: earlier, ledger: earlier.ledger, stale }) : writeCatalog(job));
  const reads = [];
  return {
    files,
    reads,
    ledger,
    compiled: written.map(({ entry }) => entry.name),
    manifest: async () => ({ version: CATALOG_VERSION, release, mirrors: [] }),
    async read(path) {
      reads.push(path);
      const bytes = files.get(path.replace(`index/${release}/`, ''));
      if (!bytes) throw new CatalogError(`${path} is gone`, true);
      return bytes;
    },
  };
}

export async function labAtlas(more = {}) {
  return new Atlas(await storeOf([...LAB_FILES, ...asFiles(more)]));
}
