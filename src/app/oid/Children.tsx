import type { ReactNode } from 'react';
import type { OidNode } from '../../catalog/read/oid-nodes';
import { groupDigits } from '../../model/text';
import { kindOfNode, nameOfNode } from '../tree/GlobalTree';
import { DataTable } from '../ui/DataTable';
import { KindIcon } from '../ui/KindIcon';
import { PolledMark } from '../ui/Polled';
import type { Column } from '../ui/column';
import { NameLink, Oid } from '../ui/names';

const COLUMNS: Column<OidNode>[] = [
  {
    header: 'Name',
    width: '34%',
    className: 'lead',
    sort: nameOfNode,
    cell: (node) => (
      <span className="object-name">
        <KindIcon kind={kindOfNode(node)} />
        <span>
          <NameLink name={nameOfNode(node)} to={{ oid: node.oid }} />
          <PolledMark profiles={node.definitions.at(0)?.profiles} />
        </span>
      </span>
    ),
  },
  {
    header: 'Kind',
    width: '7rem',
    className: 'muted',
    sort: ({ definitions }) => definitions.at(0)?.kind,
    cell: ({ definitions }) => definitions.at(0)?.kind,
  },
  { header: 'OID', sort: ({ oid }) => oid, cell: ({ oid }) => <Oid oid={oid} /> },
  {
    header: 'Module',
    sort: ({ definitions }) => definitions.at(0)?.module,
    cell: ({ definitions: [best] }) => best && <NameLink name={best.module} to={{ mib: best.module, rev: best.rev }} />,
  },
];

/** The children of a node, from all modules. `of` names it where it is not the page's own. */
export function Children({ nodes, of }: { nodes: OidNode[]; of?: string }): ReactNode {
  if (nodes.length === 0) return null;
  return (
    <section>
      <h2>
        Children{' '}
        {of && (
          <>
            of <span className="name">{of}</span>{' '}
          </>
        )}
        in all modules <span className="muted">{groupDigits(nodes.length)}</span>
      </h2>
      <DataTable label="Children" columns={COLUMNS} rows={nodes} />
    </section>
  );
}
