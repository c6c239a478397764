/** How the names and values of a walk are shown and sorted. */
import type { ReactNode } from 'react';
import { shorten } from '../../model/text';
import { type Cell, type Named, cellText } from '../../translate/report';
import { Link } from '../routing/Link';
import type { Address } from '../routing/address';

export const addressOf = ({ name, module, rev }: Named): Address =>
  module ? { mib: module, object: name, rev } : { q: name };
export const showCell = (cell: Cell | undefined): ReactNode =>
  typeof cell === 'object' ? <Link to={{ oid: cell.oid }}>{cell.text}</Link> : cell && shorten(cell, 2000);

/** Numbers sort as numbers, negative ones too, whatever unit follows. */
export function sortKey(cell: Cell | undefined): string | number {
  const text = cellText(cell);
  return /^-?\d{1,15}(\.\d+)?( (?!days?,)\D.*)?$/.test(text) ? parseFloat(text) : text;
}
