import type { ReactNode } from 'react';
import type { Overview } from '../../catalog/format';
import { shortCompanyName } from '../../model/enterprise';
import { isPrivate } from '../../model/oid';
import { listSome } from '../../model/text';
import type { UnknownSubtree, WalkReport } from '../../translate/report';
import { atlas } from '../data/atlas';
import { useAsync } from '../data/use-async';
import { GetStandard } from '../module/NextStep';
import { DataTable } from '../ui/DataTable';
import type { Column } from '../ui/column';
import { Amount, NameLink, Oid } from '../ui/names';
import { Listing } from './Listing';
import { addressOf, showCell, sortKey } from './cells';
import { type Source, useRows } from './use-rows';

type UnknownRow = WalkReport['unknown'][number];
const SUBTREES: Column<UnknownSubtree>[] = [
  {
    header: 'Subtree',
    className: 'lead',
    sort: ({ oid }) => oid,
    cell: ({ oid }) => <NameLink name={oid} to={{ oid }} />,
  },
  { header: 'Owner', sort: ({ enterprise }) => enterprise?.name, cell: ({ enterprise }) => enterprise?.name },
  {
    header: 'Under',
    sort: ({ under }) => under?.name,
    cell: ({ under }) => under && <NameLink name={under.name} to={addressOf(under)} />,
  },
  {
    header: 'Values',
    width: '6rem',
    className: 'number',
    sort: ({ count }) => count,
    cell: ({ count }) => <Amount count={count} of="value" />,
  },
];
const UNKNOWN: Column<UnknownRow>[] = [
  { header: 'OID', className: 'lead', sort: ({ oid }) => oid, cell: ({ oid }) => <Oid oid={oid} /> },
  { header: 'Value', className: 'wide', sort: ({ value }) => sortKey(value), cell: ({ value }) => showCell(value) },
];

const loadOverview = (): Promise<Overview> => atlas.overview();

export function Unknown({
  total,
  subtrees,
  ...source
}: Source & { total: number; subtrees: UnknownSubtree[] }): ReactNode {
  const load = useRows<UnknownRow>(source, 'unknown');
  return (
    <>
      {!source.filter && <Subtrees subtrees={subtrees} />}
      <Listing
        label={source.filter ? 'Not covered' : 'Their values'}
        load={load}
        rows={load.value}
        columns={UNKNOWN}
        total={total}
      />
    </>
  );
}

function Subtrees({ subtrees }: { subtrees: UnknownSubtree[] }): ReactNode {
  const { value: overview } = useAsync(loadOverview);
  const vendors = subtrees.filter(({ oid }) => isPrivate(oid));
  const owners = [
    ...new Set(vendors.flatMap(({ enterprise }) => (enterprise ? shortCompanyName(enterprise.name) : []))),
  ];
  return (
    <>
      <h2>Subtrees that no known module covers</h2>
      {vendors.length > 0 && (
        <p className="muted">
          Drop the MIB files of {listSome(owners) || 'the vendor'} on this page, and the walk is read again with them.
        </p>
      )}
      {vendors.length < subtrees.length && (
        <div className="next-step">
          <span className="muted">The subtrees with no owner are those of standard modules.</span>
          <GetStandard modules={overview?.lackingStandard ?? []} />
        </div>
      )}
      <DataTable label="Subtrees" columns={SUBTREES} rows={subtrees} />
    </>
  );
}
