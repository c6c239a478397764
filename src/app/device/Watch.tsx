import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { readable } from '../../translate/octets';
import { readInstance } from '../../translate/resolved-object';
import type { Value } from '../../translate/value';
import { SYS_UP_TIME } from '../../translate/well-known';
import { DataTable } from '../ui/DataTable';
import { Problem } from '../ui/Notice';
import type { Column } from '../ui/column';
import { Chart } from './Chart';
import { askDevice } from './client';
import { Polls, type Series, valuesIn } from './series';
import { type ReadTarget, nameColumns, valuesJob } from './read-target';

const INTERVALS = [1, 2, 5, 10, 30, 60];

export function Watch(props: ReadTarget): ReactNode {
  const [target] = useState(props);
  const [seconds, setSeconds] = useState(5);
  const [polls] = useState(() => new Polls(target.resolved));
  const [{ series, error }, setShown] = useState<{ series?: Series[]; error?: string }>({});
  const [names, setNames] = useState<ReadonlyMap<string, Value>>();
  const lastPoll = useRef(-Infinity);

  useEffect(() => {
    const stopping = new AbortController();
    const walk = nameColumns(target);
    if (walk.length > 0)
      void askDevice({ settings: target.settings, walk }, stopping.signal).then(({ records }) =>
        setNames(valuesIn(records)),
      );
    return () => stopping.abort();
  }, [target]);

  useEffect(() => {
    const stopping = new AbortController();
    const { get = [], walk } = valuesJob(target);
    let timer: ReturnType<typeof setTimeout>;
    // The next poll waits for the last, however slow the device is.
    const schedule = (): void => {
      const delay = Math.max(0, lastPoll.current + seconds * 1000 - Date.now());
      timer = setTimeout(() => void poll(), delay);
    };
    const poll = async (): Promise<void> => {
      lastPoll.current = Date.now();
      const answer = await askDevice({ settings: target.settings, get: [SYS_UP_TIME, ...get], walk }, stopping.signal);
      if (stopping.signal.aborted) return;
      // Unlike `performance.now`, this clock goes on while the machine sleeps, as the counters do.
      const series = polls.add(valuesIn(answer.records), Date.now());
      setShown({ series, error: answer.error });
      schedule();
    };
    schedule();
    return () => {
      stopping.abort();
      clearTimeout(timer);
    };
  }, [target, polls, seconds]);

  const columns = useMemo((): Column<Series>[] => {
    const rowOf = ({ instance }: Series): string => {
      const index =
        readInstance(target.resolved, instance)
          .index?.map(({ value }) => value)
          .join(', ') ?? instance;
      const name = nameColumns(target)
        .map((oid) => names?.get(`${oid}.${instance}`))
        .find((value) => value?.form === 'octets' && value.bytes);
      return name?.form === 'octets' ? `${index} ${readable(name.bytes)}` : index;
    };
    return [
      { header: 'Row', className: 'lead name', sort: rowOf, cell: rowOf },
      { header: 'Now', width: '30%', className: 'number', sort: ({ points }) => points.at(-1), cell: ({ now }) => now },
      { header: 'Chart', width: '36%', className: 'wide', cell: ({ points }) => <Chart points={points} /> },
    ];
  }, [target, names]);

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
      {series?.length && target.instance ? (
        <>
          <output className="live-value">{series[0].now}</output>
          <Chart points={series[0].points} large />
        </>
      ) : series?.length ? (
        <DataTable label="Watched values" columns={columns} rows={series} />
      ) : null}
    </>
  );
}
