/** The cells of the OID list, and how tall a row of them is likely to be. */
import { ChevronRight } from 'lucide-react';
import { type CSSProperties, type ReactNode, createContext, use } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import type { MibObject, Reference } from '../../model/module';
import type { ObjectNode } from '../../model/resolved-module';
import { formatBounds } from '../../model/syntax';
import type { BlockRows } from '../ui/BlockBody';
import type { Column } from '../ui/column';
import { ReferenceLink } from '../ui/names';
import { Description, MOST_OPEN_VALUES, ShortDescription } from './Description';
import { ObjectName, objectColumns } from './object-columns';

export interface Branches {
  closed: ReadonlySet<ObjectNode>;
  toggle(node: ObjectNode): void;
}

/** Undefined while the list is filtered or sorted, as rows then no longer stand under their parents. */
export const BranchesContext = createContext<Branches | undefined>(undefined);

/** Deeper levels are not indented further, to leave room for the name. */
const DEEPEST = 7;

export function listColumns(view: ModuleView, compact: boolean): Column<ObjectNode>[] {
  const { name, oid, type, access } = objectColumns(view);
  const nameCell = (node: ObjectNode): ReactNode => (
    <>
      {node.children.length > 0 && <Twist node={node} />}
      <ObjectName view={view} row={node} />
    </>
  );
  const info = ({ object }: ObjectNode): ReactNode =>
    compact ? (
      <ShortDescription about={object} />
    ) : (
      <>
        <Description view={view} about={object} />
        <Details view={view} object={object} />
      </>
    );
  return [
    { header: 'Object Name', className: 'lead', sort: name.sort, cell: nameCell },
    { header: 'OID', className: 'at', sort: oid.sort, cell: oid.cell },
    { header: 'Type', className: 'type', sort: type.sort, cell: type.cell },
    { header: 'Access', className: 'access muted', sort: access.sort, cell: access.cell },
    { header: 'Info', className: 'info', cell: info },
  ];
}

function Twist({ node }: { node: ObjectNode }): ReactNode {
  const branches = use(BranchesContext);
  if (!branches) return null;
  const open = !branches.closed.has(node);
  return (
    <button
      className={open ? 'twist open' : 'twist'}
      aria-expanded={open}
      aria-label={`${open ? 'Collapse' : 'Expand'} ${node.object.name}`}
      onClick={() => branches.toggle(node)}
    >
      <ChevronRight aria-hidden />
    </button>
  );
}

/** The clauses that most objects lack, on one line. */
function Details({ view, object }: { view: ModuleView; object: MibObject }): ReactNode {
  const { kind, syntax, units, index, augments, objects } = object;
  const links = (references: Reference[] | undefined): ReactNode =>
    references?.length
      ? references.map((reference, at) => (
          <span key={at}>
            {at > 0 && ', '}
            <ReferenceLink view={view} reference={reference} />
          </span>
        ))
      : undefined;
  const details = Object.entries({
    Units: units,
    [syntax?.sizes ? 'Size' : 'Range']: formatBounds(syntax).replace(/^SIZE \((.*)\)$/, '$1'),
    Default: object.default,
    Index: links(index),
    Augments: augments && links([augments]),
    Variables: kind === 'notification' && links(objects),
  }).filter(([, value]) => value);
  if (details.length === 0) return null;
  return (
    <div className="details">
      {details.map(([label, value]) => (
        <span key={label}>
          <span className="muted">{label}</span> {value}{' '}
        </span>
      ))}
    </div>
  );
}

const INDENTS = Array.from({ length: DEEPEST + 1 }, (_, depth) => ({ '--depth': depth }) as CSSProperties);

/** A list that is not `nested` indents rows only under its `headings`. */
export function listRows(compact: boolean, nested: boolean, headings: ReadonlySet<ObjectNode>): BlockRows<ObjectNode> {
  const isNarrow = innerWidth < 760;
  return {
    keyOf: ({ id }) => id,
    heightOf({ object: { description = '', syntax } }): number {
      if (compact) return isNarrow ? 90 : description || syntax?.values ? 52 : 33;
      const values = syntax?.values?.length ?? 0;
      const lines =
        Math.ceil(description.length / (isNarrow ? 48 : 90)) + (values > MOST_OPEN_VALUES ? 1 : Math.ceil(values / 4));
      return isNarrow ? 84 + 22 * lines : Math.max(syntax ? 80 : 60, 26 + 22 * lines);
    },
    styleOf(node): CSSProperties | undefined {
      let depth = 0;
      for (let above = node.parent; above && depth < DEEPEST; above = above.parent)
        if (nested || headings.has(above)) depth++;
      return INDENTS[depth];
    },
  };
}
