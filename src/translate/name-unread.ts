/** Where no reader fits a line, its OIDs are still named. Each says that its value was not read. */
import { isPrivate } from '../model/oid';
import type { Dictionary } from './dictionary';
import { oidsIn } from './input/names';
import { encodeText } from './octets';
import { hasInstances } from './resolved-object';
import { type Reading, type Unreadable, type Walk, isReading, readingOf } from './walk';

/** Each new name is a search of the catalog, and any long text has many words that look like one. */
const MAX_NAMES = 2000;

/** Adds a reading with no value for each OID, after its unreadable line. */
export async function nameUnread(walk: Walk, dictionary: Dictionary): Promise<void> {
  if (walk.lines.every(isReading)) return;
  const tried = new Set<string>();
  const mayTry = (written: string): boolean => {
    const name = /[A-Za-z][\w:-]*/.exec(written)?.[0];
    if (!name || tried.has(name)) return true;
    if (tried.size >= MAX_NAMES) return false;
    tried.add(name);
    return true;
  };
  const lines: Walk['lines'] = [];
  for (const line of walk.lines) {
    lines.push(line);
    if (isReading(line)) continue;
    const found = new Map<string, Reading>();
    for (const written of oidsIn(encodeText(line.text)).filter(mayTry)) {
      const reading = await readingFor(written, line, dictionary);
      if (reading) found.set(reading.oid, reading);
    }
    // In `ifIndex(1.3.6.1.2.1.2.2.1.1.3)`, the name says nothing more.
    for (const { resolved, instance } of found.values()) if (resolved && instance) found.delete(resolved.oid);
    for (const reading of found.values()) lines.push(reading);
  }
  walk.lines = lines;
}

async function readingFor(written: string, { line }: Unreadable, dictionary: Dictionary): Promise<Reading | undefined> {
  const { oid, resolved: named, note } = await dictionary.toOid(written);
  // Some vendor has an object for nearly any word, such as userName.
  if (!oid || (/^\w+$/.test(written) && (isPrivate(oid) || named?.object.name !== written))) return undefined;
  const meaning = await dictionary.lookUp(oid);
  const { resolved } = meaning;
  const problem = resolved && hasInstances(resolved) ? 'its value was not read' : 'the rest of its line was not read';
  return { ...readingOf(line, oid, meaning), note, problem, unread: true };
}
