/** The one search box: works out what it was given, and asks the parts of the index that can answer. */
import { groupBy } from '../../model/collections';
import { enterpriseOid } from '../../model/enterprise';
import { ENTERPRISES, isBelow, parentOid, parseOid, suffixOf } from '../../model/oid';
import { compareText, messageOf } from '../../model/text';
import { vendorKey } from '../../model/vendor';
import { RANK, type Target } from '../format';
import type { Atlas } from '../read/atlas';
import type { Catalog } from '../read/catalog';
import { compareTargets, withoutShadowed } from '../read/oid-nodes';
import { isUnreachable } from '../read/store';
import { STOP_WORDS, nameWords } from '../words';
import { enterprisesLike } from './enterprises';
import { byPrefix, byTypo } from './names';
import { type Filter, type Found, type Hit, MATCHES, type Query, type Results, effortFor, passes } from './query';
import { byWords } from './words';

const MOST_WORDS = 8;

export async function search(atlas: Atlas, asked: Query): Promise<Results> {
  const written = asked.text.trim().slice(0, 1500);
  const [, module, rest] = /^([\w.-]+)::(.*)$/s.exec(written) ?? [];
  const query = module ? { ...asked, module, text: rest.trim() } : { ...asked, text: written };
  if (module && !query.text) return search(atlas, { ...asked, text: module });
  if (!query.text) return { hits: [], vendors: [], enterprises: [], words: [], more: false };

  const oid = await oidIn(atlas, query);
  return atlas.withCatalogs(async (catalogs) => {
    // In `SNMPv2-SMI::enterprises.9`, the module is that of the first name only.
    if (oid) return searchOid(atlas, catalogs, oid, { ...asked, text: module ?? '' });
    const outcomes = await Promise.allSettled(
      catalogs.map(async (catalog) => byText(catalog, query, await filterFor(catalog, query))),
    );
    const found = outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? outcome.value : []));
    // Sorting is stable, and hits by words come in their own order.
    const hits = withoutCopies(
      withoutShadowed(found.flatMap((part) => part.hits).toSorted((a, b) => compareHits(a, b, query.text))),
    );
    const failure: unknown = outcomes.find((outcome) => outcome.status === 'rejected')?.reason;
    if (failure && (hits.length === 0 || !isUnreachable(failure))) throw failure;
    return {
      hits: hits.slice(0, query.limit),
      vendors: await vendorsLike(atlas, query),
      enterprises: await enterprisesFor(catalogs, query, hits),
      words: wordsOf(query.text),
      more: hits.length > query.limit || found.some((part) => part.more),
      problem: failure ? messageOf(failure) : undefined,
    };
  });
}

/** `query.text` is the module whose definition to put first, if any. */
async function searchOid(atlas: Atlas, catalogs: Catalog[], oid: string, query: Query): Promise<Results> {
  const filters = await Promise.all(catalogs.map((catalog) => filterFor(catalog, query)));
  const hits = (await byOid(atlas, oid))
    .filter((hit) => passes(filters[catalogs.findIndex(({ local }) => local === hit.local)], hit))
    .toSorted((a, b) => Number(b.module === query.text) - Number(a.module === query.text));
  // At or above an enterprise's own arc, its owner says more than the object does.
  const known = hits.at(0)?.oid ?? '';
  const owner = isBelow(parentOid(known), ENTERPRISES) ? undefined : await atlas.ownerOf(oid);
  const enterprises = owner ? [{ ...owner, oid }] : [];
  return { hits: hits.slice(0, query.limit), vendors: [], enterprises, words: [], more: hits.length > query.limit };
}

async function enterprisesFor(
  catalogs: Catalog[],
  { text, vendor, module, kind }: Query,
  hits: Hit[],
): Promise<Results['enterprises']> {
  if (vendor || module || kind) return [];
  const found = await enterprisesLike(catalogs[catalogs.length - 1], text, hits.length === 0).catch(
    (error: unknown) => {
      if (isUnreachable(error) && hits.length > 0) return [];
      throw error;
    },
  );
  return found.map((enterprise) => ({ ...enterprise, oid: enterpriseOid(enterprise.number) }));
}

/** Numbers, or a name with numbers after it: `enterprises.9.1`, `ifDescr.3`, `iso.org.dod.internet.4`. */
async function oidIn(atlas: Atlas, { text, module }: Query): Promise<string | undefined> {
  // A whole line of a walk may have been pasted.
  const token = text.replace(/\s+=.*/s, '');
  const numeric = /\d/.test(token) ? parseOid(token) : undefined;
  const [, name, arcs] = /^\.?(?:[a-z][\w-]*\.)*([a-z][\w-]*)((?:\.\d+)*)\.?$/i.exec(token) ?? [];
  if (numeric || !name || !token.includes('.')) return numeric;
  const named = (await atlas.named(name)).filter((target) => target.oid);
  const base = named.find((target) => target.module === module) ?? named.at(0);
  return base && parseOid(`${base.oid}${arcs}`);
}

/** The deepest known object and, where the OID ends at it, its children. */
async function byOid(atlas: Atlas, oid: string): Promise<Hit[]> {
  const { node, reach } = await atlas.locate(oid);
  const below = reach === oid && (node?.oid !== oid || node.hasChildren) ? await atlas.children(oid) : [];
  const instance = node ? suffixOf(oid, node.oid) || undefined : undefined;
  return [
    ...(node?.definitions ?? []).map((target): Hit => ({ ...target, match: 'oid', instance })),
    ...below.flatMap(({ definitions }) =>
      definitions.slice(0, 1).map((target): Hit => ({ ...target, match: 'prefix' })),
    ),
  ];
}

async function filterFor(catalog: Catalog, { vendor, module, kind }: Query): Promise<Filter> {
  let span: Filter['span'] = [0, Infinity];
  if (vendor) span = (await catalog.overview()).vendors.find(({ key }) => key === vendorKey(vendor))?.span ?? [0, 0];
  if (module) {
    const entry = (await catalog.revisions(module)).find(({ ordinal }) => ordinal >= span[0] && ordinal < span[1]);
    span = entry ? [entry.ordinal, entry.ordinal + 1] : [0, 0];
  }
  return { span, kind };
}

async function vendorsLike(atlas: Atlas, { text, vendor, module, kind }: Query): Promise<Results['vendors']> {
  const key = vendorKey(text);
  if (vendor || module || kind || key.length < 2) return [];
  const { vendors } = await atlas.overview();
  return vendors.filter((known) => known.key === key || (key.length > 2 && known.key.startsWith(key))).slice(0, 3);
}

/** `inOctets` is two words, but among others `QoS` or `IPsec` is one. */
function wordsOf(text: string): string[] {
  const words = /\s/.test(text)
    ? text.split(/\s+/).flatMap((word) => (word.length > 7 ? nameWords(word) : nameWords(word.toLowerCase())))
    : nameWords(text);
  return [...new Set(words)].slice(0, MOST_WORDS);
}

/** Each step is taken only if those before it left room, so that a name costs no more than its own chunks. */
async function byText(catalog: Catalog, { text, limit }: Query, filter: Filter): Promise<Found> {
  const result: Found = { hits: [], more: false };
  if (filter.span[0] >= filter.span[1]) return result;
  const add = ({ hits, more }: Found): void => {
    result.hits = withoutShadowed([...result.hits, ...hits]);
    result.more ||= more;
  };
  const oneWord = !/\s/.test(text);
  const words = wordsOf(text);
  const isName = oneWord && words.length > 1;

  add(await byPrefix(catalog, text.replace(/\s+/g, ''), filter, limit));
  // Words run together are a guess at a name, which a standard object with the words in its name should beat.
  if (!oneWord) result.hits = result.hits.filter(({ match, rank }) => match === 'exact' && rank < RANK.notStandard);
  const exact = result.hits.some(({ match }) => match === 'exact');
  if (isName && (exact || result.hits.length >= 3) && effortFor(limit) === 1) return result;
  if (oneWord && !exact && result.hits.length < 3) add({ hits: await byTypo(catalog, text, filter), more: false });

  // A single word starts many vendors' names, but means more inside standard ones.
  const room = (): boolean =>
    result.hits.filter(
      ({ match, rank }) => isName || match === 'name-words' || match === 'description' || rank < RANK.notStandard,
    ).length < limit;
  const { vendors } = await catalog.overview();
  const vendor =
    words.length > 1 && filter.span[1] === Infinity ? vendors.find(({ key }) => key === words[0]) : undefined;
  const telling = (all: string[]): string[] => all.filter((word) => !STOP_WORDS.has(word) && word.length > 1);
  const steps: [string[], 'name-words' | 'description', Filter][] = [[words, 'name-words', filter]];
  if (vendor) {
    const own = { ...filter, span: vendor.span };
    steps.push([words.slice(1), 'name-words', own], [telling(words.slice(1)), 'description', own]);
  }
  steps.push([telling(isName ? text.toLowerCase().split(/[^\p{L}\d]+/u) : words), 'description', filter]);
  if (isName && words.join('').length < 12) steps.splice(1, 0, [[words.join('')], 'name-words', filter]);
  for (const [asked, match, narrow] of steps) {
    if (room()) add(await byWords(catalog, asked, match, narrow, limit));
    else result.more = true;
  }
  if (!oneWord && result.hits.length === 0) add(await byPrefix(catalog, text.replace(/\s+/g, ''), filter, limit));
  return result;
}

/** Of one name at one OID in several modules, the best. All are kept for someone who typed just that name. */
function withoutCopies(hits: Hit[]): Hit[] {
  const exact = hits.filter(({ match }) => match === 'exact');
  const copies = groupBy(hits.slice(exact.length), ({ name, oid, module }) => `${name} ${oid ?? module}`);
  return [...exact, ...[...copies.values()].map((same) => same.toSorted(compareTargets)[0])];
}

function compareHits(a: Hit, b: Hit, text: string): number {
  const byClass = classOf(a) - classOf(b);
  if (byClass !== 0 || a.match === 'name-words' || a.match === 'description') return byClass;
  const tier = ({ rank }: Target): number => Math.floor(rank / RANK.notCurrent);
  return (
    tier(a) - tier(b) ||
    Number(b.name === text) - Number(a.name === text) ||
    a.name.length - b.name.length ||
    compareText(a.name.toLowerCase(), b.name.toLowerCase()) ||
    compareTargets(a, b)
  );
}

/** By how it matched, except that a standard name with the words in it precedes a vendor's that merely starts so. */
function classOf({ match, rank }: Hit): number {
  const standard = rank < RANK.notStandard;
  if (match === 'name-words' && standard) return MATCHES.indexOf('prefix') + 0.25;
  return MATCHES.indexOf(match) + (match === 'prefix' && !standard ? 0.5 : 0);
}
