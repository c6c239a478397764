import { compareWalks } from '../../compare/compare';
import { Dictionary } from '../../translate/dictionary';
import { type AtlasOptions, openAtlas } from '../cache/open-atlas';
import { readDeviceWalk } from '../input/walk-file';
import { comparisonJson, comparisonText } from '../printing/print-comparison';
import { print, printJson } from '../printing/terminal';

export interface DiffOptions extends AtlasOptions {
  json?: boolean;
  all?: boolean;
}

export async function diffWalks(
  oldPath: string,
  newPath: string,
  { json, all = false, mibs, system }: DiffOptions,
): Promise<void> {
  const dictionary = new Dictionary((await openAtlas({ mibs, system })).atlas);
  const comparison = compareWalks(await readDeviceWalk(oldPath, dictionary), await readDeviceWalk(newPath, dictionary));
  if (json) printJson(comparisonJson(comparison));
  else print(comparisonText(comparison, all));
}
