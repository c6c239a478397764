/** An input that has been read: what `translate`, the report and the monitoring configs work from. */
import type { Amount } from '../measure/amount';
import type { Enterprise } from '../model/enterprise';
import { MAX_WALK_BYTES, MEGABYTE } from '../model/limits';
import { suffixOf } from '../model/oid';
import type { Meaning } from './dictionary';
import { TOOL_ERROR } from './input/items';
import type { ResolvedObject } from './resolved-object';
import type { Value } from './value';

export const WALK_TOO_LARGE = `it is larger than ${MAX_WALK_BYTES / MEGABYTE} MB, the limit for a walk: split it, or walk a smaller subtree`;

export interface Reading {
  line: number;
  oid: string;
  resolved: ResolvedObject | undefined;
  /** For an OID that is no instance of a known object: the top of the unknown subtree. */
  subtree: string;
  enterprise: Enterprise | undefined;
  instance: string;
  /** Undefined for an OID on its own. */
  raw: Value | undefined;
  /** As a person reads it. */
  value: string | undefined;
  /** The numbers behind a value that is an OID. */
  valueOid?: string;
  valueOwner?: Enterprise;
  /** What the number amounts to, if it is a measurement. */
  amount?: Amount;
  /** That amount in its base unit, where the factor is known. */
  scaled?: string;
  /** What had to be assumed to get the OID. */
  note?: string;
  /** Why the value may not be the agent's. */
  problem?: string;
  /** Its OID was found in a line that could not be read. */
  unread?: true;
  trap: Trap | undefined;
}

export interface Unreadable {
  line: number;
  text: string;
  reason: string;
}

export interface Trap {
  /** Its place in the log, from 1. */
  number: number;
  /** As the log writes it. */
  time?: string;
  sender?: string;
  oid?: string;
  /** The notification, if a known module has it. */
  resolved?: ResolvedObject;
  enterprise?: Enterprise;
  /** What had to be assumed to name it. */
  note?: string;
  /** Why it has no OID. */
  problem?: string;
  variables: Reading[];
}

export interface Walk {
  /** In the order of the input. */
  lines: (Reading | Unreadable)[];
  traps: Trap[];
  /** How many lines were understood, and are neither a value nor a trap's heading. */
  notes: number;
}

/** An OID with no value yet. */
export function readingOf(line: number, oid: string, meaning: Meaning, resolved = meaning.resolved): Reading {
  return {
    line,
    oid,
    resolved,
    subtree: meaning.prefix,
    enterprise: meaning.enterprise,
    instance: resolved ? suffixOf(oid, resolved.oid) : '',
    raw: undefined,
    value: undefined,
    note: undefined,
    trap: undefined,
  };
}

/** Why an input does not say how a device is doing. Undefined for a walk. */
export function whyNoDeviceWalk({ lines, traps }: Walk): string | undefined {
  const values = lines.filter(isReading).filter(({ raw }) => raw);
  if (values.some(({ trap }) => !trap)) return undefined;
  if (traps.length > 0) return 'it is a log of traps, not a walk';
  return lines.some(isReading) ? 'it has OIDs but no values' : 'no line of it could be read as a walk';
}

/** Whether the tool gave up after the last value, as on a timeout. */
export function endsInError({ lines }: Walk): boolean {
  return lines.slice(lines.findLastIndex(isReading) + 1).some((line) => !isReading(line) && line.reason === TOOL_ERROR);
}

export function isReading(line: Reading | Unreadable): line is Reading {
  return 'oid' in line;
}
