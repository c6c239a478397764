import { createInterface } from 'node:readline';
import { type KindFilter, findVendor } from '../../catalog/format';
import type { Atlas } from '../../catalog/read/atlas';
import type { Query, Results } from '../../catalog/search/query';
import { search } from '../../catalog/search/search';
import { openAtlas } from '../cache/open-atlas';
import { waysToAddMibs } from '../printing/next-steps';
import { printResults, resultsJson } from '../printing/print-search';
import { Failure, UsageError, printJson, say } from '../printing/terminal';

export interface SearchOptions {
  vendor?: string;
  module?: string;
  kind?: KindFilter;
  walk?: string;
  limit: number;
  json?: boolean;
  mibs?: string[];
  system?: boolean;
}

const PRINTED_VALUES = 8;

async function searcherFor(atlas: Atlas, { walk, json }: SearchOptions): Promise<(query: Query) => Promise<Results>> {
  if (walk === undefined) return (query) => search(atlas, query);
  // Loaded only here, so that a plain search starts quickly.
  const { DeviceSearch } = await import('../../translate/device-search');
  const { Dictionary } = await import('../../translate/dictionary');
  const { readDeviceWalk } = await import('../input/walk-file');
  const device = new DeviceSearch(atlas, await readDeviceWalk(walk, new Dictionary(atlas)));
  return (query) => device.search(query, json ? Infinity : PRINTED_VALUES);
}

export async function searchCommand(words: string[], options: SearchOptions): Promise<void> {
  const { vendor, module, kind, limit, json } = options;
  if (words.length === 0 && process.stdin.isTTY)
    throw new UsageError('give words, a name or an OID, or a question on each line of standard input');
  if (words.length === 0 && options.walk === '-')
    throw new UsageError('the walk is on standard input, so give the question as words');
  const { atlas, hasCollection } = await openAtlas(options);
  if (vendor && !findVendor((await atlas.overview()).vendors, vendor))
    throw new Failure(`there is no vendor "${vendor}". Add its MIBs ${waysToAddMibs(hasCollection)}.`);
  if (module && (await atlas.revisions(module)).length === 0)
    throw new Failure(`there is no module ${module}. Add its file ${waysToAddMibs(hasCollection)}.`);

  const ask = await searcherFor(atlas, options);
  const answers: object[] = [];
  let lacksSomething = false;
  const lines = words.length > 0 ? [words.join(' ')] : createInterface({ input: process.stdin, crlfDelay: Infinity });
  for await (const line of lines) {
    const query = line.trim();
    if (!query) continue;
    const results = await ask({ text: query, vendor, module, kind, limit });
    lacksSomething ||= results.hits.length === 0 || results.missing.length > 0;
    if (json) answers.push(resultsJson(query, results));
    else printResults(query, results, words.length === 0);
  }
  if (json) printJson(answers);
  else if (lacksSomething) say(`To search more MIBs, add them ${waysToAddMibs(hasCollection)}.`);
}
