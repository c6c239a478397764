import type { ReactNode } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import type { ObjectNode } from '../../model/resolved-module';
import { Link } from '../routing/Link';
import { moduleAddress } from '../routing/address';

/** The vendor and, on the page of something inside the module, the module and its nearest ancestors. */
export function Crumbs({
  view,
  inside,
  parent,
}: {
  view: ModuleView;
  inside?: boolean;
  parent?: ObjectNode;
}): ReactNode {
  const { local, vendor, vendorName } = view.entry;
  return (
    <nav className="crumbs" aria-label="Breadcrumb">
      {local ? <Link to={{ page: 'my-mibs' }}>My MIBs</Link> : <Link to={{ vendor }}>{vendorName}</Link>}
      {inside && <Link to={moduleAddress(view)}>{view.name}</Link>}
      {parent?.parent?.parent && <span>…</span>}
      {[parent?.parent, parent].map(
        (node) =>
          node && (
            <Link key={node.id} to={moduleAddress(view, { object: node.object.name })}>
              {node.object.name}
            </Link>
          ),
      )}
    </nav>
  );
}
