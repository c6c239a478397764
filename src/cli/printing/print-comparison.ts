/** What differs between two walks, as `diff` prints it. */
import type { Place, RowChange, ValueChange, WalkComparison } from '../../compare/compare';
import { NO_VALUE, SECTIONS, describeNoChange } from '../../compare/wording';
import { groupBy } from '../../model/arrays';
import { groupDigits, oneLine, shorten } from '../../model/text';
import type { Cell } from '../../translate/cell';

/** Tables of processes, connections and addresses change all the time, and must not bury the rest. */
const MOST_OF_ONE_OBJECT = 10;
const LONGEST_VALUE = 60;
const WIDEST_COLUMN = 44;

export function comparisonText(comparison: WalkComparison, showsAll: boolean): string {
  const paragraphs = [comparison.notes, [describeNoChange(comparison) ?? []].flat()];
  const folded: string[] = [];
  for (const { key, title, isFolded } of SECTIONS) {
    const { length } = comparison[key];
    if (length === 0) continue;
    const heading = `${title} (${groupDigits(length)})`;
    if (isFolded && !showsAll) folded.push(`${heading}: --all lists them`);
    else if (key === 'rows') paragraphs.push([heading, ...listed(comparison.rows, rowCells, showsAll)]);
    else paragraphs.push([heading, ...listed(comparison[key], valueCells, showsAll || key === 'states')]);
  }
  return [...paragraphs, folded]
    .filter(({ length }) => length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function listed<Change extends Place>(
  changes: Change[],
  cellsOf: (change: Change) => string[],
  showsAll: boolean,
): string[] {
  const lines: (string | string[])[] = [];
  for (const group of groupBy(changes, ({ module, name, oid }) => (name ? `${module}::${name}` : oid)).values()) {
    const shown = showsAll ? group : group.slice(0, MOST_OF_ONE_OBJECT);
    for (const change of shown) lines.push(cellsOf(change));
    if (shown.length < group.length)
      lines.push(`and ${groupDigits(group.length - shown.length)} more of ${group[0].name}: --all lists them`);
  }
  const widths: number[] = [];
  for (const cells of lines.filter((line) => typeof line !== 'string'))
    cells.forEach(({ length }, at) => (widths[at] = Math.max(widths[at] ?? 0, length > WIDEST_COLUMN ? 0 : length)));
  return lines.map((line) =>
    `  ${
      typeof line === 'string'
        ? line
        : line
            .map((cell, at) => cell.padEnd(widths[at]))
            .filter(Boolean)
            .join('  ')
    }`.trimEnd(),
  );
}

function valueCells({ oid, module, name, instance, row, from, to }: ValueChange): string[] {
  const [before, after] = [cellWords(from), cellWords(to)];
  return [
    name ? `${module}::${name}.${instance}` : oid,
    row === instance ? '' : oneLine(row ?? ''),
    `${before} → ${after}`,
  ];
}

function rowCells({ change, module, name, instance, row, values }: RowChange): string[] {
  const some = values.map(({ value }) => cellWords(value)).join(', ');
  return [change, `${module}::${name}`, oneLine(row ?? instance ?? ''), shorten(some, LONGEST_VALUE)];
}

function cellWords(cell: Cell | undefined): string {
  if (cell === undefined) return NO_VALUE;
  const { text, aside } =
    typeof cell === 'string' ? { text: cell, aside: undefined } : { aside: undefined, ...(cell.amount ?? cell) };
  return `${oneLine(text) || '""'}${aside ? ` (${aside})` : ''}`;
}

/** These fields are public: add freely, never rename or remove. */
export function comparisonJson(comparison: WalkComparison): object {
  const valueOf = (cell: Cell | undefined): object | null =>
    cell === undefined
      ? null
      : typeof cell === 'string'
        ? { value: cell }
        : { value: cell.text, scaled: cell.scaled, problem: cell.problem };
  const change = ({ oid, module, name, instance, row, from, to }: ValueChange): object => ({
    oid,
    module,
    name,
    instance,
    row,
    from: valueOf(from),
    to: valueOf(to),
  });
  const rows = comparison.rows.map(({ change, oid, module, name, instance, row, values }) => ({
    change,
    oid,
    module,
    name,
    instance,
    row,
    values: values.map(({ name, value }) => ({ name, ...valueOf(value) })),
  }));
  const lists = SECTIONS.map(({ key }) => [key, key === 'rows' ? rows : comparison[key].map(change)] as const);
  return { compared: comparison.compared, notes: comparison.notes, ...Object.fromEntries(lists) };
}
