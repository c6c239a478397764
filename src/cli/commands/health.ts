import { type Health, healthOf } from '../../health/health';
import { summarize } from '../../health/summary';
import { isPrivate } from '../../model/oid';
import { deviceOf } from '../../translate/device';
import { Dictionary } from '../../translate/dictionary';
import { isReading } from '../../translate/walk';
import { type AtlasOptions, openAtlas } from '../cache/open-atlas';
import { labelOf, readDeviceWalk } from '../input/walk-file';
import { waysToAddMibs } from '../printing/next-steps';
import { healthText } from '../printing/print-health';
import { Failure, UsageError, print, printJson, say } from '../printing/terminal';

export interface HealthOptions extends AtlasOptions {
  json?: boolean;
}

/** What `--json` prints for a walk. These fields are public: add freely, never rename or remove. */
interface Entry extends Health {
  file: string;
  /** Why the file was not read. */
  error?: string;
}

export async function health(given: string[], { json, mibs, system }: HealthOptions): Promise<void> {
  if (given.length === 0 && process.stdin.isTTY) throw new UsageError('give walk files, or a walk on standard input');
  if (given.indexOf('-') !== given.lastIndexOf('-')) throw new UsageError('standard input can be read only once');
  const { atlas, hasCollection } = await openAtlas({ mibs, system });
  const dictionary = new Dictionary(atlas);
  const entries: Entry[] = [];
  let separator = '';
  for (const file of given.length > 0 ? given : ['-']) {
    try {
      const walk = await readDeviceWalk(file, dictionary);
      const found = healthOf(walk);
      entries.push({ file, ...found });
      if (json) continue;
      print(separator + healthText(labelOf(file), deviceOf(walk.lines.filter(isReading)), summarize(found)));
      separator = '\n\n';
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      say(`mib-atlas: ${error.message}`);
      entries.push({ file, readings: [], subtrees: [], listsWithoutUnits: [], error: error.message });
      process.exitCode = 1;
    }
  }
  if (json) printJson(entries);
  if (entries.some((entry) => entry.listsWithoutUnits.length > 0 || entry.subtrees.some(({ oid }) => isPrivate(oid))))
    say(`To see more, add the missing MIBs ${waysToAddMibs(hasCollection)}.`);
}
