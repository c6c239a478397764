import { type ReactNode, useMemo } from 'react';
import type { ModuleView, ObjectNode } from '../../catalog/read/module-view';
import { isCurrent } from '../../model/module';
import { objectColumns } from '../module/object-columns';
import { DataTable } from '../ui/DataTable';

/** An object's children or, if it has none, its siblings. */
export function Relatives({ view, node }: { view: ModuleView; node: ObjectNode }): ReactNode {
  const rows = useMemo(() => (node.children.length > 0 ? node.children : view.siblings(node)), [view, node]);
  const columns = useMemo(() => {
    const { name, kind, type, oid, summary } = objectColumns(view);
    return [
      { ...name, width: '26%' },
      kind,
      { ...type, header: 'Syntax', width: '15%' },
      { ...oid, width: '25%' },
      summary,
    ];
  }, [view]);
  const heading = node.children.length > 0 ? 'Children' : 'Siblings';
  const count = rows.filter((row) => row !== node).length;
  if (count === 0) return null;
  const rowClass = (row: ObjectNode): string | undefined =>
    row === node ? 'current' : isCurrent(row.object.status) ? undefined : 'retired';
  return (
    <section>
      <h2>
        {heading} <span className="muted">{count}</span>
      </h2>
      <DataTable label={heading} columns={columns} rows={rows} rowClass={rowClass} />
    </section>
  );
}
