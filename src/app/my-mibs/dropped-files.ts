import type { Incoming } from '../worker/incoming-files';

export function chosenFiles(files: FileList | null): Incoming[] {
  return [...(files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, content: file }));
}

/** Call it during the drop event: afterwards the items are gone. */
export async function droppedFiles(transfer: DataTransfer): Promise<Incoming[]> {
  const items = [...transfer.items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const lists = items.map(async ({ entry, file }) =>
    entry?.isDirectory ? filesUnder(entry) : file ? [{ path: file.name, content: file }] : [],
  );
  return (await Promise.all(lists)).flat();
}

async function filesUnder(entry: FileSystemEntry): Promise<Incoming[]> {
  if (!entry.isDirectory) {
    const content = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath, content }];
  }
  if (entry.name === '.git') return [];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Incoming[] = [];
  // A reader gives a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return found;
    for (const files of await Promise.all(entries.map(filesUnder))) for (const file of files) found.push(file);
  }
}
