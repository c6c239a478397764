/** A device's readings in the order that people read them, as the page and the terminal both show them. */
import { groupBy } from '../model/arrays';
import { type NamedReading, withDistinctLabels } from './distinct-labels';
import type { Health, HealthReading, Quantity } from './reading';

export interface Section {
  title: string;
  shown: NamedReading[];
  /** The rest of a long section. */
  folded: NamedReading[];
}

export interface HealthSummary extends Pick<Health, 'subtrees' | 'listsWithoutUnits'> {
  /** The states whose labels name a failure, and then those that name a warning. */
  problems: Section;
  sound: NamedReading[];
  /** The states whose labels say neither, such as `absent` and `unknown`. */
  undecided: NamedReading[];
  sections: Section[];
}

/** `first` says which end of a long section stays in view: the hottest sensor, the emptiest toner. */
const SECTIONS: { title: string; quantities: Quantity[]; first?: 'highest' | 'lowest' }[] = [
  { title: 'CPU', quantities: ['cpu'], first: 'highest' },
  { title: 'Memory', quantities: ['memory'], first: 'highest' },
  { title: 'Storage', quantities: ['storage'], first: 'highest' },
  { title: 'Temperature', quantities: ['temperature'], first: 'highest' },
  { title: 'Humidity', quantities: ['humidity'], first: 'highest' },
  { title: 'Fans', quantities: ['fan'] },
  { title: 'Power', quantities: ['load', 'power'], first: 'highest' },
  { title: 'Voltage', quantities: ['voltage'] },
  { title: 'Current', quantities: ['current'], first: 'highest' },
  { title: 'Frequency', quantities: ['frequency'] },
  { title: 'Battery', quantities: ['charge', 'runtime'], first: 'lowest' },
  { title: 'Optics and signal', quantities: ['signal'] },
  { title: 'Supplies', quantities: ['supplies'], first: 'lowest' },
];

/** So many readings fit one screen, and none of them is folded. */
const SCREENFUL = 24;
/** A section of up to this many readings is shown whole. */
const LONGEST_WHOLE = 8;
const SHOWN_WHEN_FOLDED = 5;

export function summarize({ readings, subtrees, listsWithoutUnits }: Health): HealthSummary {
  const byQuantity = groupBy(readings, ({ quantity }) => quantity);
  const byState = groupBy(withDistinctLabels(byQuantity.get('status') ?? []), ({ state }) => state ?? 'unknown');
  const fitsScreen = readings.filter(({ quantity }) => quantity !== 'status').length <= SCREENFUL;
  const sections = SECTIONS.flatMap(({ title, quantities, first }) => {
    const own = withDistinctLabels(quantities.flatMap((quantity) => byQuantity.get(quantity) ?? []));
    if (own.length === 0) return [];
    if (fitsScreen || own.length <= LONGEST_WHOLE) return { title, shown: rowByRow(own), folded: [] };
    return fold(title, mostTellingFirst(own, first));
  });
  return {
    problems: fold(
      'Problems',
      (['failed', 'warning'] as const).flatMap((state) => oneOfEachObjectFirst(byState.get(state) ?? [])),
    ),
    sound: byState.get('ok') ?? [],
    undecided: byState.get('unknown') ?? [],
    sections,
    subtrees,
    listsWithoutUnits,
  };
}

function fold(title: string, readings: NamedReading[]): Section {
  const shown = readings.length > LONGEST_WHOLE ? SHOWN_WHEN_FOLDED : readings.length;
  return { title, shown: readings.slice(0, shown), folded: readings.slice(shown) };
}

/** A walk goes column by column, and people read row by row. */
function rowByRow(readings: NamedReading[]): NamedReading[] {
  return [...groupBy(readings, ({ label }) => label).values()].flat();
}

/** Percentages, then other real values, then numbers as sent. Only numbers of one unit can be compared. */
function mostTellingFirst(readings: NamedReading[], first: 'highest' | 'lowest' | undefined): NamedReading[] {
  const rank = ({ value, unit }: HealthReading): number => (value === undefined ? 2 : unit === '%' ? 0 : 1);
  const direction = first === 'highest' ? -1 : first === 'lowest' ? 1 : 0;
  return readings.toSorted((a, b) => rank(a) - rank(b) || direction * ((a.value ?? 0) - (b.value ?? 0)));
}

/** So that forty ports with one complaint do not push the one failed fan out of view. */
function oneOfEachObjectFirst(readings: NamedReading[]): NamedReading[] {
  if (readings.length <= LONGEST_WHOLE) return readings;
  const objects = [...groupBy(readings, ({ module, name }) => `${module}::${name}`).values()];
  return [...objects.map(([first]) => first), ...objects.flatMap((own) => own.slice(1))];
}
