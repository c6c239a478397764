import { type KeyboardEvent, type ReactNode, useEffect, useState } from 'react';
import { TARGET_KINDS, type Vendor } from '../../catalog/format';
import { plural, shorten } from '../../model/text';
import { vendorKey } from '../../model/vendor';
import { atlas } from '../data/atlas';
import { Link } from '../routing/Link';
import { type Address, hrefOf } from '../routing/address';
import { navigate } from '../routing/history';
import type { Page } from '../routing/page';
import { Choice } from '../ui/Filter';
import { Problem } from '../ui/Notice';
import { HitList } from './HitList';
import { useSearch } from './use-search';

const FIRST_PAGE = 25;

export async function loadSearch(address: Address): Promise<Page> {
  const { vendors } = await atlas.overview();
  const title = `Search: ${shorten(address.q ?? '', 100)}`;
  return {
    title,
    description: `SNMP objects that match “${address.q}”.`,
    canonical: address,
    main: <SearchPage key={address.q} address={address} vendors={vendors} />,
  };
}

function SearchPage({ address, vendors }: { address: Address; vendors: Vendor[] }): ReactNode {
  const { q = '', module } = address;
  const vendor = vendorKey(address.vendor ?? '');
  const kind = TARGET_KINDS.find((known) => known === address.kind);
  const [paging, setPaging] = useState({ href: '', limit: FIRST_PAGE });
  const limit = paging.href === hrefOf(address) ? paging.limit : FIRST_PAGE;
  const { value, error, loading, retry } = useSearch({ text: q, vendor, module, kind, limit });
  const narrow = (change: Address): void => navigate({ ...address, ...change }, { replace: true });
  const narrowed = Boolean(vendor || module || kind);
  const arrived = value !== undefined;
  useEffect(() => {
    // So that the arrows go on from where Enter left off.
    if (arrived && document.activeElement?.tagName === 'MAIN')
      document.querySelector<HTMLElement>('main .hit')?.focus({ preventScroll: true });
  }, [arrived]);
  const count = value ? value.hits.length + value.vendors.length + value.enterprises.length : 0;
  return (
    <article className="page narrow" onKeyDown={moveAmongHits}>
      <h1>Results for “{shorten(q, 100)}”</h1>
      <div className="toolbar">
        <Choice
          label="Vendor"
          any="Any vendor"
          value={vendor}
          options={vendors.map(({ key, name }) => ({ value: key, label: name }))}
          onChange={(key) => narrow({ vendor: key })}
        />
        <Choice
          label="Module"
          any="Any module"
          value={module ?? ''}
          options={[...new Set(value?.hits.map((hit) => hit.module))].toSorted()}
          onChange={(name) => narrow({ module: name })}
        />
        <Choice
          label="Kind"
          any="Any kind"
          value={kind ?? ''}
          options={TARGET_KINDS}
          onChange={(name) => narrow({ kind: name })}
        />
        <span className="count" role="status">
          {loading ? 'Searching…' : count > 0 && `${value?.more ? 'The first ' : ''}${plural(count, 'result')}`}
        </span>
      </div>
      {(error ?? value?.problem) && <Problem message={`The search failed. ${error ?? value?.problem}`} retry={retry} />}
      {value && count > 0 && <HitList results={value} />}
      {value && count === 0 && !loading && (
        <p className="empty">
          {value.more ? 'Nothing in the part of the index read so far. ' : 'No results. '}
          {narrowed ? (
            <Link to={{ q }}>Search everything</Link>
          ) : (
            <>
              Try fewer words, or add the vendor’s files to <Link to={{ page: 'my-mibs' }}>My MIBs</Link>.
            </>
          )}
        </p>
      )}
      {value?.more && (
        <button aria-busy={loading} onClick={() => setPaging({ href: hrefOf(address), limit: limit * 2 })}>
          {count > 0 ? 'More results' : 'Search further'}
        </button>
      )}
    </article>
  );
}

function moveAmongHits(event: KeyboardEvent<HTMLElement>): void {
  const hits = [...event.currentTarget.querySelectorAll<HTMLElement>('.hit')];
  const at = hits.indexOf(event.target as HTMLElement);
  if (at < 0 || !['ArrowDown', 'ArrowUp', 'Escape'].includes(event.key)) return;
  event.preventDefault();
  const next = event.key === 'Escape' ? -1 : Math.min(hits.length - 1, at + (event.key === 'ArrowDown' ? 1 : -1));
  (hits[next] ?? document.querySelector<HTMLElement>('.search input')).focus();
}
