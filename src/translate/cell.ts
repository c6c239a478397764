/** The names and values of a report, as plain data that a worker can send to the page. */
import type { ResolvedObject } from './resolved-object';
import { type ShownAmount, showAmount } from './shown-amount';
import type { Reading } from './walk';

export interface Named {
  name: string;
  module?: string;
  rev?: string;
}

/** A value, as plain text unless there is more to say. */
export type Cell = string | RichCell;

export interface RichCell {
  text: string;
  /** The numbers, if it is an OID. */
  oid?: string;
  /** If it is a measurement: what to show in place of `text`. */
  amount?: ShownAmount;
  /** The real value in its base unit, with all its digits. */
  scaled?: string;
  /** The name of the interface, entity or storage that it is the number of. */
  label?: string;
  /** Why it may be wrong. */
  problem?: string;
}

export function cellOf(reading: Reading): Cell | undefined {
  const { value: text, valueOid: oid, scaled, problem } = reading;
  const amount = showAmount(reading);
  if (text === undefined && problem) return { text: '', problem };
  return text !== undefined && (oid || amount || problem) ? { text, oid, amount, scaled, problem } : text;
}

export function cellText(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

export function namedOf({ object, module, rev }: ResolvedObject): Named {
  return { name: object.name, module, rev };
}
