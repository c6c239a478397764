import { type ReactNode, useMemo, useState } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import { isCurrent } from '../../model/module';
import type { ObjectNode } from '../../model/resolved-module';
import { plural } from '../../model/text';
import { objectColumns } from '../module/object-columns';
import { DataTable } from '../ui/DataTable';

/** An object's children or, if it has none, its siblings. They are `folded` where a column view has shown them already. */
export function Relatives({ view, node, folded }: { view: ModuleView; node: ObjectNode; folded?: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  const rows = useMemo(() => (node.children.length > 0 ? node.children : view.siblings(node)), [view, node]);
  const columns = useMemo(() => {
    const { name, kind, type, oid, summary } = objectColumns(view);
    return [{ ...name, width: '26%' }, kind, { ...type, header: 'Syntax', width: '15%' }, oid, summary];
  }, [view]);
  const heading = node.children.length > 0 ? 'Children' : 'Siblings';
  const count = rows.filter((row) => row !== node).length;
  if (count === 0) return null;
  const rowClass = (row: ObjectNode): string | undefined =>
    row === node ? 'current' : isCurrent(row.object.status) ? undefined : 'retired';
  const table = <DataTable label={heading} columns={columns} rows={rows} rowClass={rowClass} />;
  if (folded) {
    return (
      <details className="folded" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>{plural(count, 'sibling')}, with their OIDs</summary>
        {open && table}
      </details>
    );
  }
  return (
    <section>
      <h2>
        {heading} <span className="muted">{count}</span>
      </h2>
      {table}
    </section>
  );
}
