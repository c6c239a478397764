/** How the names and values of a walk are shown and sorted. */
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { shorten } from '../../model/text';
import { type Cell, type Named, cellText } from '../../translate/cell';
import { Link } from '../routing/Link';
import type { Address } from '../routing/address';

export const addressOf = ({ name, module, rev }: Named): Address =>
  module ? { mib: module, object: name, rev } : { q: name };

export function showCell(cell: Cell | undefined): ReactNode {
  if (typeof cell !== 'object') return cell && shorten(cell, 2000);
  const { text, oid, scaled, label, problem } = cell;
  return (
    <>
      {oid ? <Link to={{ oid }}>{text}</Link> : (scaled ?? shorten(text, 2000))}
      {scaled && <span className="muted"> ({text})</span>}
      {label && <span className="row-name"> {label}</span>}
      {problem && (
        <span className="doubt" title={problem}>
          {' '}
          <TriangleAlert aria-hidden /> {problem}
        </span>
      )}
    </>
  );
}

/** All that `showCell` shows. */
export function shownText(cell: Cell | undefined): string {
  if (typeof cell !== 'object') return cell ?? '';
  const { text, scaled, label, problem } = cell;
  return [scaled ? `${scaled} (${text})` : text, label, problem].filter(Boolean).join(' ');
}

/** Numbers sort as numbers, negative ones too, whatever unit follows. */
export function sortKey(cell: Cell | undefined): string | number {
  const text = (typeof cell === 'object' && cell.scaled) || cellText(cell);
  return /^-?\d{1,15}(\.\d+)?( (?!days?,)\D.*)?$/.test(text) ? parseFloat(text) : text;
}
