/** Whether devices can be read. */
import { KEY_PARAMETER } from '../../device/protocol';
import { atlas } from '../data/atlas';
import { createSignal } from '../data/signal';

const STORED_KEY = 'mib-atlas:device-key';

/** The key of this run of `serve --devices`. Undefined on any other server. */
export const deviceKey = createSignal<string | undefined>(undefined);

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
