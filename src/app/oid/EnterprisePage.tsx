import { type Enterprise, enterpriseOid, shortCompanyName } from '../../model/enterprise';
import { ENTERPRISES, isBelow, lastArc, pathOf } from '../../model/oid';
import { atlas } from '../data/atlas';
import { AddVendorMibs } from '../module/NextStep';
import { CopyMenu } from '../object/CopyMenu';
import { OidPath } from '../object/OidPath';
import { Link } from '../routing/Link';
import { hrefOf } from '../routing/address';
import type { Page } from '../routing/page';
import { GlobalTree } from '../tree/GlobalTree';
import { Facts } from '../ui/Facts';
import { KindIcon } from '../ui/KindIcon';
import { Notice } from '../ui/Notice';
import { Tag } from '../ui/Tag';
import { Oid } from '../ui/names';
import { Children } from './Children';
import { Definitions } from './Definitions';

const PATH = ['iso', 'org', 'dod', 'internet', 'private', 'enterprises'];

/** The page of an OID of which no more is known than whose it is. `reach` is the deepest node on the way to it. */
export async function loadEnterprise(oid: string, reach: string, owner: Enterprise): Promise<Page> {
  const top = enterpriseOid(owner.number);
  const known = isBelow(reach, ENTERPRISES) ? reach : top;
  const [{ node }, children] = await Promise.all([atlas.locate(top), atlas.children(known)]);
  const definitions = node?.oid === top ? node.definitions : [];
  const steps = pathOf(oid).map((prefix, at) => ({
    oid: prefix,
    arc: lastArc(prefix),
    name: PATH[at] ?? (prefix === top ? definitions.at(0)?.name : undefined),
  }));
  const isCovered = known === oid && children.length > 0;
  const main = (
    <article className="page object">
      <nav className="crumbs" aria-label="Breadcrumb">
        <Link to={{ oid: ENTERPRISES }}>enterprises</Link>
      </nav>
      <div className="title">
        <KindIcon kind="vendor" />
        <h1>{owner.name}</h1>
        <span className="tags">
          <Tag>enterprise {owner.number}</Tag>
        </span>
      </div>
      <div className="oid-line">
        <span>
          <Oid oid={top} />
          <span className="oid muted">{oid.slice(top.length)}</span>
        </span>
        <CopyMenu choices={{ OID: oid, Link: new URL(hrefOf({ oid }), location.href).href }} />
      </div>
      {!isCovered && (
        <Notice>
          {oid === top ? (
            'No module here defines anything below it.'
          ) : (
            <>
              No module here defines <Oid oid={oid.slice(known.length)} /> under it.
            </>
          )}{' '}
          <AddVendorMibs owner={shortCompanyName(owner.name)} />
        </Notice>
      )}
      <Facts facts={{ Owner: `${owner.name}, according to IANA’s register`, Path: <OidPath steps={steps} /> }} />
      <Definitions label="Defined as" targets={definitions} />
      <Children nodes={children} of={known === oid ? undefined : known} />
    </article>
  );
  return {
    title: `${owner.name} · ${oid}`,
    description: `${oid} belongs to ${owner.name}, enterprise ${owner.number}.`,
    canonical: { oid: known },
    tree: <GlobalTree selected={known} />,
    main,
  };
}
