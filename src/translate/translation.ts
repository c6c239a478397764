/** A walk as `translate --json` lists it. These fields are public: add freely, never rename or remove. */
import type { Enterprise } from '../model/enterprise';
import type { DecodedInstance, IndexValue } from './instance';
import { isUnknown, readInstance } from './resolved-object';
import { explainAmount } from './shown-amount';
import { type Reading, type Trap, type Unreadable, isReading } from './walk';

export interface Translation {
  /** Null for a line that could not be read. */
  oid: string | null;
  module?: string;
  name?: string;
  instance?: string;
  index?: IndexValue[];
  value?: string;
  /** The real value in its base unit, wherever the factor is known. */
  scaled?: string;
  /** Where `scaled`'s unit and factor are stated, or why a measurement has none. */
  scaling?: string;
  /** The MIB reserves the value for "unknown", "absent" or the like. */
  reserved?: true;
  /** The owner of an OID under `enterprises`. */
  enterprise?: Enterprise;
  /** What had to be assumed to read the instance. */
  note?: string;
  /** Why the instance does not fit, the value is in doubt, or the line cannot be read. */
  problem?: string;
  /** No known module has the object: `name`, if any, is only a node above it. */
  unknown?: true;
  /** The trap that it is a variable of. */
  trap?: TrapSummary;
  line?: number;
  text?: string;
}

export interface TrapSummary extends Pick<Trap, 'number' | 'time' | 'sender' | 'oid'> {
  module?: string;
  name?: string;
}

export function toTranslation(line: Reading | Unreadable): Translation {
  if (!isReading(line)) return { oid: null, problem: line.reason, line: line.line, text: line.text };
  const { oid, resolved, instance, value, scaled, amount, enterprise, trap } = line;
  const { index, note, problem }: DecodedInstance = resolved
    ? readInstance(resolved, instance)
    : { problem: 'no known module covers it' };
  return {
    oid,
    module: resolved?.module,
    name: resolved?.object.name,
    instance: instance || undefined,
    index,
    value,
    scaled,
    scaling: amount && explainAmount(amount),
    reserved: amount?.state === 'reserved' || undefined,
    enterprise,
    note: both(line.note, note),
    problem: both(problem, line.problem),
    unknown: isUnknown(resolved, instance) || undefined,
    trap: trap && summaryOf(trap),
  };
}

function summaryOf({ number, time, sender, oid, resolved }: Trap): TrapSummary {
  return { number, time, sender, oid, module: resolved?.module, name: resolved?.object.name };
}

function both(a: string | undefined, b: string | undefined): string | undefined {
  return a && b ? `${a}; ${b}` : (a ?? b);
}
