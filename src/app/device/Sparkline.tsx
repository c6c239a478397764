import type { ReactNode } from 'react';
import { LEAST_POINTS, type Series } from './series';

/** The shape of a row's series, from zero up. A poll with no number is a gap. */
export function Sparkline({ points }: Pick<Series, 'points'>): ReactNode {
  const numbers = points.filter((point) => point !== undefined);
  const low = Math.min(0, ...numbers);
  const high = Math.max(0, ...numbers);
  const steps = Math.max(LEAST_POINTS, points.length) - 1;
  const path = points.map((point, at) => {
    if (point === undefined) return '';
    const place = `${(100 * at) / steps} ${100 - (100 * (point - low)) / (high - low || 1)}`;
    // A line of no length is drawn as a dot.
    return points[at - 1] === undefined ? `M${place}h0` : `L${place}`;
  });
  return (
    <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
      <path d={path.join('')} />
    </svg>
  );
}
