import { type ReactNode, useCallback } from 'react';
import { useSignal } from '../data/signal';
import { useAsync } from '../data/use-async';
import { walkEverything, wholeWalk } from '../device/actions';
import { currentDevice } from '../device/current-device';
import type { Ask } from '../translate/open-walk';
import { FileButton } from '../ui/FileButton';
import { Problem } from '../ui/Notice';
import type { NamedWalk } from '../worker/walk-reader';
import { Differences } from './Differences';
import { compared } from './compared';
import './compare.css';

/** Compares the current device's walk with a file, or with the next walk. */
export default function Compare(): ReactNode {
  const device = useSignal(currentDevice);
  const pair = useSignal(compared);
  const isWalking = useSignal(wholeWalk)?.cancel !== undefined;
  if (!device?.walk) return null;
  const { walk, connection } = device;
  const compareWith = (file: File): void => {
    const [own, other] = [
      { name: walk.name, content: walk.content },
      { name: file.name, content: file },
    ];
    // No file is newer than what a live device has just said.
    compared.set(connection ? { older: other, newer: own } : { older: own, newer: other });
  };
  return (
    <section className="compare" aria-label="Compare">
      <div className="toolbar">
        <h2>{pair ? `${pair.older.name} → ${pair.newer.name}` : 'Compare'}</h2>
        {pair && (
          <button className="link" onClick={() => compared.set({ older: pair.newer, newer: pair.older })}>
            Swap
          </button>
        )}
        {connection && (
          <button className="primary" disabled={isWalking} onClick={() => void walkAgain()}>
            Walk again
          </button>
        )}
        <FileButton
          label="Choose a second walk"
          choose="file"
          primary={!connection && !pair}
          onChosen={(files) => files?.[0] && compareWith(files[0])}
        />
      </div>
      {pair ? (
        <Result {...pair} ask={walk.ask} />
      ) : (
        <p className="muted">
          To find the OID behind something, change it on the device, such as by pulling a cable, and walk again. What
          differs is listed here.
        </p>
      )}
    </section>
  );
}

async function walkAgain(): Promise<void> {
  const before = currentDevice.get();
  await walkEverything();
  const after = currentDevice.get();
  if (!before?.walk || !after?.walk || after.id !== before.id || after.walk.content === before.walk.content) return;
  compared.set({
    older: { name: 'Previous walk', content: before.walk.content },
    newer: { name: 'Latest walk', content: after.walk.content },
  });
}

function Result({ older, newer, ask }: { older: NamedWalk; newer: NamedWalk; ask: Ask }): ReactNode {
  const { value, error, loading } = useAsync(
    useCallback(() => ask((reader) => reader.compare(older, newer)), [ask, older, newer]),
  );
  if (error) return <Problem message={error} />;
  return loading || !value ? <p className="empty">Comparing…</p> : <Differences comparison={value} />;
}
