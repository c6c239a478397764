import type { ReactNode } from 'react';
import { groupDigits } from '../../model/text';
import { type UnknownSubtree, type WalkReport, cellText } from '../../translate/report';
import { DataTable } from '../ui/DataTable';
import type { Column } from '../ui/column';
import { NameLink, Oid } from '../ui/names';
import { Listing } from './Listing';
import { addressOf, showCell, sortKey } from './cells';
import { useRows } from './use-rows';
import type { Ask } from './walk';

type UnknownRow = WalkReport['unknown'][number];
const SUBTREES: Column<UnknownSubtree>[] = [
  {
    header: 'Subtree',
    className: 'lead',
    sort: ({ oid }) => oid,
    cell: ({ oid }) => <NameLink name={oid} to={{ oid }} />,
  },
  {
    header: 'Under',
    sort: ({ under }) => under?.name,
    cell: ({ under }) => under && <NameLink name={under.name} to={addressOf(under)} />,
  },
  {
    header: 'Values',
    width: '20%',
    className: 'readings',
    sort: ({ count }) => count,
    cell: ({ count }) => groupDigits(count),
  },
];
const UNKNOWN: Column<UnknownRow>[] = [
  { header: 'OID', className: 'lead', sort: ({ oid }) => oid, cell: ({ oid }) => <Oid oid={oid} /> },
  { header: 'Value', className: 'wide', sort: ({ value }) => sortKey(value), cell: ({ value }) => showCell(value) },
];
const unknownText = ({ oid, value }: UnknownRow): string => `${oid} ${cellText(value)}`;

export function Unknown({ ask, subtrees }: { ask: Ask; subtrees: UnknownSubtree[] }): ReactNode {
  const load = useRows<UnknownRow>(ask, 'unknown');
  return (
    <>
      <h2>Subtrees that no known module covers</h2>
      <p className="muted">Drop the vendor’s MIBs on this page, and the walk is read again with them.</p>
      <DataTable label="Subtrees" columns={SUBTREES} rows={subtrees} />
      <Listing label="Their values" load={load} rows={load.value} columns={UNKNOWN} textOf={unknownText} />
    </>
  );
}
