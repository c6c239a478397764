import type { ReactNode } from 'react';
import type { TargetKind } from '../../catalog/format';
import type { ModuleView } from '../../catalog/read/module-view';
import { isCurrent } from '../../model/module';
import type { ObjectNode } from '../../model/resolved-module';
import { Crumbs } from '../module/Crumbs';
import { Revision } from '../module/RevisionPicker';
import { Link } from '../routing/Link';
import { hrefOf, moduleAddress } from '../routing/address';
import { KindIcon } from '../ui/KindIcon';
import { OriginTags, Tag } from '../ui/Tag';
import { Breakable, NameLink } from '../ui/names';
import './object.css';

interface Props {
  view: ModuleView;
  kind: TargetKind;
  about: { name: string; access?: string; status?: string };
  parent?: ObjectNode;
}

/** The top of an object's or a type's page. */
export function Heading({ view, kind, about: { name, access, status }, parent }: Props): ReactNode {
  return (
    <>
      <Crumbs view={view} inside parent={parent} />
      <div className="title">
        <KindIcon kind={kind} />
        <h1 className="name">
          <Breakable text={name} />
        </h1>
        <span className="tags">
          <Tag>{kind}</Tag> {access && <Tag>{access}</Tag>}{' '}
          {status && <Tag tone={isCurrent(status) ? '' : 'warning'}>{status}</Tag>}{' '}
          <OriginTags local={view.entry.local} />
        </span>
      </div>
    </>
  );
}

export function DefinedIn({ view, name, line }: { view: ModuleView; name: string; line: number }): ReactNode {
  return (
    <span className="defined-in">
      <NameLink name={view.name} to={moduleAddress(view)} />
      {!view.module.oidList && (
        <Link to={moduleAddress(view, { view: 'source', line: String(line) })}>line {line}</Link>
      )}
      <Revision view={view} address={moduleAddress(view, { object: name })} />
    </span>
  );
}

export function linkTo(view: ModuleView, name: string): string {
  return new URL(hrefOf(moduleAddress(view, { object: name })), location.href).href;
}
