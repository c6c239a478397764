import type { ReactNode } from 'react';
import type { WalkReport } from '../../translate/report';
import type { Column } from '../ui/column';
import { Amount, NameLink } from '../ui/names';
import { Listing } from './Listing';

type ModuleRow = WalkReport['modules'][number];
const MODULES: Column<ModuleRow>[] = [
  {
    header: 'Module',
    className: 'lead',
    sort: ({ module }) => module,
    cell: ({ module, rev }) => <NameLink name={module} to={{ mib: module, rev }} />,
  },
  {
    header: 'Objects',
    width: '20%',
    className: 'number',
    sort: ({ objects }) => objects,
    cell: ({ objects }) => <Amount count={objects} of="object" />,
  },
  {
    header: 'Values',
    width: '20%',
    className: 'number',
    sort: ({ values }) => values,
    cell: ({ values }) => <Amount count={values} of="value" />,
  },
];

export function Modules({ modules }: { modules: ModuleRow[] }): ReactNode {
  return <Listing label="Modules" heading="Modules that the device implements" rows={modules} columns={MODULES} />;
}
