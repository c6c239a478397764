import type { ReactNode } from 'react';
import type { Target } from '../../catalog/format';
import type { OidNode } from '../../catalog/read/atlas';
import type { ModuleView } from '../../catalog/read/module-view';
import { lastArc, parseOid, pathOf, rootName, suffixOf } from '../../model/oid';
import { shorten } from '../../model/text';
import { Dictionary } from '../../translate/dictionary';
import { type ResolvedObject, hasInstances, readInstance, resolveObject } from '../../translate/resolved-object';
import { atlas } from '../data/atlas';
import { ObjectPage } from '../object/ObjectPage';
import { OidPath } from '../object/OidPath';
import { Link } from '../routing/Link';
import { targetAddress } from '../routing/address';
import type { Page } from '../routing/page';
import { Suggestions, notFound } from '../shell/NotFound';
import { GlobalTree, nameOfNode } from '../tree/GlobalTree';
import { DataTable } from '../ui/DataTable';
import { Facts } from '../ui/Facts';
import { InlineList } from '../ui/InlineList';
import { KindIcon } from '../ui/KindIcon';
import { Notice } from '../ui/Notice';
import type { Column } from '../ui/column';
import { NameLink, Oid, ReferenceLink } from '../ui/names';

export async function loadOid(written: string): Promise<Page> {
  const dictionary = new Dictionary(atlas);
  const { oid, problem = '' } = await dictionary.toOid(parseOid(written) ?? written);
  if (!oid) {
    const explanation = (
      <>
        <p>The reason: {problem}.</p>
        <Suggestions name={written} />
      </>
    );
    return notFound(`“${shorten(written, 100)}” is no known OID`, explanation, <GlobalTree />);
  }
  const { node, reach } = await atlas.locate(oid);
  const [children, found] = await Promise.all([
    reach === oid ? atlas.children(oid) : [],
    node && atlas.openTarget(node.definitions[0]),
  ]);
  // An arc that no module names, but that has known objects below it.
  if (reach === oid && node?.oid !== oid) {
    const above = found ? found.view.path(found.node.object.oid ?? '') : [];
    const steps = pathOf(oid).map(
      (prefix, at) => above.at(at) ?? { oid: prefix, arc: lastArc(prefix), name: rootName(prefix) },
    );
    const main = (
      <article className="page object">
        <h1 className="name">{rootName(oid) ?? oid}</h1>
        <Facts facts={{ Path: <OidPath steps={steps} /> }} />
        <Children nodes={children} />
      </article>
    );
    return { title: oid, canonical: { oid }, tree: <GlobalTree selected={oid} />, main };
  }
  if (!node || !found)
    return notFound(`No known module covers ${oid}`, <AddModules />, <GlobalTree selected={reach || undefined} />);

  const { view } = found;
  const resolved = resolveObject(view, found.node);
  const instance = suffixOf(oid, node.oid);
  const { name, description = '' } = resolved.object;
  return {
    title: `${name}${instance && `.${instance}`} · ${oid}`,
    description: `${oid} is ${name} of ${view.name}: ${description}`,
    canonical: view.entry.local ? undefined : { oid: node.oid },
    tree: <GlobalTree selected={node.oid} />,
    main: (
      <ObjectPage
        key={oid}
        view={view}
        node={found.node}
        instance={instance}
        aboutOid={
          <>
            {instance && <Instance view={view} resolved={resolved} instance={instance} />}
            <OtherDefinitions best={node.definitions[0]} others={node.definitions.slice(1)} />
          </>
        }
        relatives={children.length > 0 ? <Children nodes={children} /> : undefined}
      />
    ),
  };
}

function AddModules(): ReactNode {
  return (
    <>
      If you have the vendor’s files, add them to <Link to={{ page: 'my-mibs' }}>My MIBs</Link>.
    </>
  );
}

function Instance({
  view,
  resolved,
  instance,
}: {
  view: ModuleView;
  resolved: ResolvedObject;
  instance: string;
}): ReactNode {
  const { index, problem } = readInstance(resolved, instance);
  if (problem) {
    return (
      <Notice>
        The rest, <Oid oid={`.${instance}`} />, is shown as it is: {problem}.{' '}
        {!hasInstances(resolved) && <AddModules />}
      </Notice>
    );
  }
  if (!index) return null;
  return (
    <section className="instance" aria-label="Instance">
      <span className="muted">The row where</span>
      <dl>
        {index.map(({ name, value }, at) => (
          <div key={at}>
            <dt>
              <ReferenceLink view={view} reference={resolved.table?.index[at] ?? { name }} />
            </dt>
            <dd className="name">{value === '' ? '""' : value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function OtherDefinitions({ best, others }: { best: Target; others: Target[] }): ReactNode {
  if (others.length === 0) return null;
  return (
    <div className="also">
      <span className="muted">Also defined in</span>
      <InlineList items={others} most={4}>
        {(target) => (
          <NameLink
            name={target.name === best.name ? target.module : `${target.module}::${target.name}`}
            to={targetAddress(target)}
          />
        )}
      </InlineList>
    </div>
  );
}

const COLUMNS: Column<OidNode>[] = [
  {
    header: 'Name',
    width: '34%',
    className: 'lead',
    sort: nameOfNode,
    cell: (node) => (
      <span className="object-name">
        <KindIcon kind={node.definitions.at(0)?.kind ?? 'node'} />
        <NameLink name={nameOfNode(node)} to={{ oid: node.oid }} />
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

function Children({ nodes }: { nodes: OidNode[] }): ReactNode {
  return (
    <section>
      <h2>
        Children in all modules <span className="muted">{nodes.length}</span>
      </h2>
      <DataTable label="Children" columns={COLUMNS} rows={nodes} />
    </section>
  );
}
