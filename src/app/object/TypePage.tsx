import { type ReactNode, useMemo } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import type { MibType, Syntax } from '../../model/module';
import { Comment } from '../module/Description';
import { OidListNotice } from '../module/GetModules';
import { DataTable } from '../ui/DataTable';
import { Facts } from '../ui/Facts';
import { Prose } from '../ui/Prose';
import type { Column } from '../ui/column';
import { ReferenceLink, TypeName } from '../ui/names';
import { CopyMenu } from './CopyMenu';
import { DefinedIn, Heading, linkTo } from './Heading';
import { MemberTable } from './Members';
import { Referrers } from './Referrers';
import { Values, syntaxFacts } from './SyntaxFacts';

export function TypePage({ view, type }: { view: ModuleView; type: MibType }): ReactNode {
  const { name, syntax, members } = type;
  const users = useMemo(() => view.usersOf(name).map((user) => ({ name: user.name })), [view, name]);
  const columns = useMemo(
    (): Column<{ name: string; syntax: Syntax }>[] => [
      {
        header: 'Field',
        width: '40%',
        className: 'lead',
        sort: (member) => member.name,
        cell: (member) => <ReferenceLink view={view} reference={{ name: member.name }} />,
      },
      {
        header: 'Type',
        sort: (member) => member.syntax.type,
        cell: (member) => <TypeName view={view} syntax={member.syntax} bounds />,
      },
    ],
    [view],
  );
  return (
    <article className="page object">
      <Heading view={view} kind="type" about={type} />
      <div className="oid-line">
        <span className="muted">
          {type.macro ? 'Textual convention' : view.module.oidList ? 'Type' : 'Type assignment'}
        </span>
        <CopyMenu choices={{ Name: `${view.name}::${name}`, Link: linkTo(view, name) }} />
      </div>
      <OidListNotice view={view} />
      <Prose text={type.description} view={view} self={name} />
      {type.comment && (
        <p>
          <Comment text={type.comment} />
        </p>
      )}
      <Facts
        facts={{
          ...syntaxFacts(view, syntax),
          Reference: type.reference,
          Module: <DefinedIn view={view} name={name} line={type.line} />,
        }}
      />
      <Values syntax={syntax} />
      {members && (
        <section>
          <h2>Fields</h2>
          <DataTable label="Fields" columns={columns} rows={members} />
        </section>
      )}
      {users.length > 0 && (
        <section>
          <h2>Used in {view.name} by</h2>
          <MemberTable view={view} label="Objects of this type" members={users} />
        </section>
      )}
      <Referrers view={view} name={name} />
    </article>
  );
}
