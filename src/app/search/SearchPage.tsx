import { type KeyboardEvent, type ReactNode, useEffect } from 'react';
import { KIND_FILTERS, TARGET_KINDS, type Vendor, findVendor } from '../../catalog/format';
import type { Results } from '../../catalog/search/query';
import { plural, shorten } from '../../model/text';
import { vendorKey } from '../../model/vendor';
import { atlas } from '../data/atlas';
import { useSignal } from '../data/signal';
import { currentDevice } from '../device/current-device';
import { Link } from '../routing/Link';
import type { Address } from '../routing/address';
import { navigate, useParameter, visit } from '../routing/history';
import type { Page } from '../routing/page';
import { Choice } from '../ui/Filter';
import { Problem } from '../ui/Notice';
import { POLLED_CHOICE, PolledNote } from '../ui/Polled';
import { HitList } from './HitList';
import { prepareSearch, useSearch } from './use-search';

const FIRST_PAGE = 25;
const MOST = 1600;

/** The latest results of each history entry. Back shows them at once, and so can return to the same place in them. */
const shownBefore = new Map<number, Results>();
const ENTRIES_KEPT = 20;
currentDevice.subscribe(() => shownBefore.clear());

export async function loadSearch(address: Address): Promise<Page> {
  void prepareSearch();
  const { vendors } = await atlas.overview();
  const title = `Search: ${shorten(address.q ?? '', 100)}`;
  return {
    title,
    description: `SNMP objects that match “${address.q}”.`,
    canonical: { ...address, limit: undefined },
    main: <SearchPage key={address.q} entry={visit.get().id} address={address} vendors={vendors} />,
  };
}

function SearchPage({ entry, address, vendors }: { entry: number; address: Address; vendors: Vendor[] }): ReactNode {
  const { q = '', module } = address;
  const vendor = findVendor(vendors, address.vendor ?? '')?.key ?? vendorKey(address.vendor ?? '');
  const kind = KIND_FILTERS.find((known) => known === address.kind);
  const [written, setLimit] = useParameter('limit');
  const limit = Math.min(MOST, Math.max(FIRST_PAGE, parseInt(written, 10) || 0));
  const search = useSearch({ text: q, vendor, module, kind, limit });
  const { value = search.error ? undefined : shownBefore.get(entry), error, loading, retry } = search;
  useEffect(() => {
    // While the next page loads, this one is still shown, and has searched again without its `limit`.
    if (value && !loading && visit.get().id === entry) shownBefore.set(entry, value);
    for (const old of [...shownBefore.keys()].slice(0, -ENTRIES_KEPT)) shownBefore.delete(old);
  }, [entry, value, loading]);
  const narrow = (change: Address): void => navigate({ ...address, ...change, limit: undefined }, { replace: true });
  const narrowed = Boolean(vendor || module || kind);
  const device = useSignal(currentDevice);
  const arrived = value !== undefined;
  useEffect(() => {
    // Focus the first hit, so that the arrow keys work straight after Enter in the search box.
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
          options={[POLLED_CHOICE, ...TARGET_KINDS]}
          onChange={(name) => narrow({ kind: name })}
        />
        <span className="count" role="status">
          {loading ? 'Searching…' : count > 0 && `${value?.more ? 'The first ' : ''}${plural(count, 'result')}`}
        </span>
      </div>
      {kind === POLLED_CHOICE.value && <PolledNote />}
      {(error ?? value?.problem) && <Problem message={`The search failed. ${error ?? value?.problem}`} retry={retry} />}
      {value && count > 0 && (value.missing.length > 0 || value.narrowedTo) && (
        <p className="muted search-note">
          {value.narrowedTo && `In the modules of ${value.narrowedTo}, and the standard ones. `}
          {value.missing.length > 0 && (
            <>
              No result has <strong>{value.missing.join(', ')}</strong>. If that is a vendor or a product, add its files
              to <Link to={{ page: 'my-mibs' }}>My MIBs</Link>.
            </>
          )}
        </p>
      )}
      {device?.walk && value && count > 0 && !loading && !value.hits.some(({ onDevice }) => onDevice) && (
        <p className="muted search-note">
          The walk of {device.name} has none of these{device.isCutShort && ', but it was cut short'}.
        </p>
      )}
      {value && count > 0 && <HitList results={value} />}
      {value && count === 0 && !loading && (
        <p className="empty">
          {value.more ? 'Nothing in the part of the index read so far. ' : 'No results. '}
          {narrowed ? (
            <Link to={{ q }}>Search everything</Link>
          ) : (
            <>
              Try other words, or add the vendor’s files to <Link to={{ page: 'my-mibs' }}>My MIBs</Link>.
            </>
          )}
        </p>
      )}
      {value?.more && limit < MOST && (
        <button aria-busy={loading} onClick={() => setLimit(String(limit * 2))}>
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
