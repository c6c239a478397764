import { Router } from 'lucide-react';
import type { ReactNode } from 'react';
import type { OnDevice } from '../../catalog/search/query';
import { groupDigits, oneLine, plural, shorten } from '../../model/text';

/** What the current device answered for a hit. */
export function DeviceValues({ count, values }: OnDevice): ReactNode {
  return (
    <span className="hit-values">
      <Router role="img" aria-label="On the device:" />
      {values.map(({ oid, row, text, problem }) => (
        <span key={oid} title={problem}>
          {row && <span className="muted">{shorten(row, 32)} </span>}
          <strong>{shorten(oneLine(text), count > 1 ? 40 : 120) || 'empty'}</strong>
          {problem && ' (in doubt)'}{' '}
        </span>
      ))}
      {count > values.length && (
        <span className="muted">
          {values.length > 0 ? `and ${groupDigits(count - values.length)} more` : plural(count, 'row')}
        </span>
      )}
    </span>
  );
}
