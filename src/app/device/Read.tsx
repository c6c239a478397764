import { type ReactNode, useState } from 'react';
import { useCallback } from 'react';
import { plural } from '../../model/text';
import type { Cell } from '../../translate/cell';
import { useAsync } from '../data/use-async';
import { Table } from '../translate/Table';
import { WalkParts } from '../translate/WalkReport';
import { showCell } from '../translate/cells';
import type { Ask } from '../translate/open-walk';
import type { WalkSummary } from '../worker/walk-reader';
import { Outcome } from './Outcome';
import { type ReadTarget, readJob } from './read-target';
import { useReading } from './use-reading';

export function Read(target: ReadTarget): ReactNode {
  const [request] = useState(() => ({ settings: target.settings, ...readJob(target) }));
  const { answer, report, cancel } = useReading(request);
  return (
    <>
      {cancel && (
        <div className="working">
          <span role="status">Reading… {answer && plural(answer.count, 'value')}</span>
          <button onClick={cancel}>Cancel</button>
        </div>
      )}
      {answer && <Outcome answer={answer} />}
      {report && (report.summary.values > 0 || !answer?.error) && <Values {...target} {...report} />}
    </>
  );
}

function Values({ resolved, instance, summary, ask }: ReadTarget & { summary: WalkSummary; ask: Ask }): ReactNode {
  const [part, setPart] = useState<string>();
  if (instance) return <OneValue ask={ask} oid={`${resolved.oid}.${instance}`} />;
  const rowOid = resolved.table?.oid ?? (resolved.object.kind === 'table' ? `${resolved.oid}.1` : resolved.oid);
  const at = summary.tables.findIndex(({ oid }) => oid === rowOid);
  const isAnswered = resolved.table ? summary.answered.includes(resolved.oid) : summary.values > 0;
  if (!isAnswered) return <p className="empty">The device has nothing here.</p>;
  return at >= 0 ? (
    <Table ask={ask} at={at} table={summary.tables[at]} />
  ) : (
    <WalkParts summary={{ ...summary, health: undefined }} ask={ask} chosen={part} onChoose={setPart} />
  );
}

function OneValue({ ask, oid }: { ask: Ask; oid: string }): ReactNode {
  const { value, loading } = useAsync(
    useCallback(() => ask<Cell | undefined>((reader) => reader.cell(oid)), [ask, oid]),
  );
  return (
    <output className="live-value">{showCell(value) || (!loading && <span className="muted">Empty</span>)}</output>
  );
}
