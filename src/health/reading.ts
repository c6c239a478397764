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

/** What the rules find out about one value. */
export type Finding = Pick<HealthReading, 'quantity' | 'value' | 'unit' | 'evidence' | 'note' | 'state' | 'text'> & {
  /** In place of the object's name in words, for a value that was worked out. */
  what?: string;
};
