/** A changed field as text with its differences marked, for a page or a terminal. */
import { diffArrays } from 'diff';
import type { IndexPart, NamedValue, Range, Reference, Refinement } from '../model/module';
import { formatBounds, formatIndex, formatRanges, formatValue, formatValues } from '../model/syntax';
import { oneLine } from '../model/text';
import type { FieldChange } from './diff';

export interface Piece {
  text: string;
  change?: 'added' | 'removed';
}

/** Words kept on each side of a change in a long text. */
const CONTEXT = 12;
/** Past this many edits two texts have nothing in common, and finding out takes quadratic time. */
const MOST_EDITS = 1500;

function wordsOf(field: string, value: unknown): string[] {
  if (value === null) return [];
  switch (field) {
    case 'description':
    case 'reference':
      return oneLine(value as string).split(' ');
    case 'values':
      return (value as NamedValue[]).toSorted((a, b) => a.value - b.value).map(formatValue);
    case 'ranges':
    case 'sizes':
      return [formatRanges(value as Range[])];
    case 'index':
      return (value as IndexPart[]).map((part) => formatIndex([part]));
    case 'members':
      return (value as { name: string; type: string }[]).map(({ name, type }) => `${name}: ${type}`);
    case 'refinements':
      return (value as Refinement[]).flatMap(({ clause, name, access, syntax, description = '' }) =>
        oneLine(
          [clause, name, access, syntax?.type, formatBounds(syntax), formatValues(syntax?.values), description].join(
            ' ',
          ),
        ).split(' '),
      );
    default:
      return typeof value === 'object'
        ? [value as Reference | Reference[]].flat().map(({ name }) => name)
        : [oneLine(String(value))];
  }
}

export function piecesOf({ field, from, to }: FieldChange): Piece[] {
  const before = wordsOf(field, from);
  const after = wordsOf(field, to);
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  return parts.map(({ value, added, removed }, at): Piece => {
    if (added || removed) return { text: value.join(' '), change: added ? 'added' : 'removed' };
    const keep = field === 'description' || field === 'reference' ? CONTEXT : CONTEXT / 4;
    const head = at > 0 ? value.slice(0, keep) : [];
    const tail = at < parts.length - 1 ? value.slice(-keep) : [];
    return { text: (value.length > head.length + tail.length + 3 ? [...head, '…', ...tail] : value).join(' ') };
  });
}
