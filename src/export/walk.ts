/** Translated walks as CSV and JSON. */
import { batches } from '../model/collections';
import { type WalkTable, cellText } from '../translate/report';
import type { Translation } from '../translate/translate';
import { toCsv } from './csv';

export function translationsCsv(translations: readonly Translation[]): string {
  const rows = translations.map(({ oid, module, name, instance, index, value, problem, line, text }) => [
    oid,
    module,
    name,
    instance,
    index?.map((part) => `${part.name}=${part.value}`).join('; '),
    value ?? text,
    line === undefined ? problem : `line ${line}: ${problem}`,
  ]);
  return toCsv([['OID', 'Module', 'Name', 'Instance', 'Index', 'Value', 'Problem'], ...rows]);
}

/** In pieces, as a million entries are more than one string can hold. */
export function translationsJson(translations: readonly Translation[]): string[] {
  const runs = batches(translations, 2000, () => 1).map((run) => JSON.stringify(run, undefined, 2).slice(1, -2));
  return ['[', ...runs.map((run, at) => (at > 0 ? `,${run}` : run)), '\n]\n'];
}

export function walkTableCsv({ index, columns, rows }: WalkTable): string {
  const headings = ['Instance', ...[...index, ...columns].map(({ name }) => name)];
  return toCsv([
    headings,
    ...rows.map((row) => [row.instance, ...index.map((_, at) => row.index?.[at]), ...row.cells.map(cellText)]),
  ]);
}
