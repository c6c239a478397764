import type { ReactNode } from 'react';
import type { ModuleEntry } from '../../catalog/format';
import type { ModuleView } from '../../catalog/read/module-view';
import type { Address } from '../routing/address';
import { navigate } from '../routing/history';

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

export function RevisionPicker({ label, view: { revisions }, value, addressOf }: Props): ReactNode {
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
    rev: key === revisions[0].key ? undefined : key,
  });
  return (
    <span className="muted revision">
      Revision <RevisionPicker label="Revision" view={view} value={entry.key} addressOf={addressOf} />
    </span>
  );
}
