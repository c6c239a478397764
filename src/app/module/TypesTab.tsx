import { type ReactNode, useMemo } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import type { MibType } from '../../model/module';
import { formatValues } from '../../model/syntax';
import { plural } from '../../model/text';
import { useParameter } from '../routing/history';
import { DataTable } from '../ui/DataTable';
import { Count, FilterBox, useFiltered } from '../ui/Filter';
import { InlineList } from '../ui/InlineList';
import { KindIcon } from '../ui/KindIcon';
import { StatusTag } from '../ui/Tag';
import type { Column } from '../ui/column';
import { ReferenceLink, TypeName } from '../ui/names';
import { Description } from './Description';

const textOf = ({ name, syntax, description = '' }: MibType): string =>
  `${name} ${syntax.type} ${description} ${formatValues(syntax.values)}`;

export function TypesTab({ view }: { view: ModuleView }): ReactNode {
  const [filter, setFilter] = useParameter('filter');
  // Textual conventions are what people look for. SEQUENCEs follow.
  const types = useMemo(
    () => view.module.types.toSorted((a, b) => Number(Boolean(a.members)) - Number(Boolean(b.members))),
    [view],
  );
  const shown = useFiltered(types, filter, textOf);
  const columns = useMemo(
    (): Column<MibType>[] => [
      {
        header: 'Name',
        width: '20%',
        className: 'lead',
        sort: ({ name }) => name,
        cell: ({ name, status }) => (
          <span className="object-name">
            <KindIcon kind="type" />
            <span>
              <ReferenceLink view={view} reference={{ name }} /> <StatusTag status={status} />
            </span>
          </span>
        ),
      },
      {
        header: 'Syntax',
        width: '14%',
        sort: ({ syntax }) => syntax.type,
        cell: ({ syntax }) => <TypeName view={view} syntax={syntax} bounds />,
      },
      {
        header: 'Description',
        className: 'wide',
        cell: (type) =>
          type.members ? (
            <span className="muted">{plural(type.members.length, 'field')}</span>
          ) : (
            <Description view={view} about={type} />
          ),
      },
      {
        header: 'Used by',
        width: '18%',
        className: 'wide',
        sort: ({ name }) => view.usersOf(name).length,
        cell: ({ name }) => (
          <InlineList key={name} items={view.usersOf(name)} most={3}>
            {(user) => <ReferenceLink view={view} reference={{ name: user.name }} />}
          </InlineList>
        ),
      },
    ],
    [view],
  );
  // A module of conventions for others uses none itself. Each type's page lists the modules that do.
  const shownColumns = useMemo(
    () => (types.some(({ name }) => view.usersOf(name).length > 0) ? columns : columns.slice(0, -1)),
    [view, types, columns],
  );
  if (types.length === 0) return <p className="empty">This module defines no types.</p>;
  return (
    <>
      <div className="toolbar">
        <FilterBox label="Filter types" value={filter} onChange={setFilter} />
        <Count shown={shown.length} of={types.length} what="type" />
      </div>
      <DataTable
        label={`Types of ${view.name}`}
        columns={shownColumns}
        rows={shown}
        rowHeight={90}
        empty="No type matches."
      />
    </>
  );
}
