/** A device's readings in the order that people read them, as the page and the terminal both show them. */
import { groupBy } from '../model/arrays';
import type { Health, HealthReading } from './health';
import { type NamedReading, withDistinctLabels } from './distinct-labels';

type Quantity = HealthReading['quantity'];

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
const SECTIONS: Record<Exclude<Quantity, 'status'>, { title: string; first?: 'highest' | 'lowest' }> = {
  cpu: { title: 'CPU', first: 'highest' },
  memory: { title: 'Memory', first: 'highest' },
  storage: { title: 'Storage', first: 'highest' },
  temperature: { title: 'Temperature', first: 'highest' },
  humidity: { title: 'Humidity', first: 'highest' },
  fan: { title: 'Fans' },
  load: { title: 'Load', first: 'highest' },
  power: { title: 'Power', first: 'highest' },
  voltage: { title: 'Voltage' },
  current: { title: 'Current', first: 'highest' },
  frequency: { title: 'Frequency' },
  charge: { title: 'Battery charge', first: 'lowest' },
  runtime: { title: 'Battery runtime', first: 'lowest' },
  signal: { title: 'Optics and signal' },
  supplies: { title: 'Supplies', first: 'lowest' },
};

/** A section of up to this many readings is shown whole. */
const LONGEST_WHOLE = 8;
const SHOWN_WHEN_FOLDED = 5;

export function summarize({ readings, subtrees, listsWithoutUnits }: Health): HealthSummary {
  const byQuantity = groupBy(readings, ({ quantity }) => quantity);
  const byState = groupBy(withDistinctLabels(byQuantity.get('status') ?? []), ({ state }) => state ?? 'unknown');
  const sections = Object.entries(SECTIONS).flatMap(([quantity, { title, first }]) => {
    const own = withDistinctLabels(byQuantity.get(quantity as Quantity) ?? []);
    if (own.length === 0) return [];
    return fold(title, own.length > LONGEST_WHOLE ? mostTellingFirst(own, first) : own);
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

/** Percentages, then other real values, then numbers as sent. Only numbers of one unit can be compared. */
function mostTellingFirst(readings: NamedReading[], first: 'highest' | 'lowest' | undefined): NamedReading[] {
  const rank = ({ value, unit }: HealthReading): number => (value === undefined ? 2 : unit === '%' ? 0 : 1);
  const direction = first === 'highest' ? -1 : first === 'lowest' ? 1 : 0;
  return readings.toSorted((a, b) => rank(a) - rank(b) || direction * ((a.value ?? 0) - (b.value ?? 0)));
}

/** So that forty ports with one complaint do not push the one failed fan out of view. */
function oneOfEachObjectFirst(readings: NamedReading[]): NamedReading[] {
  const objects = [...groupBy(readings, ({ module, name }) => `${module}::${name}`).values()];
  if (readings.length <= LONGEST_WHOLE) return readings;
  return [...objects.map(([first]) => first), ...objects.flatMap((own) => own.slice(1))];
}
