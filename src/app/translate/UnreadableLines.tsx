import type { ReactNode } from 'react';
import { shorten } from '../../model/text';
import type { Unreadable } from '../../translate/walk';
import type { Column } from '../ui/column';
import { Listing } from './Listing';
import { type Source, useRows } from './use-rows';

const UNREADABLE: Column<Unreadable>[] = [
  { header: 'Line', width: '5rem', className: 'number', sort: ({ line }) => line, cell: ({ line }) => line },
  { header: 'Text', className: 'name wide', cell: ({ text }) => shorten(text, 500) },
  { header: 'Why', width: '34%', className: 'muted wide', sort: ({ reason }) => reason, cell: ({ reason }) => reason },
];

export function UnreadableLines({ total, ...source }: Source & { total: number }): ReactNode {
  const load = useRows<Unreadable>(source, 'unreadable');
  return <Listing label="Unreadable lines" load={load} rows={load.value} columns={UNREADABLE} total={total} />;
}
