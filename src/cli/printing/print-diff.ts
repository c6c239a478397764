/** The changes between two revisions of a module, as `diff` prints them. */
import { type Changes, type ModuleDiff, countBreaking } from '../../diff/diff';
import { type Piece, piecesOf } from '../../diff/wording';
import type { Module } from '../../model/module';
import { plural } from '../../model/text';

export function describeDiff(from: Module, to: Module, changes: ModuleDiff): string {
  const revision = ({ module, lastUpdated }: Module): string => `${module} ${lastUpdated?.slice(0, 10) ?? '(undated)'}`;
  return [
    `${revision(from)} → ${revision(to)}`,
    ...section('Objects', changes.objects),
    ...section('Types', changes.types),
    '',
    `${plural(countBreaking(changes), 'change')} can break a poller.`,
  ].join('\n');
}

function section(title: string, { added, removed, removedBreaking, changed }: Changes): string[] {
  const breaks = new Set(removedBreaking);
  const mark = (breaking: boolean): string => (breaking ? '  BREAKING' : '');
  const marked = ({ text, change }: Piece): string =>
    change === 'added' ? `{+${text}+}` : change === 'removed' ? `[-${text}-]` : text;
  return [
    '',
    `${title}: ${added.length} added, ${removed.length} removed, ${changed.length} changed`,
    ...removed.map((name) => `- ${name}${mark(breaks.has(name))}`),
    ...changed.flatMap(({ name, breaking, fields }) => [
      `~ ${name}${mark(breaking)}`,
      ...fields.map((field) => `    ${field.field}: ${piecesOf(field).map(marked).join(' ')}`),
    ]),
    ...added.map((name) => `+ ${name}`),
  ];
}
