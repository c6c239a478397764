/** Replaces a site in a folder that may also hold other people's files. */
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  rmdirSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { safePath } from '../model/paths';
import { listSome } from '../model/text';
import { Failure } from './terminal';

/** Lists what a build wrote, and so all that the next one may replace or delete. */
const FILE_LIST = '.mib-atlas-files';
const DRAFT = '.mib-atlas-draft-';
/** These refer to all the other files, so they are replaced last. */
const ENTRY_POINTS = ['mibs/catalog.json', 'index.html', 'sw.js'];

export function listFiles(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? listFiles(folder, `${prefix}${entry.name}/`) : prefix + entry.name))
    .toSorted();
}

/** Has `write` fill a draft folder, and only then touches what is in `out`. */
export async function publish(out: string, write: (draft: string) => Promise<void>): Promise<void> {
  const created = mkdirSync(out, { recursive: true });
  const earlier = readFileList(out);
  // Catch the likeliest mistake, a folder with another site in it, before the long compilation.
  refuseToOverwrite(out, ENTRY_POINTS, earlier);
  // What a killed build left behind.
  for (const name of readdirSync(out))
    if (name.startsWith(DRAFT)) rmSync(join(out, name), { recursive: true, force: true });
  const draft = mkdtempSync(join(out, DRAFT));
  try {
    await write(draft);
    const files = listFiles(draft);
    refuseToOverwrite(out, files, earlier);
    for (const folder of new Set(files.map((file) => dirname(file)))) mkdirSync(join(out, folder), { recursive: true });
    // Should this be cut short, the next build still knows every file as its own.
    writeFileList(out, draft, [...new Set([...earlier, ...files])]);
    const order = (file: string): number => ENTRY_POINTS.indexOf(file);
    for (const file of files.toSorted((a, b) => order(a) - order(b))) renameSync(join(draft, file), join(out, file));
    for (const file of files) earlier.delete(file);
    remove(out, earlier);
    writeFileList(out, draft, files);
  } finally {
    rmSync(draft, { recursive: true, force: true });
    if (created) removeIfEmpty(out);
  }
}

function readFileList(out: string): Set<string> {
  const file = join(out, FILE_LIST);
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  return new Set(lines.filter((line) => line && safePath(line) === line));
}

function writeFileList(out: string, draft: string, files: string[]): void {
  writeFileSync(join(draft, FILE_LIST), `${files.join('\n')}\n`);
  renameSync(join(draft, FILE_LIST), join(out, FILE_LIST));
}

function refuseToOverwrite(out: string, files: string[], own: Set<string>): void {
  const foreign = files.filter((file) => {
    const stats = lstatSync(join(out, file), { throwIfNoEntry: false });
    return stats && !(own.has(file) && stats.isFile());
  });
  if (foreign.length > 0) {
    throw new Failure(
      `${out} has ${listSome(foreign)}, which no earlier build wrote: move that away, or choose another folder`,
    );
  }
}

function remove(out: string, files: Set<string>): void {
  const folders = new Set<string>();
  for (const file of files) {
    if (lstatSync(join(out, file), { throwIfNoEntry: false })?.isFile()) rmSync(join(out, file));
    for (let folder = dirname(file); folder !== '.'; folder = dirname(folder)) folders.add(folder);
  }
  for (const folder of [...folders].toSorted().toReversed()) removeIfEmpty(join(out, folder));
}

function removeIfEmpty(folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
}
