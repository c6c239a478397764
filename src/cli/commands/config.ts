import { writeFileSync } from 'node:fs';
import { groupBy } from '../../model/arrays';
import { plural } from '../../model/text';
import { writeConfig } from '../../monitoring/config';
import { mibBundle } from '../../monitoring/mib-bundle';
import type { Remark } from '../../monitoring/plan';
import type { ConfigTarget } from '../../monitoring/targets';
import { walkFrom } from '../../translate/read-walk';
import { type AtlasOptions, openAtlas } from '../cache/open-atlas';
import { readWalkFile, reportUnreadable } from '../input/walk-file';
import { waysToAddMibs } from '../printing/next-steps';
import { Failure, UsageError, say } from '../printing/terminal';

interface ConfigOptions extends AtlasOptions {
  walk?: string;
  name?: string;
  bundle?: string;
  recommended?: boolean;
}

export async function config(target: ConfigTarget, objects: string[], options: ConfigOptions): Promise<void> {
  const { walk: file, name, bundle, recommended } = options;
  if (objects.length === 0 && file === undefined) throw new UsageError('give names, OIDs or modules, or --walk FILE');
  const bytes = file === undefined ? undefined : await readWalkFile(file);
  const { atlas, hasCollection } = await openAtlas(options);
  const walk = bytes && (await walkFrom(bytes, atlas));
  if (walk) reportUnreadable(walk, file ?? '');
  const result = await writeConfig(atlas, target, { objects, walk, name, recommended });
  // An incomplete config is not printed, because a script would install it without noticing the gap.
  for (const { name: word, reason } of result.unknown) say(`${word}: ${reason}`);
  if (result.unknown.length > 0) throw new Failure(`no config was written. Add MIBs ${waysToAddMibs(hasCollection)}.`);
  sayRemarks('Left out', result.leftOut);
  sayRemarks('Follows the device', result.adapted);
  if (!result.text) throw new Failure(`there is nothing that ${target} can monitor`);
  process.stdout.write(result.text);
  say(`Wrote ${plural(result.objects, 'object')}.`);
  for (const warning of result.warnings) say(`Warning: ${warning}`);
  if (bundle) writeFileSync(bundle, await mibBundle(atlas, result.modules));
  else if (target === 'prometheus-generator') say('The generator needs the MIBs: --bundle mibs.zip writes them.');
}

function sayRemarks(heading: string, remarks: readonly Remark[]): void {
  for (const [reason, own] of groupBy(remarks, (remark) => remark.reason))
    say(`${heading}: ${own.map(({ name }) => name).join(', ')}: ${reason}`);
}
