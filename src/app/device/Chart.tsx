import type { ReactNode } from 'react';
import { formatAmount } from '../../measure/format-amount';
import { plural } from '../../model/text';
import { MOST_POINTS, type Series } from './series';

/** A new chart has room for this many points, so that its first ones are not crowded into a corner. */
const LEAST_POINTS = 12;

/** A line over the latest polls, from zero up. A poll with no number is a gap. */
export function Chart({ points, unit, large }: Pick<Series, 'points' | 'unit'> & { large?: boolean }): ReactNode {
  const numbers = points.filter((point) => point !== undefined);
  const low = Math.min(0, ...numbers);
  const high = Math.max(0, ...numbers);
  const steps = Math.min(MOST_POINTS, Math.max(LEAST_POINTS, points.length)) - 1;
  const path = points.map((point, at) => {
    if (point === undefined) return '';
    const place = `${(100 * at) / steps} ${100 - (100 * (point - low)) / (high - low || 1)}`;
    // A line of no length is drawn as a dot.
    return points[at - 1] === undefined ? `M${place}h0` : `L${place}`;
  });
  const [from, to] = [low, high].map((number) =>
    unit === undefined ? number.toLocaleString('en', { maximumFractionDigits: 2 }) : formatAmount(number, unit),
  );
  return (
    <div className={large ? 'chart large' : 'chart'}>
      <svg
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        role="img"
        aria-label={`${plural(numbers.length, 'point')}, on a scale from ${from} to ${to}`}
      >
        <path d={path.join('')} />
      </svg>
      {large && (
        <div className="scale" aria-hidden>
          <span>{to}</span>
          <span>{from}</span>
        </div>
      )}
    </div>
  );
}
