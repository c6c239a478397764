/** Translated walks as CSV and JSON. */
import { batches } from '../model/arrays';
import { type Cell, type RichCell, cellText } from '../translate/cell';
import type { Translation } from '../translate/translation';
import type { WalkTable } from '../translate/walk-tables';
import { toCsv } from './csv';

/** Digits and the marks between them, which a spreadsheet may take for a number or a date. */
const NUMBER_OR_DATE = /^\d+(?:[-/.]\d+){1,2}$|^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
/** A spreadsheet keeps fifteen digits. */
const SAFE_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d*[1-9])?$/;

/** An apostrophe keeps a spreadsheet from rounding a Counter64, or making 1.1 of `1.10` or a date of the port `1/1/2`. */
function keep(text: string | null | undefined): string | null | undefined {
  return text && NUMBER_OR_DATE.test(text) && !SAFE_NUMBER.test(text) ? `'${text}` : text;
}

/** An instance such as `1.1` is no fraction either. */
function keepInstance(instance: string | undefined): string | undefined {
  return instance && /^\d+(?:\.\d+){1,2}$/.test(instance) ? `'${instance}` : instance;
}

export function translationsCsv(translations: readonly Translation[]): string {
  const hasTraps = translations.some(({ trap }) => trap);
  const hasAmounts = translations.some(({ scaling }) => scaling);
  const rows = translations.map(
    ({ oid, module, name, instance, index, value, scaled, scaling, note, problem, line, text, trap }) => [
      keep(oid),
      module,
      name,
      keepInstance(instance),
      index?.map((part) => `${part.name}=${part.value}`).join('; '),
      keep(value ?? text),
      line === undefined ? [problem, note].filter(Boolean).join('; ') : `line ${line}: ${problem}`,
      ...(hasTraps ? [trap && String(trap.number), trap?.time, trap?.sender, trap?.name ?? trap?.oid] : []),
      ...(hasAmounts ? [scaled, scaling] : []),
    ],
  );
  const trapHeadings = hasTraps ? ['Trap', 'Time', 'Sender', 'Notification'] : [];
  const amountHeadings = hasAmounts ? ['Scaled', 'Scaling'] : [];
  return toCsv([
    ['OID', 'Module', 'Name', 'Instance', 'Index', 'Value', 'Problem', ...trapHeadings, ...amountHeadings],
    ...rows,
  ]);
}

/** In pieces, as a million entries are more than one string can hold. */
export function translationsJson(translations: readonly Translation[]): string[] {
  const runs = batches(translations, 2000, () => 1).map((run) => JSON.stringify(run, undefined, 2).slice(1, -2));
  return ['[', ...runs.map((run, at) => (at > 0 ? `,${run}` : run)), '\n]\n'];
}

/** A column whose numbers are not all real values as they stand gets two more, after the others: `scaled` and `scaling`. */
export function walkTableCsv({ index, columns, rows }: WalkTable): string {
  const measured = [...columns.keys()].filter((at) => rows.some(({ cells }) => richCell(cells[at])?.amount?.aside));
  const headings = [
    'Instance',
    ...[...index, ...columns].map(({ name }) => name),
    ...measured.flatMap((at) => [`${columns[at].name} scaled`, `${columns[at].name} scaling`]),
  ];
  return toCsv([
    headings,
    ...rows.map((row) => [
      keepInstance(row.instance),
      ...[...index.map((_, at) => row.index?.[at]), ...row.cells].map(csvCell),
      ...measured.map((at) => richCell(row.cells[at])).flatMap((cell) => [cell?.scaled, cell?.amount?.about]),
    ]),
  ]);
}

function richCell(cell: Cell | undefined): RichCell | undefined {
  return typeof cell === 'object' ? cell : undefined;
}

function csvCell(cell: Cell | undefined): string | null | undefined {
  return typeof cell === 'object' && cell.problem ? `${cell.text} (${cell.problem})` : keep(cellText(cell));
}
