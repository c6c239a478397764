import { Fragment, type ReactNode, useMemo, useState } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import type { NamedValue, Syntax } from '../../model/module';
import { formatRanges, formatValue } from '../../model/syntax';
import { Comment } from '../module/Description';
import { DataTable } from '../ui/DataTable';
import { FilterBox, useFiltered } from '../ui/Filter';
import type { Column } from '../ui/column';
import { ReferenceLink } from '../ui/names';

const mono = (text: string | undefined): ReactNode => text && <span className="name">{text}</span>;

/** For `Facts`: the chain of types, and what holds at its end. */
export function syntaxFacts(view: ModuleView, syntax: Syntax | undefined): Record<string, ReactNode> {
  if (!syntax) return {};
  const chain = view.typeChain(syntax);
  // A type known only from the built-in fallback, or from an OID list's Base Type column, has no steps down to its base.
  if (syntax.base && syntax.base !== 'SEQUENCE OF' && chain[chain.length - 1].name !== syntax.base)
    chain.push({ name: syntax.base });
  const isTable = syntax.type.startsWith('SEQUENCE OF ');
  return {
    Syntax: (
      <span className="name">
        {isTable && 'SEQUENCE OF '}
        {(isTable ? chain.slice(0, 1) : chain).map((type, at) => (
          <Fragment key={at}>
            {at > 0 && <span className="muted"> → </span>}
            {type.module ? <ReferenceLink view={view} reference={type} /> : type.name}
          </Fragment>
        ))}
      </span>
    ),
    Range: mono(syntax.ranges && formatRanges(syntax.ranges)),
    Size: mono(syntax.sizes && formatRanges(syntax.sizes)),
    'Display hint': mono(syntax.displayHint),
  };
}

const columnsFor = (header: string): Column<NamedValue>[] => [
  { header, width: '6rem', className: 'number name', sort: ({ value }) => value, cell: ({ value }) => value },
  { header: 'Label', className: 'name', sort: ({ name }) => name, cell: ({ name }) => name },
];
const COMMENT: Column<NamedValue> = {
  header: 'Comment',
  width: '55%',
  cell: ({ comment }) => <Comment text={comment} />,
};
const textOf = (value: NamedValue): string => `${formatValue(value)} ${value.comment ?? ''}`;
const MANY = 20;
const NONE: NamedValue[] = [];

export function Values({ syntax }: { syntax: Syntax | undefined }): ReactNode {
  const [filter, setFilter] = useState('');
  const values = useFiltered(syntax?.values ?? NONE, filter, textOf);
  const isCommented = syntax?.values?.some(({ comment }) => comment) ?? false;
  const isBits = syntax?.base === 'BITS';
  const columns = useMemo(
    () => [...columnsFor(isBits ? 'Bit' : 'Value'), ...(isCommented ? [COMMENT] : [])],
    [isBits, isCommented],
  );
  if (!syntax?.values) return null;
  const heading = isBits ? 'Bits' : 'Values';
  return (
    <section className={isCommented ? 'values-table commented' : 'values-table'}>
      <div className="heading">
        <h2>
          {heading} <span className="muted">{syntax.values.length}</span>
        </h2>
        {syntax.values.length > MANY && <FilterBox label="Filter values" value={filter} onChange={setFilter} />}
      </div>
      <DataTable label={heading} columns={columns} rows={values} rowHeight={27} boxed />
    </section>
  );
}
