/** The names and values of a report, as plain data that a worker can send to the page. */
import type { ResolvedObject } from './resolved-object';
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
  /** A sensor's value in its unit, where `text` is the bare number. */
  scaled?: string;
  /** The name of the interface, entity or storage that it is the number of. */
  label?: string;
  /** Why it may be wrong. */
  problem?: string;
}

export function cellOf({ value: text, valueOid: oid, scaled, problem }: Reading): Cell | undefined {
  if (text === undefined && problem) return { text: '', problem };
  return text !== undefined && (oid || scaled || problem) ? { text, oid, scaled, problem } : text;
}

export function cellText(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

export function namedOf({ object, module, rev }: ResolvedObject): Named {
  return { name: object.name, module, rev };
}
