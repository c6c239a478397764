import type { ReactNode } from 'react';
import { shorten } from '../../model/text';
import type { Unreadable } from '../../translate/walk';
import type { Column } from '../ui/column';
import { Listing } from './Listing';
import { useRows } from './use-rows';
import type { Ask } from './walk';

const UNREADABLE: Column<Unreadable>[] = [
  { header: 'Line', width: '5rem', className: 'number', sort: ({ line }) => line, cell: ({ line }) => line },
  { header: 'Text', className: 'name wide', cell: ({ text }) => shorten(text, 500) },
  { header: 'Why', width: '34%', className: 'muted wide', sort: ({ reason }) => reason, cell: ({ reason }) => reason },
];
const unreadableText = ({ text, reason }: Unreadable): string => `${text} ${reason}`;

export function UnreadableLines({ ask }: { ask: Ask }): ReactNode {
  const load = useRows<Unreadable>(ask, 'unreadable');
  return (
    <Listing label="Unreadable lines" load={load} rows={load.value} columns={UNREADABLE} textOf={unreadableText} />
  );
}
