import type { ReactNode } from 'react';
import { RANK } from '../../catalog/format';
import type { Hit, Results } from '../../catalog/search/query';
import { stem } from '../../catalog/words';
import { plural } from '../../model/text';
import { Link } from '../routing/Link';
import { type Address, targetAddress } from '../routing/address';
import { KindIcon } from '../ui/KindIcon';
import { OriginTags, Tag } from '../ui/Tag';
import './search.css';

export interface Entry {
  to: Address;
  content: ReactNode;
}

function Marked({ text, words, inName }: { text: string; words: string[]; inName?: boolean }): ReactNode {
  const stems = words.flatMap((word) => [word, stem(word)]).filter((word) => inName || word.length > 2);
  if (stems.length === 0) return text;
  const pattern = new RegExp(
    `${inName ? '' : '\\b'}((?:${stems.map((word) => word.replace(/[^\p{L}\d]/gu, '.')).join('|')})+)`,
    'i',
  );
  return text.split(pattern).map((part, at) => (at % 2 === 1 ? <mark key={at}>{part}</mark> : part));
}

function HitContent({ hit, words }: { hit: Hit; words: string[] }): ReactNode {
  const { name, kind, module, rev, oid, instance, snippet, local, rank, match } = hit;
  return (
    <>
      <KindIcon kind={kind} />
      <span className="hit-title">
        <span className="name">
          <Marked text={name} words={match === 'typo' ? [] : words} inName />
          {instance && <span className="muted">.{instance}</span>}
        </span>{' '}
        <span className="muted">{kind}</span> {(rank & RANK.notCurrent) !== 0 && <Tag tone="warning">not current</Tag>}
        <OriginTags local={local} />
      </span>{' '}
      <span className="hit-module">
        {kind !== 'module' && module} {rev}
      </span>{' '}
      {oid && <span className="hit-oid">{oid}</span>}{' '}
      {snippet && (
        <span className="hit-snippet">
          <Marked text={snippet} words={words} />
        </span>
      )}
    </>
  );
}

export function entriesOf({ vendors, enterprises, hits, words }: Results): Entry[] {
  const entries: Entry[] = hits.map((hit) => ({
    to: targetAddress(hit),
    content: <HitContent hit={hit} words={words} />,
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
  // Only an exact standard name comes before a vendor's.
  const first = hits.findIndex(({ match, rank }) => match !== 'exact' || rank >= RANK.notStandard);
  return entries.toSpliced(first < 0 ? hits.length : first, 0, ...vendorEntries, ...enterpriseEntries);
}

export function HitList({ results }: { results: Results }): ReactNode {
  return (
    <ol className="hits" aria-label="Results">
      {entriesOf(results).map(({ to, content }, at) => (
        <li key={at}>
          <Link to={to} className="hit">
            {content}
          </Link>
        </li>
      ))}
    </ol>
  );
}
