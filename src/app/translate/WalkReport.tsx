/** A walk that has been read, whether it was pasted or came from a live device. */
import { type ReactNode, Suspense, lazy } from 'react';
import { safeFileName, withoutExtension } from '../../model/paths';
import { groupDigits } from '../../model/text';
import { COMPARE_PART, compared } from '../compare/compared';
import { useSignal } from '../data/signal';
import { currentDevice } from '../device/current-device';
import { MonitorDeviceLink, MonitorLink } from '../monitor/MonitorLink';
import { ActionButton } from '../ui/ActionButton';
import { saveFile } from '../ui/save-file';
import type { WalkSummary } from '../worker/walk-reader';
import { Health } from './Health';
import { Modules } from './Modules';
import { Scalars } from './Scalars';
import { Table } from './Table';
import { Traps } from './Traps';
import { Unknown } from './Unknown';
import { UnreadableLines } from './UnreadableLines';
import { type Ask, shownPart } from './walk';
import './translate.css';

const Compare = lazy(() => import('../compare/Compare'));

interface Props {
  summary: WalkSummary;
  ask: Ask;
}

export function WalkActions({ name, summary, ask }: Props & { name: string }): ReactNode {
  const download = async (format: 'csv' | 'json'): Promise<void> => {
    const file = await ask((reader) => reader.download(format));
    saveFile(
      `${safeFileName(withoutExtension(name))}-translated.${format}`,
      file,
      format === 'csv' ? 'text/csv' : 'application/json',
    );
  };
  return (
    <>
      {' '}
      <span className="muted">Download as:</span>
      <span className="segments">
        <ActionButton action={() => download('csv')}>CSV</ActionButton>
        <ActionButton action={() => download('json')}>JSON</ActionButton>
      </span>
      {summary.isDevice && <button onClick={() => shownPart.set(COMPARE_PART)}>Compare</button>}
      {summary.selection.length > 0 &&
        (summary.isDevice ? <MonitorDeviceLink /> : <MonitorLink names={summary.selection} />)}
    </>
  );
}

export function WalkParts({
  summary,
  ask,
  chosen,
  onChoose,
}: Props & { chosen: string | undefined; onChoose(id: string): void }): ReactNode {
  const { tables, modules, counts, health } = summary;
  const hasPair = useSignal(compared) !== undefined;
  const isOfDevice = useSignal(currentDevice)?.ask === ask;
  const isComparing = isOfDevice && (hasPair || chosen === COMPARE_PART);
  const all: { id: string; label: string; count?: number; content: ReactNode }[] = [
    ...(health
      ? [
          {
            id: 'health',
            label: 'Health',
            content: <Health health={health} onShowUnknown={() => onChoose('unknown')} />,
          },
        ]
      : []),
    ...(isComparing
      ? [
          {
            id: COMPARE_PART,
            label: 'Changes',
            content: (
              <Suspense>
                <Compare />
              </Suspense>
            ),
          },
        ]
      : []),
    { id: 'traps', label: 'Traps', count: counts.traps, content: <Traps ask={ask} /> },
    { id: 'scalars', label: 'Scalars', count: counts.scalars, content: <Scalars ask={ask} /> },
    { id: 'modules', label: 'Modules', count: modules.length, content: <Modules modules={modules} /> },
    {
      id: 'unknown',
      label: 'Not covered',
      count: counts.unknown,
      content: <Unknown ask={ask} subtrees={summary.subtrees} />,
    },
    { id: 'unreadable', label: 'Unreadable lines', count: counts.unreadable, content: <UnreadableLines ask={ask} /> },
    ...tables.map((table, at) => ({
      id: table.oid,
      label: table.name,
      count: table.rows,
      content: <Table key={at} ask={ask} at={at} table={table} />,
    })),
  ];
  const parts = all.filter(({ count }) => count !== 0);
  const wanted = chosen ?? (counts.traps > 0 ? 'traps' : health ? 'health' : tables.at(0)?.oid);
  const shown = parts.find(({ id }) => id === wanted) ?? parts.at(0);
  return (
    <div className="walk">
      <nav aria-label="Parts of the walk">
        {parts.map(({ id, label, count }) => (
          <button
            key={id}
            className={/^\d/.test(id) ? 'name' : id === 'unreadable' ? id : undefined}
            aria-current={id === shown?.id}
            title={label}
            onClick={() => onChoose(id)}
          >
            <span>{label}</span> {count && <span className="muted">{groupDigits(count)}</span>}
          </button>
        ))}
      </nav>
      <section>{shown?.content ?? <p className="empty">There is nothing in it.</p>}</section>
    </div>
  );
}
