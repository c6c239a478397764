import { type ReactNode, useEffect, useRef, useState } from 'react';
import UPlot from 'uplot';
import { plural } from '../../model/text';
import { useSignal } from '../data/signal';
import { theme } from '../shell/ThemeSwitch';
import { LEAST_POINTS, type Series, formatPoint } from './series';
import 'uplot/dist/uPlot.min.css';

const HEIGHT = 180;
const FONT = '12px system-ui, sans-serif';
const clock = (seconds: number): string => new Date(seconds * 1000).toLocaleTimeString('en-GB');

interface Props {
  series: Series;
  /** The name of its row, if there are several. */
  title?: string;
  /** Between polls. */
  seconds: number;
}

/** One series over time, on a scale that includes zero. A poll with no number is a gap. */
export default function Chart({ series: { points, times, unit }, title, seconds }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const plot = useRef<UPlot>(undefined);
  const [pointedAt, setPointedAt] = useState<number>();
  const colours = useSignal(theme);

  useEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const created = new UPlot(optionsFor(element, unit, seconds, setPointedAt), [[], []], element);
    const resizing = new ResizeObserver(() => created.setSize({ width: element.clientWidth, height: HEIGHT }));
    resizing.observe(element);
    plot.current = created;
    return () => {
      resizing.disconnect();
      created.destroy();
    };
  }, [unit, seconds, colours]);

  useEffect(() => {
    plot.current?.setData([times.map((time) => time / 1000), points.map((point) => point ?? null)]);
  }, [points, times, unit, seconds, colours]);

  const numbers = points.filter((point) => point !== undefined);
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)].map((number) => formatPoint(number, unit));
  const range = numbers.length === 0 ? '' : low === high ? low : `${low} to ${high}`;
  const pointed = pointedAt === undefined ? undefined : points[pointedAt];
  return (
    <figure className="chart">
      <figcaption>
        <strong>{title}</strong>
        <span className="muted">
          {pointedAt === undefined || pointed === undefined
            ? low !== high && range
            : `${formatPoint(pointed, unit)} at ${clock(times[pointedAt] / 1000)}`}
        </span>
      </figcaption>
      <div ref={box} role="img" aria-label={`A chart of ${plural(numbers.length, 'point')}${range && `: ${range}`}`} />
    </figure>
  );
}

function optionsFor(
  box: HTMLElement,
  unit: string | undefined,
  seconds: number,
  onPoint: (at: number | undefined) => void,
): UPlot.Options {
  // A canvas cannot read `light-dark()`, so the style sheet puts the colours on the box, where they are resolved.
  const { color: muted, borderTopColor: line, accentColor: accent } = getComputedStyle(box);
  const axis: UPlot.Axis = { stroke: muted, font: FONT, grid: { stroke: line, width: 1 }, ticks: { show: false } };
  return {
    width: box.clientWidth,
    height: HEIGHT,
    padding: [10, 26, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    hooks: { setCursor: [({ cursor }) => onPoint(cursor.idx ?? undefined)] },
    scales: {
      x: {
        range: ({ data: [times] }) => [times[0], Math.max(times[times.length - 1], times[0] + LEAST_POINTS * seconds)],
      },
      y: {
        range: (_, low, high) =>
          low || high ? UPlot.rangeNum(Math.min(0, low), Math.max(0, high), 0.1, true) : [0, 1],
      },
    },
    axes: [
      {
        ...axis,
        size: 26,
        space: 80,
        incrs: [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 21_600, 86_400],
        values: (_, ticks) => ticks.map(clock),
      },
      {
        ...axis,
        size: (_, labels: string[] | null) => 12 + 7 * Math.max(4, ...(labels ?? []).map(({ length }) => length)),
        values: (_, ticks) => ticks.map((tick) => formatPoint(tick, unit)),
      },
    ],
    series: [{}, { stroke: accent, width: 2, points: { size: 4, fill: accent } }],
  };
}
