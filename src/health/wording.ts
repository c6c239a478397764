/** The words for a device's health that the page and the terminal share. */
import { formatAmount } from '../measure/format-amount';
import { groupBy } from '../model/arrays';
import { shortCompanyName } from '../model/enterprise';
import { isPrivate } from '../model/oid';
import { groupDigits, listSome, plural } from '../model/text';
import type { HealthReading } from './reading';
import type { HealthSummary } from './summary';

/** The real value, a state's label, or else the number as it was sent. */
export function valueText({ value, unit, text, raw }: HealthReading): string {
  if (value === undefined || !unit) return text ?? raw;
  return formatAmount(unit === '%' ? Number(value.toFixed(1)) : value, unit);
}

export function isAsSent({ quantity, value }: HealthReading): boolean {
  return quantity !== 'status' && value === undefined;
}

/** `2 failed, 1 warning` */
export function countProblems(problems: readonly HealthReading[]): string {
  const failed = problems.filter(({ state }) => state === 'failed').length;
  const warnings = problems.length - failed;
  return [failed > 0 && `${groupDigits(failed)} failed`, warnings > 0 && plural(warnings, 'warning')]
    .filter(Boolean)
    .join(', ');
}

/** `43 more, 21 °C to 38.5 °C`. There is a range only if it holds for all of them. */
export function describeFolded(folded: readonly HealthReading[]): string {
  const more = `${groupDigits(folded.length)} more`;
  if (folded[0].quantity === 'status') return `${more}: ${countProblems(folded)}`;
  if (folded.every(isAsSent)) return `${more}, as sent`;
  if (folded.some((reading) => isAsSent(reading) || reading.unit !== folded[0].unit)) return more;
  const sorted = folded.toSorted((a, b) => (a.value ?? 0) - (b.value ?? 0));
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]].map(valueText);
  return `${more}, ${lowest === highest ? `all ${lowest}` : `${lowest} to ${highest}`}`;
}

export function describeSound(sound: readonly HealthReading[]): string {
  return `${plural(sound.length, 'state is', 'states are')} OK`;
}

/** `3 states are neither OK nor failed: notPresent, unknown` */
export function describeUndecided(undecided: readonly HealthReading[]): string {
  const labels = [...new Set(undecided.map(valueText))];
  return `${plural(undecided.length, 'state is', 'states are')} neither OK nor failed: ${listSome(labels)}`;
}

/** A sentence for each vendor whose values no module covers, the most values first. */
export function describeUnknownSubtrees({ subtrees }: HealthSummary): string[] {
  const whose = groupBy(subtrees, ({ oid, enterprise }) => {
    if (enterprise) return `the MIBs of ${shortCompanyName(enterprise.name)}`;
    return isPrivate(oid) ? 'their vendor’s MIBs' : 'more of the standard MIBs';
  });
  return [...whose]
    .map(([mibs, own]) => ({ mibs, own, count: own.reduce((sum, { count }) => sum + count, 0) }))
    .toSorted((a, b) => b.count - a.count)
    .map(({ mibs, own, count }) => {
      const where = own.length === 1 ? `under ${own[0].oid}` : `in ${own.length} subtrees`;
      return `${plural(count, 'value')} ${where} ${count === 1 ? 'needs' : 'need'} ${mibs}.`;
    });
}

export function describeListsWithoutUnits({ listsWithoutUnits: lists }: HealthSummary): string | undefined {
  if (lists.length === 0) return undefined;
  return lists.length === 1
    ? `${lists[0]} is known only from an OID list, which has no units: its MIB file would give them.`
    : `${listSome(lists)} are known only from OID lists, which have no units: their MIB files would give them.`;
}
