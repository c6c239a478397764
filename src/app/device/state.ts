/** Whether devices can be read, and the one that has been chosen. Its credentials are only ever in this tab's memory. */
import { KEY_PARAMETER } from '../../device/protocol';
import type { TypedSettings } from '../../device/settings';
import type { Device } from '../../translate/device';
import { atlas } from '../data/atlas';
import { createSignal } from '../data/signal';

const STORED_KEY = 'mib-atlas:device-key';

export interface Connection {
  settings: TypedSettings;
  facts: Device;
}

/** The key of this run of `serve --devices`. Undefined on any other server. */
export const deviceKey = createSignal<string | undefined>(undefined);
export const connection = createSignal<Connection | undefined>(undefined);
/** After a walk of everything: each OID that has a value at or below it. */
export const implemented = createSignal<ReadonlySet<string> | undefined>(undefined);

/** Takes the key out of the address, so that it is in no link that is sent. The tab keeps it across a reload. */
export async function takeDeviceKey(): Promise<void> {
  let key = new URLSearchParams(location.hash.slice(1)).get(KEY_PARAMETER);
  if (key) history.replaceState(history.state, '', location.pathname + location.search);
  try {
    if (key) sessionStorage.setItem(STORED_KEY, key);
    key = sessionStorage.getItem(STORED_KEY);
  } catch {
    // Where storage is refused, a reload needs the printed address again.
  }
  // A link with a key must not make a published site ask for credentials.
  if (key && (await atlas.manifest().catch(() => undefined))?.devices) deviceKey.set(key);
}
