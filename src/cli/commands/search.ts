import { createInterface } from 'node:readline';
import { RANK, type TargetKind, findVendor } from '../../catalog/format';
import type { Hit, Results } from '../../catalog/search/query';
import { search } from '../../catalog/search/search';
import { openAtlas } from '../cache/open-atlas';
import { waysToAddMibs } from '../printing/next-steps';
import { Failure, UsageError, print, printJson, say } from '../printing/terminal';

export interface SearchOptions {
  vendor?: string;
  module?: string;
  kind?: TargetKind;
  limit: number;
  json?: boolean;
  mibs?: string[];
  system?: boolean;
}

export async function searchCommand(words: string[], options: SearchOptions): Promise<void> {
  const { vendor, module, kind, limit, json } = options;
  if (words.length === 0 && process.stdin.isTTY)
    throw new UsageError('give words, a name or an OID, or a question on each line of standard input');
  const { atlas, hasCollection } = await openAtlas(options);
  if (vendor && !findVendor((await atlas.overview()).vendors, vendor))
    throw new Failure(`there is no vendor "${vendor}". Add its MIBs ${waysToAddMibs(hasCollection)}.`);
  if (module && (await atlas.revisions(module)).length === 0)
    throw new Failure(`there is no module ${module}. Add its file ${waysToAddMibs(hasCollection)}.`);

  const answers: object[] = [];
  let lacksSomething = false;
  for await (const line of words.length > 0
    ? [words.join(' ')]
    : createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    const query = line.trim();
    if (!query) continue;
    const results = await search(atlas, { text: query, vendor, module, kind, limit });
    lacksSomething ||= results.hits.length === 0 || results.missing.length > 0;
    if (json) answers.push(toAnswer(query, results));
    else printResults(query, results, words.length === 0);
  }
  if (json) printJson(answers);
  else if (lacksSomething) say(`To search more MIBs, add them ${waysToAddMibs(hasCollection)}.`);
}

function toAnswer(query: string, { hits, enterprises, missing }: Results): object {
  const toHit = ({
    name,
    module,
    oid,
    kind,
    instance,
    type,
    access,
    units,
    snippet,
    note,
    rev,
    missing: unmet,
  }: Hit): object => ({
    name,
    module,
    oid: oid ?? null,
    kind,
    instance,
    type,
    access,
    units,
    rev,
    description: snippet,
    note,
    missing: unmet,
  });
  return { query, hits: hits.map(toHit), enterprises, missing };
}

function printResults(query: string, { hits, enterprises, missing }: Results, withHeading: boolean): void {
  if (withHeading) print(`# ${query}`);
  for (const { number, name, oid } of enterprises) print(`${name}  ${oid}  enterprise ${number}`);
  for (const hit of hits) print(describe(hit));
  if (hits.length + enterprises.length === 0) say(`Nothing was found for "${query}".`);
  else if (missing.length > 0) say(`No result has: ${missing.join(', ')}`);
}

/** `IF-MIB::ifSpeed  1.3.6.1.2.1.2.2.1.5  column, Gauge32, read-only`, and under it a part of the description. */
function describe({ name, module, oid, kind, instance, type, access, units, snippet, note, rank }: Hit): string {
  const suffix = instance ? `.${instance}` : '';
  const facts = [kind, type, access, units, rank & RANK.notCurrent && 'not current'].filter(Boolean).join(', ');
  const line = [kind === 'module' ? name : `${module}::${name}${suffix}`, oid && oid + suffix, facts]
    .filter(Boolean)
    .join('  ');
  return [line, note && `Note: ${note}.`, snippet].filter(Boolean).join('\n    ');
}
