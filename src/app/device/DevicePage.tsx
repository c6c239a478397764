import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { safeFileName } from '../../model/paths';
import { plural } from '../../model/text';
import { atlas } from '../data/atlas';
import { useSignal } from '../data/signal';
import type { Page } from '../routing/page';
import { notFound } from '../shell/NotFound';
import { DeviceFacts } from '../translate/DeviceFacts';
import { WalkActions, WalkParts } from '../translate/WalkReport';
import { shownPart, walk } from '../translate/walk';
import { Problem } from '../ui/Notice';
import { saveFile } from '../ui/save-file';
import { ConnectForm } from './ConnectForm';
import { Outcome } from './Outcome';
import { disconnect, walkEverything, wholeWalk } from './actions';
import { type Connection, connection, deviceKey } from './state';
import './device.css';

export async function loadDevice(): Promise<Page> {
  const { devices } = await atlas.manifest();
  return devices === undefined
    ? notFound('There is no page “device”')
    : { title: 'Device', main: <DevicePage isOn={devices} /> };
}

function DevicePage({ isOn }: { isOn: boolean }): ReactNode {
  const key = useSignal(deviceKey);
  const device = useSignal(connection);
  return (
    <article className="page">
      <h1>Device</h1>
      {!isOn && (
        <p className="lede">
          Reading devices is off. To turn it on, start the server with <code>npm start -- --devices</code>.
        </p>
      )}
      {isOn && !key && (
        <p className="lede">This tab has no key. Open the address that the server printed, which ends in one.</p>
      )}
      {isOn && key && (device ? <Connected device={device} /> : <ConnectForm />)}
    </article>
  );
}

function Connected({ device }: { device: Connection }): ReactNode {
  const whole = useSignal(wholeWalk);
  const open = useSignal(walk);
  const part = useSignal(shownPart);
  const isOwn = whole && !whole.cancel && whole.answer.count > 0;
  const report = isOwn && open.state === 'read' && open.name === whole.name ? open : undefined;
  return (
    <>
      <div className="toolbar">
        <span role="status" className="walk-summary">
          <strong>{device.settings.host}</strong>, SNMPv{device.settings.version}
          {whole && `: ${plural(whole.answer.count, 'value')}${whole.cancel ? '…' : ''}`}
        </span>
        {report && <WalkActions {...report} />}
        {isOwn && (
          <button onClick={() => saveFile(safeFileName(whole.name), new Blob(whole.answer.records), 'text/plain')}>
            <Download aria-hidden /> Save .snmprec
          </button>
        )}
        {whole?.cancel ? (
          <button onClick={whole.cancel}>Cancel</button>
        ) : (
          <button className={whole ? undefined : 'primary'} onClick={() => void walkEverything()}>
            Walk everything
          </button>
        )}
        <button onClick={disconnect}>Disconnect</button>
      </div>
      <DeviceFacts device={device.facts} />
      {whole && <Outcome answer={whole.answer} />}
      {isOwn && open.state === 'failed' && <Problem message={open.message} />}
      {(whole?.cancel ?? (isOwn && open.state === 'reading')) && <progress aria-label="Progress" />}
      {report && <WalkParts summary={report.summary} ask={report.ask} chosen={part} onChoose={shownPart.set} />}
      {!whole && (
        <p className="muted">
          Each object’s page now has <strong>Read</strong>, and a number’s has <strong>Watch</strong>.
        </p>
      )}
    </>
  );
}
