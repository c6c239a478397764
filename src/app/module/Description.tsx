/** An object's or a type's whole description, as lists and tables show it. */
import type { ReactNode } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import type { MibObject, NamedValue } from '../../model/module';
import { formatValue, formatValues } from '../../model/syntax';
import { oneLine, plural } from '../../model/text';
import { Prose } from '../ui/Prose';
import { usePrinting } from '../ui/printing';

type Described = Pick<MibObject, 'name' | 'syntax' | 'description' | 'comment'> & { macro?: string };

/** A module's own description often runs on for pages, with its licence. After about this much it is folded. */
const MODULE_INTRODUCTION = 80;

/** More values than this, such as the 280 of ifType, are folded away. The browser's search still finds them. */
export const MOST_OPEN_VALUES = 32;

export function Comment({ text }: { text: string | undefined }): ReactNode {
  return text && <span className="comment">-- {text}</span>;
}

export function Description({ view, about }: { view: ModuleView; about: Described | undefined }): ReactNode {
  const printing = usePrinting();
  if (!about) return null;
  const { description = '', macro } = about;
  const cut =
    macro === 'MODULE-IDENTITY' && !printing && description.length > 600
      ? description.indexOf('\n\n', MODULE_INTRODUCTION)
      : -1;
  return (
    <>
      <Prose text={cut < 0 ? description : description.slice(0, cut)} view={view} self={about.name} />
      {cut >= 0 && (
        <details className="folded">
          <summary>More about the module</summary>
          <Prose text={description.slice(cut).replace(/^\n+/, '')} view={view} self={about.name} />
        </details>
      )}
      <Comment text={about.comment} />
      {about.syntax?.values && <ValueList values={about.syntax.values} />}
    </>
  );
}

/** The same as one run of text, of which two lines show. */
export function ShortDescription({ about: { description = '', comment, syntax } }: { about: Described }): ReactNode {
  return (
    <>
      {(description || comment) && (
        <span className="clamp">
          {oneLine(description)} <Comment text={comment} />
        </span>
      )}
      {syntax?.values && <span className="values clamp">{formatValues(syntax.values, ', ')}</span>}
    </>
  );
}

function ValueList({ values }: { values: NamedValue[] }): ReactNode {
  const printing = usePrinting();
  const list = values.some(({ comment }) => comment) ? (
    <ul className="values">
      {values.map((value, at) => (
        <li key={at}>
          {formatValue(value)} <Comment text={value.comment} />
        </li>
      ))}
    </ul>
  ) : (
    <div className="values">{formatValues(values, ', ')}</div>
  );
  if (values.length <= MOST_OPEN_VALUES || printing) return list;
  return (
    <details className="values">
      <summary>{plural(values.length, 'value')}</summary>
      {list}
    </details>
  );
}
