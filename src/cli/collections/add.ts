/** Downloads a collection and stores its MIB files. */
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { safeFileName, safePath } from '../../model/paths';
import { formatBytes, plural } from '../../model/text';
import { emptyScan, scanFile } from '../../sources/scan';
import { Failure, reasonOf, say } from '../terminal';
import { archiveMembers } from './archive-members';
import { downloadTo } from './download';
import type { CollectionSource } from './known';
import { type CollectionFacts, type StoredCollection, startDraft } from './store';

const SIGNALS = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 };

export async function addCollection(source: CollectionSource): Promise<StoredCollection> {
  const { name, url, credit, size } = source;
  say(`Downloading ${name}${size ? ` (${size})` : ''} from ${new URL(url).host}`);
  // A signal's default action would end the process without running the draft's clean-up.
  const stop = (signal: keyof typeof SIGNALS): void => process.exit(SIGNALS[signal]);
  for (const signal of Object.keys(SIGNALS)) process.once(signal, stop);
  const draft = startDraft(name);
  try {
    const archive = join(draft.folder, '.download');
    await downloadTo(archive, url);
    const counts = await unpackMibs(archive, join(draft.folder, name), source);
    rmSync(archive);
    const facts = { name, url, credit, added: new Date().toISOString(), ...counts };
    const stored = draft.commit(facts, innermostSharedFolder(join(draft.folder, name)));
    say(`Added ${name}: ${plural(counts.modules, 'module')}, ${formatBytes(counts.bytes)}. ${credit}`);
    return stored;
  } catch (error) {
    throw new Failure(`${name} was not added, and nothing has changed: ${reasonOf(error)}`);
  } finally {
    draft.close();
    for (const signal of Object.keys(SIGNALS)) process.off(signal, stop);
  }
}

/** Saves those of the archive's files that hold a module. */
async function unpackMibs(
  archive: string,
  folder: string,
  { keeps }: CollectionSource,
): Promise<Pick<CollectionFacts, 'modules' | 'files' | 'bytes'>> {
  const modules = new Set<string>();
  const paths = new Set<string>();
  let bytes = 0;
  for await (const member of archiveMembers(archive, (name) => keeps?.test(name) ?? true)) {
    if ('fault' in member) {
      say(`Left out ${member.name}: ${member.fault}`);
      continue;
    }
    const scan = emptyScan();
    await scanFile(member.name, member.bytes, scan);
    for (const { path, reason } of scan.refused) say(`Left out ${path}: ${reason}`);
    if (scan.modules.length === 0) continue;
    const file = join(folder, unusedPath(member.name, paths));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, member.bytes, { flag: 'wx' });
    for (const { name } of scan.modules) modules.add(name);
    bytes += member.bytes.length;
  }
  if (paths.size === 0) throw new Failure('it has no MIB in it');
  return { modules: modules.size, files: paths.size, bytes };
}

/** A path that stays inside the folder, and differs from those in `used` even where letter case is ignored. */
function unusedPath(name: string, used: Set<string>): string {
  let path = safePath(name).split('/').map(safeFileName).join('/');
  while (used.has(path.toLowerCase())) path += '~';
  used.add(path.toLowerCase());
  return path;
}

/** Steps through wrappers such as `repository-COMMIT/mibs/`, whose names are no vendor's. */
function innermostSharedFolder(folder: string): string {
  const entries = readdirSync(folder, { withFileTypes: true });
  return entries.length === 1 && entries[0].isDirectory()
    ? innermostSharedFolder(join(folder, entries[0].name))
    : folder;
}
