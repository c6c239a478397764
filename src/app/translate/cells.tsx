/** How the names and values of a walk are shown and sorted. */
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { shorten } from '../../model/text';
import { type Cell, type Named, cellText } from '../../translate/cell';
import type { ShownAmount } from '../../translate/shown-amount';
import { Link } from '../routing/Link';
import type { Address } from '../routing/address';
import { showToast } from '../shell/Toast';

export const addressOf = ({ name, module, rev }: Named): Address =>
  module ? { mib: module, object: name, rev } : { q: name };

export function showCell(cell: Cell | undefined): ReactNode {
  if (typeof cell !== 'object') return cell && shorten(cell, 2000);
  const { text, oid, amount, label, problem } = cell;
  return (
    <>
      {oid ? <Link to={{ oid }}>{text}</Link> : amount ? <Measured {...amount} /> : shorten(text, 2000)}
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

/** A phone shows no title, so a tap says the same. */
function Measured({ text, aside, about }: ShownAmount): ReactNode {
  return (
    <span className="measured" title={about} onClick={() => showToast(about)}>
      {shorten(text, 2000)}
      {aside && <span className="muted"> ({shorten(aside, 2000)})</span>}
    </span>
  );
}

/** All that `showCell` shows. */
export function shownText(cell: Cell | undefined): string {
  if (typeof cell !== 'object') return cell ?? '';
  const { text, amount, label, problem } = cell;
  return [amount?.text ?? text, amount?.aside && `(${amount.aside})`, label, problem].filter(Boolean).join(' ');
}

/** Numbers sort as numbers, negative ones too, whatever unit follows. */
export function sortKey(cell: Cell | undefined): string | number {
  if (typeof cell === 'object' && cell.amount) return cell.amount.number;
  const text = cellText(cell);
  return /^-?\d{1,15}(\.\d+)?( (?!days?,)\D.*)?$/.test(text) ? parseFloat(text) : text;
}
