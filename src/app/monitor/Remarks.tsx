import type { ReactNode } from 'react';
import { groupBy } from '../../model/arrays';
import type { Remark } from '../../monitoring/plan';

/** Names under their reasons, folded away until asked for. */
export function Remarks({
  summary,
  remarks,
  open,
}: {
  summary: string;
  remarks: readonly Remark[];
  open?: boolean;
}): ReactNode {
  if (remarks.length === 0) return null;
  return (
    <details className="remarks" open={open}>
      <summary>{summary}</summary>
      <dl>
        {[...groupBy(remarks, ({ reason }) => reason)].map(([reason, own]) => (
          <div key={reason}>
            <dt>{reason}</dt>
            <dd className="name muted">{own.map(({ name }) => name).join(', ')}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
