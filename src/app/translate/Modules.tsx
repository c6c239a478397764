import type { ReactNode } from 'react';
import { groupDigits } from '../../model/text';
import type { WalkReport } from '../../translate/report';
import type { Column } from '../ui/column';
import { NameLink } from '../ui/names';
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
    className: 'objects',
    sort: ({ objects }) => objects,
    cell: ({ objects }) => groupDigits(objects),
  },
  {
    header: 'Values',
    width: '20%',
    className: 'readings',
    sort: ({ values }) => values,
    cell: ({ values }) => groupDigits(values),
  },
];
const moduleText = ({ module }: ModuleRow): string => module;

export function Modules({ modules }: { modules: ModuleRow[] }): ReactNode {
  return (
    <Listing
      label="Modules"
      heading="Modules that the device implements"
      rows={modules}
      columns={MODULES}
      textOf={moduleText}
    />
  );
}
