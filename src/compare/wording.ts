/** The headings of a comparison, so that the page and the terminal agree. */
import { plural } from '../model/text';
import type { WalkComparison } from './compare';

/** In the order in which they are shown. */
export const SECTIONS = [
  { key: 'states', title: 'States and settings', isFolded: false },
  { key: 'rows', title: 'Rows that came or went', isFolded: false },
  { key: 'values', title: 'Other values', isFolded: false },
  { key: 'counters', title: 'Counters and clocks', isFolded: true },
  { key: 'doubtful', title: 'Written differently, and perhaps the same', isFolded: true },
  { key: 'uncovered', title: 'Covered by one walk only', isFolded: true },
] as const;

export const NO_VALUE = '(absent)';

/** Undefined where the open sections have something to show. */
export function describeNoChange({
  compared,
  states,
  rows,
  values,
  counters,
  doubtful,
}: WalkComparison): string | undefined {
  if (states.length + rows.length + values.length > 0) return undefined;
  if (compared === 0) return 'The walks have no OID in common.';
  const among = `among the ${plural(compared, 'value')} that both have`;
  if (counters.length > 0)
    return `Only counters and clocks ${doubtful.length > 0 ? 'are known to have ' : ''}changed ${among}.`;
  return `Nothing ${doubtful.length > 0 ? 'is known to have ' : ''}changed ${among}.`;
}
