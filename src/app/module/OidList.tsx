import { ChevronRight } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import { KINDS, isCurrent } from '../../model/module';
import type { ObjectNode } from '../../model/resolved-module';
import { useParameter } from '../routing/history';
import { DataTable } from '../ui/DataTable';
import { Choice, Count, FilterBox, useFiltered } from '../ui/Filter';
import type { Column } from '../ui/column';
import { ObjectName, objectColumns, searchText } from './object-columns';

/** Deeper levels are not indented further, to leave room for the name. */
const DEEPEST = 8;

function depthOf(node: ObjectNode): number {
  let depth = 0;
  for (let above = node.parent; above && depth < DEEPEST; above = above.parent) depth++;
  return depth;
}

function isHidden(node: ObjectNode, closed: ReadonlySet<ObjectNode>): boolean {
  for (let above = node.parent; above; above = above.parent) if (closed.has(above)) return true;
  return false;
}

const rowClass = ({ object }: ObjectNode): string | undefined => (isCurrent(object.status) ? undefined : 'retired');

export function OidList({ view }: { view: ModuleView }): ReactNode {
  const [filter, setFilter] = useParameter('filter');
  const [kind, setKind] = useParameter('kind');
  const [access, setAccess] = useParameter('access');
  const [status, setStatus] = useParameter('status');
  const [closed, setClosed] = useState<ReadonlySet<ObjectNode>>(new Set());
  const [sorted, setSorted] = useState(false);

  const found = useFiltered(view.nodes, filter, searchText);
  const matching = useMemo(
    () =>
      found.filter(
        ({ object }) =>
          (!kind || object.kind === kind) &&
          (!access || object.access === access) &&
          (!status || object.status === status),
      ),
    [found, kind, access, status],
  );
  // Filtered or sorted, rows no longer stand under their parents.
  const nested = !sorted && matching.length === view.nodes.length;
  const rows = useMemo(
    () => (nested && closed.size > 0 ? matching.filter((node) => !isHidden(node, closed)) : matching),
    [matching, nested, closed],
  );

  const columns = useMemo((): Column<ObjectNode>[] => {
    const { name, oid, type, access: accessColumn, info } = objectColumns(view);
    const toggle = (node: ObjectNode): void =>
      setClosed(new Set(closed.has(node) ? [...closed].filter((other) => other !== node) : [...closed, node]));
    const nestedName = (node: ObjectNode): ReactNode => (
      <span className="nested" style={{ paddingLeft: 9 * depthOf(node) }}>
        {node.children.length > 0 ? (
          <button
            className={closed.has(node) ? 'twist' : 'twist open'}
            aria-expanded={!closed.has(node)}
            aria-label={`${closed.has(node) ? 'Expand' : 'Collapse'} ${node.object.name}`}
            onClick={() => toggle(node)}
          >
            <ChevronRight aria-hidden />
          </button>
        ) : (
          <span className="twist" />
        )}
        <ObjectName view={view} row={node} />
      </span>
    );
    return [
      { ...name, header: 'Object Name', width: '28%', cell: nested ? nestedName : name.cell },
      oid,
      { ...type, width: '12%' },
      accessColumn,
      { ...info, header: 'Info' },
    ];
  }, [view, nested, closed]);

  const options = useMemo(() => {
    const used = (field: 'kind' | 'access' | 'status'): string[] => [
      ...new Set(view.module.objects.flatMap((object) => object[field] ?? [])),
    ];
    const kinds = used('kind');
    return {
      kinds: KINDS.filter((known) => kinds.includes(known)),
      accesses: used('access').toSorted(),
      statuses: used('status').toSorted(),
    };
  }, [view]);
  return (
    <>
      <div className="toolbar">
        <FilterBox label="Filter objects" value={filter} onChange={setFilter} />
        <Choice label="Kind" any="Any kind" value={kind} options={options.kinds} onChange={setKind} />
        <Choice label="Access" any="Any access" value={access} options={options.accesses} onChange={setAccess} />
        <Choice label="Status" any="Any status" value={status} options={options.statuses} onChange={setStatus} />
        {nested && (
          <button
            className="link"
            onClick={() =>
              setClosed(new Set(closed.size > 0 ? [] : view.nodes.filter(({ children }) => children.length > 0)))
            }
          >
            {closed.size > 0 ? 'Expand all' : 'Collapse all'}
          </button>
        )}
        <Count shown={matching.length} of={view.nodes.length} what="object" />
      </div>
      <DataTable
        label={`Objects of ${view.name}`}
        columns={columns}
        rows={rows}
        rowClass={rowClass}
        rowHeight={52}
        onSorted={setSorted}
        empty={view.nodes.length === 0 ? 'This module defines no objects.' : 'No object matches.'}
      />
    </>
  );
}
