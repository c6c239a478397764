import type { ReactNode } from 'react';
import { cellText } from '../../translate/cell';
import type { Device } from '../../translate/device';
import { showCell } from './cells';

const FACTS = [
  ['Product', 'product'],
  ['Vendor', 'vendor'],
  ['Uptime', 'uptime'],
  ['Location', 'location'],
  ['Contact', 'contact'],
] as const;

/** What a device says that it is. */
export function DeviceFacts({ device }: { device: Device }): ReactNode {
  return (
    <section className="device" aria-label="Device">
      <h2>{cellText(device.name) || 'A device with no name'}</h2>
      {device.description && <p>{showCell(device.description)}</p>}
      <dl>
        {FACTS.filter(([, key]) => device[key]).map(([label, key]) => (
          <div key={key}>
            <dt>{label}</dt>
            <dd>{showCell(device[key])}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
