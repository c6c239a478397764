import { type ReactNode, useMemo } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import type { Conformance, MibObject, Reference, Refinement } from '../../model/module';
import { formatValues } from '../../model/syntax';
import { oneLine } from '../../model/text';
import { objectColumns, rowOf } from '../module/object-columns';
import { DataTable } from '../ui/DataTable';
import { Facts } from '../ui/Facts';
import { InlineList } from '../ui/InlineList';
import type { Column } from '../ui/column';
import { NameLink, ReferenceLink, TypeName } from '../ui/names';

export function MemberTable({
  view,
  label,
  members,
}: {
  view: ModuleView;
  label: string;
  members: Reference[];
}): ReactNode {
  const columns = useMemo(() => {
    const { name, type, oid, summary } = objectColumns(view);
    return [name, type, oid, summary];
  }, [view]);
  const rows = useMemo(() => members.map((member) => rowOf(view, member)), [view, members]);
  return <DataTable label={label} columns={columns} rows={rows} />;
}

/** A notification's variables, a group's members, or what a compliance or capabilities name. */
export function Members({ view, object }: { view: ModuleView; object: MibObject }): ReactNode {
  const heading = object.kind === 'notification' ? 'Variables' : 'Members';
  return (
    <>
      {object.objects && object.objects.length > 0 && (
        <section>
          <h2>{heading}</h2>
          <MemberTable view={view} label={heading} members={object.objects} />
        </section>
      )}
      {object.conformance?.map((part, at) => (
        <ConformancePart key={at} view={view} part={part} supports={object.kind === 'capabilities'} />
      ))}
    </>
  );
}

function ConformancePart({
  view,
  part,
  supports,
}: {
  view: ModuleView;
  part: Conformance;
  supports: boolean;
}): ReactNode {
  const columns = useMemo(
    (): Column<Refinement>[] => [
      {
        header: 'Name',
        width: '30%',
        className: 'lead',
        sort: ({ name }) => name,
        cell: (refinement) => <ReferenceLink view={view} reference={refinement} />,
      },
      {
        header: 'Refinement',
        width: '28%',
        className: 'wide',
        cell: (refinement) => <Refined view={view} refinement={refinement} />,
      },
      { header: 'Description', className: 'wide', cell: ({ description }) => description && oneLine(description) },
    ],
    [view],
  );
  const groups = part.groups.length > 0 && (
    <InlineList items={part.groups}>{(group) => <ReferenceLink view={view} reference={group} />}</InlineList>
  );
  return (
    <section>
      <h2>
        {supports ? 'Supports' : 'Requires of'}{' '}
        <NameLink name={part.module} to={{ mib: part.module, rev: view.revOf(part.module) }} />
      </h2>
      <Facts facts={{ [supports ? 'Includes' : 'Mandatory']: groups }} />
      {part.refinements.length > 0 && (
        <DataTable label={`Refinements of ${part.module}`} columns={columns} rows={part.refinements} />
      )}
    </section>
  );
}

function Refined({ view, refinement }: { view: ModuleView; refinement: Refinement }): ReactNode {
  const { clause, access, syntax, writeSyntax, creationRequires } = refinement;
  const typed = (label: string, refined: Refinement['syntax']): ReactNode =>
    refined && (
      <div>
        {label} <TypeName view={view} syntax={refined} bounds />{' '}
        <span className="values">{formatValues(refined.values, ', ')}</span>
      </div>
    );
  return (
    <>
      {clause === 'GROUP' && <span className="muted">conditional group</span>}
      {access && <div>{clause === 'OBJECT' ? `at least ${access}` : access}</div>}
      {typed('', syntax)}
      {typed('written as', writeSyntax)}
      {creationRequires && <div>creating it takes {creationRequires.join(', ')}</div>}
      {refinement.default && <div>default {refinement.default}</div>}
    </>
  );
}
