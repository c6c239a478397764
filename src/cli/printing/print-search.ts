/** Search results as `search` prints them. */
import { RANK } from '../../catalog/format';
import type { Hit, Results } from '../../catalog/search/query';
import { plural } from '../../model/text';
import { print, say } from './terminal';

/** One entry of `search --json`. */
export function resultsJson(query: string, { hits, enterprises, missing }: Results): object {
  return { query, hits: hits.map(hitJson), enterprises, missing };
}

function hitJson(hit: Hit): object {
  const { name, module, oid, kind, instance, type, access, units, rev, snippet, note, missing, profiles } = hit;
  return {
    name,
    module,
    oid: oid ?? null,
    kind,
    instance,
    type,
    access,
    units,
    rev,
    profiles,
    description: snippet,
    note,
    missing,
  };
}

export function printResults(query: string, { hits, enterprises, missing }: Results, withHeading: boolean): void {
  if (withHeading) print(`# ${query}`);
  for (const { number, name, oid } of enterprises) print(`${name}  ${oid}  enterprise ${number}`);
  for (const hit of hits) print(describe(hit));
  if (hits.length + enterprises.length === 0) say(`Nothing was found for "${query}".`);
  else if (missing.length > 0) say(`No result has: ${missing.join(', ')}`);
}

/** `IF-MIB::ifSpeed  1.3.6.1.2.1.2.2.1.5  column, Gauge32, read-only`, and under it a part of the description. */
function describe(hit: Hit): string {
  const { name, module, oid, kind, instance, type, access, units, snippet, note, rank, profiles } = hit;
  const polled = profiles && `polled by ${plural(profiles, 'profile')}`;
  const suffix = instance ? `.${instance}` : '';
  const facts = [kind, type, access, units, rank & RANK.notCurrent && 'not current', polled].filter(Boolean).join(', ');
  const line = [kind === 'module' ? name : `${module}::${name}${suffix}`, oid && oid + suffix, facts]
    .filter(Boolean)
    .join('  ');
  return [line, note && `Note: ${note}.`, snippet].filter(Boolean).join('\n    ');
}
