import type { ReactNode } from 'react';
import { selectionName } from '../../monitoring/selection-name';
import type { ScalarRow } from '../../translate/report';
import { MonitorTick } from '../monitor/MonitorTick';
import type { Column } from '../ui/column';
import { NameLink, Oid } from '../ui/names';
import { Listing } from './Listing';
import { addressOf, showCell, sortKey } from './cells';
import { type Source, useRows } from './use-rows';

const SCALARS: Column<ScalarRow>[] = [
  {
    header: 'Name',
    width: '28%',
    className: 'lead',
    sort: ({ name }) => name,
    cell: (row) => <NameLink name={row.name} to={addressOf(row)} />,
  },
  {
    header: 'Value',
    className: 'wide lines',
    sort: ({ value }) => sortKey(value),
    cell: ({ value }) => showCell(value),
  },
  {
    header: 'Instance',
    width: '12%',
    className: 'muted',
    sort: ({ instance }) => instance,
    cell: ({ instance }) => instance,
  },
  { header: 'OID', width: '24%', sort: ({ oid }) => oid, cell: ({ oid }) => <Oid oid={oid} /> },
  {
    header: 'Monitor',
    width: '76px',
    cell: ({ module, rev, name, value }) =>
      module && value !== undefined && <MonitorTick name={selectionName(module, rev, name)} of={name} inWalk />,
  },
];

export function Scalars({ total, ...source }: Source & { total: number }): ReactNode {
  const load = useRows<ScalarRow>(source, 'scalars');
  return <Listing label="Scalars" load={load} rows={load.value} columns={SCALARS} total={total} />;
}
