/** Names, types and OIDs as links and text. */
import { Fragment, type ReactNode } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import type { Reference, Syntax } from '../../model/module';
import { formatBounds } from '../../model/syntax';
import { groupDigits } from '../../model/text';
import { Link } from '../routing/Link';
import { type Address, referenceAddress } from '../routing/address';
import { unbreakableParts } from './wrapping';

/** A name may wrap between its words, and an OID after its dots. */
export function Breakable({ text }: { text: string }): ReactNode {
  if (text.length < 20) return text;
  return unbreakableParts(text).map((part, at) => (
    <Fragment key={at}>
      {at > 0 && <wbr />}
      {part}
    </Fragment>
  ));
}

export function NameLink({ name, to }: { name: string; to: Address }): ReactNode {
  return (
    <Link to={to} className="name">
      <Breakable text={name} />
    </Link>
  );
}

/** Plain text where the module that defines it is missing. */
export function ReferenceLink({ view, reference }: { view: ModuleView; reference: Reference }): ReactNode {
  const { name, module = view.name } = reference;
  const source = view.module.imports.find((imported) => imported.module === module);
  const known =
    module === view.name
      ? (view.node(name) ?? view.type(name))
      : !source?.missing && !source?.missingSymbols?.includes(name);
  if (known) return <NameLink name={name} to={referenceAddress(view, reference)} />;
  return (
    <span className="name" title={source && `From ${module}, which ${source.missing ? 'is missing' : 'lacks it'}`}>
      <Breakable text={name} />
    </span>
  );
}

/** A syntax in short. `owner` is the module in which it is written. */
export function TypeName({
  view,
  syntax,
  owner,
  bounds,
}: {
  view: ModuleView;
  syntax: Syntax | undefined;
  owner?: string;
  bounds?: boolean;
}): ReactNode {
  if (!syntax) return null;
  const chain = view.typeChain(syntax, owner);
  const isNamed = chain.length > 1;
  const limits = bounds && !isNamed && formatBounds(syntax);
  return (
    <span className="name" title={syntax.type}>
      {syntax.base === 'SEQUENCE OF' && syntax.type.startsWith('SEQUENCE OF ') && (
        <span className="muted">SEQUENCE OF </span>
      )}
      {isNamed ? <ReferenceLink view={view} reference={chain[0]} /> : <Breakable text={chain[0].name} />}
      {limits && <span className="muted"> ({limits})</span>}
    </span>
  );
}

export function Oid({ oid }: { oid: string | null | undefined }): ReactNode {
  if (!oid) return <span className="muted">no OID</span>;
  return (
    <span className="oid">
      <Breakable text={oid} />
    </span>
  );
}

/** A number in a table's cell. Its unit shows on a phone, where the cell no longer stands under its heading. */
export function Amount({ count, of }: { count: number; of: string }): ReactNode {
  return (
    <>
      {groupDigits(count)}
      <span className="unit"> {count === 1 ? of : `${of}s`}</span>
    </>
  );
}
