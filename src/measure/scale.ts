/** How a number that an agent sends becomes a real value. */

/** The real value is the number × `factor` + `offset`, in `unit`. */
export interface Scale {
  factor: number;
  /** Only Fahrenheit has one. */
  offset: number;
  /** A base unit's symbol, such as `V`, perhaps with a word after it, as in `V DC`. Empty if only the factor is known. */
  unit: string;
  /** What the number counts: "tenths of a percent". */
  wording: string;
  /** Where that is stated: `its UNITS, "0.1 V"`. */
  evidence: string;
}

/** Beyond these, a value is no measurement: its scale is not what the MIB says, or it stands for "unknown". */
const PLAUSIBLE: Record<string, [least: number, most: number] | undefined> = {
  '°C': [-100, 300],
  '%': [-100, 1000],
  '% RH': [0, 100],
  V: [-50_000, 50_000],
  A: [-20_000, 20_000],
  W: [-1e8, 1e8],
  VA: [-1e8, 1e8],
  rpm: [0, 60_000],
  dBm: [-160, 70],
  dB: [-200, 200],
  B: [0, Infinity],
};

export function applyScale(number: number, { factor, offset }: Pick<Scale, 'factor' | 'offset'>): number {
  // Twelve digits keep 202 × 0.1 from being 20.200000000000003.
  const value = number * factor + offset;
  return offset === 0 ? Number(value.toPrecision(Number.isInteger(factor) ? 17 : 12)) : Math.round(value * 100) / 100;
}

export function isPlausible(value: number, unit: string): boolean {
  const [least, most] = PLAUSIBLE[unit] ?? PLAUSIBLE[unit.split(' ')[0]] ?? [-Infinity, Infinity];
  return value >= least && value <= most;
}

const FRACTIONS = new Map([
  [0.1, 'tenths'],
  [0.01, 'hundredths'],
  [0.001, 'thousandths'],
]);

/** `multiple` of the unit with this plural name. An empty name stands for a unit that is not known. */
export function wordingOf(multiple: number, name: string): string {
  const rounded = Number(multiple.toPrecision(6));
  if (rounded === 1) return name;
  const fraction = FRACTIONS.get(rounded);
  if (!fraction) return `units of ${rounded} ${name}`.trim();
  return name ? `${fraction} of ${name.startsWith('percent') ? 'a ' : ''}${name}` : fraction;
}
