import type { ReactNode } from 'react';
import type { ModuleEntry } from '../../catalog/format';
import type { ModuleView } from '../../catalog/read/module-view';
import { Link } from '../routing/Link';
import type { Address } from '../routing/address';
import { navigate } from '../routing/history';
import { InlineList } from '../ui/InlineList';

/** The day, and whatever else it takes to tell the revision from the others. */
export function revisionLabel(entry: ModuleEntry, all: readonly ModuleEntry[]): string {
  const labelOf = ({ date, local, vendorName, oidList }: ModuleEntry): string => {
    const owner = local ? 'local' : all.some((other) => !other.local && other.vendorName !== vendorName) && vendorName;
    return [date?.slice(0, 10) ?? (oidList ? 'OID list' : 'undated'), owner].filter(Boolean).join(' · ');
  };
  const same = all.filter((other) => labelOf(other) === labelOf(entry));
  return same.length > 1 ? `${labelOf(entry)} (${same.findIndex(({ key }) => key === entry.key) + 1})` : labelOf(entry);
}

interface Props {
  label: string;
  view: ModuleView;
  value: string;
  addressOf(key: string): Address;
}

export function RevisionPicker({ label, view, value, addressOf }: Props): ReactNode {
  // An address may still compare two modules that only share a name.
  const revisions = view.entries.filter((entry) => view.revisions.includes(entry) || entry.key === value);
  return (
    <select aria-label={label} value={value} onChange={({ target }) => navigate(addressOf(target.value))}>
      {revisions.map((entry) => (
        <option key={entry.key} value={entry.key}>
          {revisionLabel(entry, revisions)}
        </option>
      ))}
    </select>
  );
}

export function Revision({ view, address }: { view: ModuleView; address: Address }): ReactNode {
  const { entry, revisions } = view;
  if (revisions.length === 1) return entry.date && <span className="muted">Revision {entry.date.slice(0, 10)}</span>;
  const addressOf = (key: string): Address => ({
    ...address,
    against: undefined,
    line: undefined,
    rev: key === view.entries[0].key ? undefined : key,
  });
  return (
    <span className="muted revision">
      Revision <RevisionPicker label="Revision" view={view} value={entry.key} addressOf={addressOf} />
    </span>
  );
}

/** Links to the unrelated modules that have this one's name. */
export function Namesakes({ view }: { view: ModuleView }): ReactNode {
  const { namesakes, entries, entry } = view;
  if (namesakes.length === 0) return null;
  const isAlone = (one: ModuleEntry): boolean =>
    [entry, ...namesakes].every((other) => other === one || other.vendorName !== one.vendorName);
  return (
    <div className="also">
      <span className="muted">{namesakes.length > 1 ? 'Other modules' : 'Another module'} of this name, from</span>
      <InlineList items={namesakes} most={6}>
        {(other) => (
          <Link to={{ mib: view.name, rev: other === entries[0] ? undefined : other.key }}>
            {other.vendorName}
            {!isAlone(other) && ` (${other.fileName})`}
          </Link>
        )}
      </InlineList>
    </div>
  );
}
