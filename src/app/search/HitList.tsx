import type { ReactNode } from 'react';
import { RANK } from '../../catalog/format';
import type { Hit, Results } from '../../catalog/search/query';
import { isPollable } from '../../model/module';
import { plural } from '../../model/text';
import { selectionName } from '../../monitoring/selection-name';
import { MonitorTick } from '../monitor/MonitorTick';
import { Link } from '../routing/Link';
import { type Address, targetAddress } from '../routing/address';
import { KindIcon } from '../ui/KindIcon';
import { PolledMark } from '../ui/Polled';
import { OriginTags, Tag } from '../ui/Tag';
import { DeviceValues } from './DeviceValues';
import './search.css';

export interface Entry {
  to: Address;
  content: ReactNode;
  hit?: Hit;
}

/** `words` has the words of the question, and the stems that they were also sought as. */
function Marked({ text, words, inName }: { text: string; words: string[]; inName?: boolean }): ReactNode {
  const lower = text.toLowerCase();
  // A name typed whole, or its start, is one match however many words it has.
  if (inName && words.some((word) => word === lower)) return <mark>{text}</mark>;
  const parts = text.split(inName ? /([A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+)/ : /([\p{L}\d]+)/u);
  const isSought = (part: string): boolean => {
    const word = part.toLowerCase();
    // A stem may end in an i that the word has as a y, or lack an ending.
    const starts = (sought: string): boolean =>
      sought.length > 2 && word.length <= sought.length + 7 && word.startsWith(sought.replace(/i$/, ''));
    return (inName || word.length > 2) && words.some((sought) => sought === word || starts(sought));
  };
  return parts.map((part, at) => (at % 2 === 1 && isSought(part) ? <mark key={at}>{part}</mark> : part));
}

function HitContent({ hit, results: { words, missing: missingInAll } }: { hit: Hit; results: Results }): ReactNode {
  const { name, kind, module, rev, oid, instance, snippet, local, rank, match, type, access, units, missing } = hit;
  const unmet = missing?.filter((word) => !missingInAll.includes(word)) ?? [];
  return (
    <>
      <KindIcon kind={kind} />
      <span className="hit-title">
        <span className="name">
          <Marked text={name} words={match === 'typo' ? [] : words} inName />
          {instance && <span className="muted">.{instance}</span>}
          <PolledMark profiles={hit.profiles} />
        </span>{' '}
        <span className="muted">{[kind, type, access, units].filter(Boolean).join(' · ')}</span>{' '}
        {(rank & RANK.notCurrent) !== 0 && <Tag tone="warning">not current</Tag>}
        <OriginTags local={local} />
      </span>{' '}
      <span className="hit-module">
        {[hit.vendor, kind !== 'module' && module, rank & RANK.superseded && rev].filter(Boolean).join(' · ')}
      </span>{' '}
      {hit.onDevice && <DeviceValues {...hit.onDevice} />}
      {(oid ?? unmet.length > 0) && (
        <span className="hit-oid">
          {oid} {unmet.length > 0 && <span className="hit-unmet">without {unmet.join(', ')}</span>}
        </span>
      )}{' '}
      {hit.note && <span className="hit-snippet">Note: {hit.note}.</span>}
      {snippet && (
        <span className="hit-snippet">
          <Marked text={snippet} words={words} />
        </span>
      )}
    </>
  );
}

export function entriesOf(results: Results): Entry[] {
  const { vendors, enterprises, hits } = results;
  const entries: Entry[] = hits.map((hit) => ({
    hit,
    to: targetAddress(hit),
    content: <HitContent hit={hit} results={results} />,
  }));
  const vendorEntries = vendors.map(({ key, name, modules }) => ({
    to: { vendor: key },
    content: (
      <>
        <KindIcon kind="vendor" />
        <span className="hit-title">
          <strong>{name}</strong> <span className="muted">vendor</span>
        </span>{' '}
        <span className="hit-module">{plural(modules, 'module')}</span>
      </>
    ),
  }));
  const enterpriseEntries = enterprises.map(({ number, name, oid }) => ({
    to: { oid },
    content: (
      <>
        <KindIcon kind="vendor" />
        <span className="hit-title">
          <strong>{name}</strong> <span className="muted">enterprise {number}</span>
        </span>{' '}
        <span className="hit-module">IANA’s register</span> <span className="hit-oid">{oid}</span>
      </>
    ),
  }));
  // Vendors and enterprises are listed first, after what the device has and any standard object with exactly this name.
  const first = hits.findIndex(
    ({ match, rank, onDevice }) => !onDevice && (match !== 'exact' || rank >= RANK.notStandard),
  );
  return entries.toSpliced(first < 0 ? hits.length : first, 0, ...vendorEntries, ...enterpriseEntries);
}

function canBeMonitored({ kind, access, oid }: Hit): boolean {
  if (!oid) return false;
  return kind === 'scalar' || kind === 'column'
    ? isPollable({ kind, access })
    : kind === 'table' || kind === 'notification';
}

export function HitList({ results }: { results: Results }): ReactNode {
  return (
    <ol className="hits" aria-label="Results">
      {entriesOf(results).map(({ to, content, hit }, at) => (
        <li key={at}>
          <Link to={to} className="hit">
            {content}
          </Link>
          {hit && canBeMonitored(hit) && (
            <MonitorTick name={selectionName(hit.module, hit.rev, hit.name)} of={hit.name} />
          )}
        </li>
      ))}
    </ol>
  );
}
