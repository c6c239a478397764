import { Router, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type CurrentDevice, putDeviceAway } from '../device/current-device';
import { Link } from '../routing/Link';

async function showPastedWalk(): Promise<void> {
  (await import('../translate/walk')).showInTranslate({ state: 'device' });
}

/** Names the current device in the header. */
export function DeviceChip({ device: { name, connection, isCutShort } }: { device: CurrentDevice }): ReactNode {
  const away = `Put ${name} away`;
  return (
    <div className="device-chip" role="group" aria-label="Current device">
      <Link
        to={{ page: connection ? 'device' : 'translate' }}
        title={`${name}, ${connection ? 'connected' : 'from a walk'}${isCutShort ? '. Its walk was cut short.' : ''}`}
        onClick={connection ? undefined : () => void showPastedWalk()}
      >
        <Router aria-hidden />
        <bdi>{name}</bdi>
        {isCutShort && <span>cut short</span>}
      </Link>
      <button className="icon-button" aria-label={away} title={away} onClick={putDeviceAway}>
        <X aria-hidden />
      </button>
    </div>
  );
}
