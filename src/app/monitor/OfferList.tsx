/** All that a device answered, as tick boxes: the recommended groups, and then the rest by module. */
import { ChevronRight } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { groupBy } from '../../model/arrays';
import { groupDigits, plural } from '../../model/text';
import type { Offer } from '../../monitoring/offers';
import type { Group } from '../../monitoring/recommended';
import { FilterBox, useFiltered } from '../ui/Filter';
import { AboutLink, NameList, type OnTick } from './NameList';
import type { DeviceOffers } from './device-offers';

const TITLES: Record<Group, string> = {
  identity: 'Identity and uptime',
  health: 'Health',
  interfaces: 'Interfaces',
  polled: 'Commonly polled',
};

interface Ticks {
  ticked: ReadonlySet<string>;
  onTick: OnTick;
}

const offerText = ({ words, name, module, value }: Offer): string => `${words} ${name} ${module} ${value}`;

export function OfferList({ offers, ...ticks }: Ticks & { offers: DeviceOffers }): ReactNode {
  const [filter, setFilter] = useState('');
  const shown = useFiltered(offers.all, filter, offerText);
  const isFiltered = shown !== offers.all;
  const groups = [...groupBy(shown, ({ group, module }) => (group ? TITLES[group] : module))];
  const firstOther = groups.findIndex(([, [{ group }]]) => !group);
  return (
    <>
      <FilterBox label="Filter by name or value" value={filter} onChange={setFilter} />
      <div className="selection">
        <NameList ticked={[...ticks.ticked].filter((name) => !offers.has(name))} onTick={ticks.onTick} />
        {groups.map(([title, own], at) => (
          <Fragment key={`${title} ${isFiltered}`}>
            {at === firstOther && <h3>What else it answered</h3>}
            <OfferGroup title={title} offers={own} startsOpen={isFiltered || own[0].group !== undefined} {...ticks} />
          </Fragment>
        ))}
        {shown.length === 0 && <p className="empty">Nothing matches.</p>}
      </div>
    </>
  );
}

/** Its rows are made only when it is open, as there may be thousands. */
function OfferGroup(props: Ticks & { title: string; offers: Offer[]; startsOpen: boolean }): ReactNode {
  const { title, offers, startsOpen, ticked, onTick } = props;
  const [isOpen, setOpen] = useState(startsOpen);
  const names = offers.map(({ selectionName }) => selectionName);
  const withoutSecrets = offers.filter((offer) => !offer.mayHoldSecret).map(({ selectionName }) => selectionName);
  const count = names.filter((name) => ticked.has(name)).length;
  const isWhole = count > 0 && withoutSecrets.every((name) => ticked.has(name));
  return (
    <div role="group" aria-label={title}>
      <div className="offer-group">
        <input
          type="checkbox"
          aria-label={`All of ${title}`}
          checked={isWhole}
          ref={(box) => {
            if (box) box.indeterminate = count > 0 && !isWhole;
          }}
          onChange={() => onTick(isWhole ? names : withoutSecrets, !isWhole)}
        />
        <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <span className={offers[0].group ? undefined : 'name'}>{title}</span>
          <span className="muted">
            {groupDigits(count)} of {groupDigits(names.length)}
          </span>
          <ChevronRight aria-hidden />
        </button>
      </div>
      {isOpen && (
        <ul>
          {offers.map((offer) => (
            <OfferRow key={offer.selectionName} offer={offer} ticked={ticked} onTick={onTick} />
          ))}
        </ul>
      )}
    </div>
  );
}

function OfferRow({ offer, ticked, onTick }: Ticks & { offer: Offer }): ReactNode {
  const { selectionName, words, name, module, rev, rows, mayHoldSecret } = offer;
  const value = mayHoldSecret ? 'may be a secret' : offer.value || '(empty)';
  return (
    <li>
      <label>
        <input
          type="checkbox"
          checked={ticked.has(selectionName)}
          onChange={({ target }) => onTick([selectionName], target.checked)}
        />
        <span className="offer-name">
          <span>{words}</span> <span className="name muted">{name}</span>
        </span>{' '}
        <span className="offer-value">
          <span title={value}>{value}</span> {rows > 1 && <span className="muted">first of {plural(rows, 'row')}</span>}
        </span>
      </label>
      <AboutLink name={name} to={{ mib: module, rev, object: name }} />
    </li>
  );
}
