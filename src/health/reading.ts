/** What `mib-atlas health` reports. The JSON's fields are public: add freely, never rename or remove. */
import type { UnknownSubtree } from '../translate/report';

/** Each quantity's unit. Memory and storage are in bytes where no total is known. */
export const UNITS = {
  cpu: '%',
  memory: '%',
  storage: '%',
  temperature: '°C',
  humidity: '%',
  fan: 'rpm',
  voltage: 'V',
  current: 'A',
  power: 'W',
  frequency: 'Hz',
  load: '%',
  charge: '%',
  runtime: 's',
  signal: 'dBm',
  supplies: '%',
} as const;

export type Quantity = keyof typeof UNITS | 'status';
export type State = 'ok' | 'warning' | 'failed' | 'unknown';

export interface HealthReading {
  quantity: Quantity;
  oid: string;
  module: string;
  rev?: string;
  name: string;
  /** The row's name, or the object's in words. */
  label: string;
  /** The object's name in words, where `label` is the row's. */
  what?: string;
  raw: string;
  /** Only where the unit and the factor are both known. */
  value?: number;
  unit?: string;
  /** Where they are stated, and how a value was worked out. */
  evidence?: string;
  /** Why there is no value. */
  note?: string;
  /** For a status: what its label says, and that label. */
  state?: State;
  text?: string;
}

export interface Health {
  /** In the order of the walk. */
  readings: HealthReading[];
  /** What no module covers, and so could not be looked into. */
  subtrees: UnknownSubtree[];
  /** Modules that are only OID lists, and that have readings with no unit. */
  listsWithoutUnits: string[];
}

/** One of the numbers that a share is worked out from. `weight` brings it to the unit of the others, with its sign. */
export interface Term {
  oid: string;
  weight: number;
}

/** How a value comes from the number that is sent, so that a monitoring program can do the same. */
export type Formula =
  | { kind: 'linear'; factor: number; offset: number }
  /** The number times `factor` is in watts. */
  | { kind: 'dBm'; factor: number }
  /** The number times the value of another column is in bytes. */
  | { kind: 'blocks'; sizeOid: string }
  /** The last percentage in a text. */
  | { kind: 'lastPercentage' }
  /** 100 × the sum of `part` ÷ the sum of `whole`. */
  | { kind: 'share'; part: Term[]; whole: Term[] };

export function linear({ factor, offset }: { factor: number; offset: number }): Formula {
  return { kind: 'linear', factor, offset };
}

/** 100% less a percentage. */
export function complement({ factor }: { factor: number }): Formula {
  return { kind: 'linear', factor: -factor, offset: 100 };
}

/** What the rules find out about one value. */
export type Finding = Pick<HealthReading, 'quantity' | 'value' | 'unit' | 'evidence' | 'note' | 'state' | 'text'> & {
  /** In place of the object's name in words, for a value that was worked out. */
  what?: string;
  /** Set where the scale is known. */
  formula?: Formula;
};
