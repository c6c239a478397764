import { type ReactNode, Suspense, lazy, useEffect, useMemo, useRef, useState } from 'react';
import { messageOf } from '../../model/text';
import type { Cell } from '../../translate/cell';
import { Dictionary } from '../../translate/dictionary';
import { readInput } from '../../translate/input/read-input';
import { readWalk } from '../../translate/read-walk';
import { readInstance } from '../../translate/resolved-object';
import { RowNames } from '../../translate/row-namer';
import { type Reading, isReading } from '../../translate/walk';
import { SYS_UP_TIME } from '../../translate/well-known';
import { atlas } from '../data/atlas';
import { showCell, shownText } from '../translate/cells';
import { DataTable } from '../ui/DataTable';
import { Problem } from '../ui/Notice';
import type { Column } from '../ui/column';
import { Sparkline } from './Sparkline';
import { askDevice } from './client';
import { Polls, type Series } from './series';
import { type ReadTarget, valuesJob } from './read-target';

const Chart = lazy(() => import('./Chart'));

const INTERVALS = [1, 2, 5, 10, 30, 60];

interface Shown {
  series?: Series[];
  /** Of the latest poll. */
  readings: Reading[];
  error?: string;
}

/** By the same code as under Read, so that both show the same. */
async function readingsIn(records: readonly string[], dictionary: Dictionary): Promise<Reading[]> {
  const { lines } = await readWalk(readInput(new TextEncoder().encode(records.join(''))), dictionary);
  return lines.filter(isReading);
}

export function Watch(props: ReadTarget): ReactNode {
  const [target] = useState(props);
  const [seconds, setSeconds] = useState(5);
  const [polls] = useState(() => new Polls(target.resolved));
  const [dictionary] = useState(() => new Dictionary(atlas));
  const [{ series, readings, error }, setShown] = useState<Shown>({ readings: [] });
  const [nameReadings, setNameReadings] = useState<Reading[]>([]);
  const [chosen, setChosen] = useState<string>();
  const lastPoll = useRef(-Infinity);

  useEffect(() => {
    const stopping = new AbortController();
    if (target.nameColumns.length > 0)
      askDevice({ settings: target.settings, walk: target.nameColumns }, stopping.signal)
        .then(({ records }) => readingsIn(records, dictionary))
        // Without names, the rows still have their index.
        .then(setNameReadings, () => {});
    return () => stopping.abort();
  }, [target, dictionary]);

  useEffect(() => {
    const stopping = new AbortController();
    const { get, walk } = valuesJob(target);
    let timer: ReturnType<typeof setTimeout>;
    // The next poll waits for the last, however slow the device is.
    const schedule = (): void => {
      const delay = Math.max(0, lastPoll.current + seconds * 1000 - Date.now());
      timer = setTimeout(() => void poll(), delay);
    };
    const poll = async (): Promise<void> => {
      lastPoll.current = Date.now();
      const answer = await askDevice({ settings: target.settings, get: [SYS_UP_TIME, ...get], walk }, stopping.signal);
      // Unlike `performance.now`, this clock goes on while the machine sleeps, as the counters do.
      const time = Date.now();
      const { readings, error } = await readingsIn(answer.records, dictionary).then(
        (readings) => ({ readings, error: answer.error }),
        (error: unknown) => ({ readings: [], error: messageOf(error) }),
      );
      if (stopping.signal.aborted) return;
      setShown({ series: polls.add(readings, time), readings, error });
      schedule();
    };
    schedule();
    return () => {
      stopping.abort();
      clearTimeout(timer);
    };
  }, [target, dictionary, polls, seconds]);

  const rowOf = useMemo(() => {
    const names = new RowNames([...nameReadings, ...readings]).ofTable(target.resolved.table?.oid ?? '');
    return ({ instance }: Series): Cell => {
      const text =
        readInstance(target.resolved, instance)
          .index?.map(({ value }) => value)
          .join(', ') ?? instance;
      const label = names.get(instance);
      return label && !text.includes(label) ? { text, label } : text;
    };
  }, [target, nameReadings, readings]);

  // Many of a switch's ports are idle, and a flat line at zero is a poor start.
  const charted =
    series?.find(({ instance }) => instance === chosen) ??
    series?.find(({ points }) => points.some(Boolean)) ??
    series?.[0];
  const chartedInstance = charted?.instance;
  const columns = useMemo((): Column<Series>[] => {
    return [
      {
        header: 'Row',
        className: 'lead name',
        sort: (row) => shownText(rowOf(row)),
        cell: (row) => showCell(rowOf(row)),
      },
      {
        header: 'Now',
        width: '30%',
        className: 'number',
        sort: ({ points }) => points.at(-1),
        cell: ({ now }) => showCell(now),
      },
      {
        header: 'Chart',
        width: '36%',
        className: 'wide',
        cell: (row) => (
          <button
            className="sparkline"
            aria-label={`Chart ${shownText(rowOf(row))}`}
            title="Show in the chart"
            aria-pressed={row.instance === chartedInstance}
            onClick={() => setChosen(row.instance)}
          >
            <Sparkline points={row.points} />
          </button>
        ),
      },
    ];
  }, [rowOf, chartedInstance]);

  return (
    <>
      <label className="interval">
        Every{' '}
        <select value={seconds} onChange={(event) => setSeconds(Number(event.target.value))}>
          {INTERVALS.map((each) => (
            <option key={each} value={each}>
              {each} s
            </option>
          ))}
        </select>
      </label>
      {error && <Problem message={error} />}
      {series?.length === 0 && !error && <p className="empty">The device has no number here.</p>}
      {charted && target.instance && <output className="live-value">{showCell(charted.now)}</output>}
      {charted && (
        <Suspense fallback={<div className="chart" />}>
          <Chart series={charted} title={target.instance ? undefined : shownText(rowOf(charted))} seconds={seconds} />
        </Suspense>
      )}
      {series && charted && !target.instance && <DataTable label="Watched values" columns={columns} rows={series} />}
    </>
  );
}
