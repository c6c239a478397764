/** A device's health as `health` prints it: what is wrong, the readings by quantity, and what could not be seen. */
import type { NamedReading } from '../../health/distinct-labels';
import type { HealthSummary } from '../../health/summary';
import {
  describeFolded,
  describeListsWithoutUnits,
  describeSound,
  describeUndecided,
  describeUnknownSubtrees,
  isAsSent,
  valueText,
} from '../../health/wording';
import { oneLine, shorten } from '../../model/text';
import { cellText } from '../../translate/cell';
import type { Device } from '../../translate/device';

/** A line of text, or the cells of a reading, which are aligned with those of the other readings. */
type Line = string | [label: string, value: string, source: string];

const LONGEST_LABEL = 44;

export function healthText(file: string, device: Device | undefined, summary: HealthSummary): string {
  const name = oneLine(cellText(device?.name));
  const description = shorten(oneLine(cellText(device?.description)), 100);
  const unseen = [...describeUnknownSubtrees(summary), describeListsWithoutUnits(summary) ?? []].flat();
  const body = [
    stateLines(summary),
    summary.sections.flatMap(({ title, shown, folded }) => [title, ...shown.map(readingLine), ...foldedLine(folded)]),
  ].filter(({ length }) => length > 0);
  const paragraphs: Line[][] = [
    [name ? `${name} (${file})` : file, ...(description ? [description] : [])],
    ...(body.length > 0 ? body : [['No health readings were found.']]),
    ...(unseen.length > 0 ? [['Not seen', ...unseen.map((sentence) => `  ${sentence}`)]] : []),
  ];
  return align(paragraphs.flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines))).join('\n');
}

function stateLines({ problems, sound, undecided }: HealthSummary): Line[] {
  return [
    ...(problems.shown.length > 0 ? [problems.title] : []),
    ...problems.shown.map(readingLine),
    ...foldedLine(problems.folded),
    ...(sound.length > 0 ? [`${describeSound(sound)}.`] : []),
    ...(undecided.length > 0 ? [`${describeUndecided(undecided)}.`] : []),
  ];
}

function foldedLine(folded: readonly NamedReading[]): Line[] {
  return folded.length > 0 ? [`  and ${describeFolded(folded)}`] : [];
}

function readingLine(reading: NamedReading): Line {
  const { label, detail, state, module, name, raw, value, note } = reading;
  const after = detail ? ` (${shorten(detail, LONGEST_LABEL / 2)})` : '';
  const named = shorten(oneLine(label), LONGEST_LABEL - after.length) + after;
  const source = `${module}::${name}`;
  if (state) return [`${state === 'failed' ? 'FAILED ' : 'WARNING'}  ${named}`, valueText(reading), source];
  if (isAsSent(reading)) return [named, `${shorten(oneLine(raw), 20)} as sent`, note ? `${source}: ${note}` : source];
  return [named, valueText(reading), Number(raw) === value ? source : `${source} = ${oneLine(raw)}`];
}

function align(lines: readonly Line[]): string[] {
  const widthOf = (column: number): number =>
    Math.max(...lines.map((line) => (typeof line === 'string' ? 0 : line[column].length)));
  const [labels, values] = [widthOf(0), widthOf(1)];
  return lines.map((line) =>
    typeof line === 'string' ? line : `  ${line[0].padEnd(labels)}  ${line[1].padStart(values)}  ${line[2]}`,
  );
}
