import type { ReactNode } from 'react';
import type { Match } from '../../translate/walk-filter';
import type { Column } from '../ui/column';
import { NameLink, Oid } from '../ui/names';
import { Listing } from './Listing';
import { addressOf, showCell, sortKey } from './cells';
import { type Source, useRows } from './use-rows';

const MATCHES: Column<Match>[] = [
  {
    header: 'Name',
    width: '34%',
    className: 'lead',
    sort: ({ name }) => name,
    cell: (match) => (
      <>
        {match.name ? <NameLink name={match.name} to={addressOf(match)} /> : <span className="muted">Not covered</span>}
        {match.why && <p className="trap-about">{match.why}</p>}
      </>
    ),
  },
  { header: 'Row', width: '18%', className: 'muted', sort: ({ row }) => row, cell: ({ row }) => row },
  {
    header: 'Value',
    className: 'wide lines',
    sort: ({ value }) => sortKey(value),
    cell: ({ value }) => showCell(value),
  },
  { header: 'OID', width: '27%', sort: ({ oid }) => oid, cell: ({ oid }) => <Oid oid={oid} /> },
];

/** The values that pass the filter, from all over the walk. */
export function Matches({ count, ...source }: Source & { count: number }): ReactNode {
  const load = useRows<Match>(source, 'matches');
  return <Listing label="Matches" load={load} rows={load.value} total={count} columns={MATCHES} />;
}
