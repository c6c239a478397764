/** The tab's one device: a walk that was pasted, or a live agent. The header shows it. It is only ever in memory. */
import type { TypedSettings } from '../../device/settings';
import type { Device } from '../../translate/device';
import { createSignal } from '../data/signal';
import type { OpenWalk } from '../translate/open-walk';

export interface Connection {
  settings: TypedSettings;
  facts: Device;
}

export interface CurrentDevice {
  /** Changes with the device, and stays when the same one is walked or read again. */
  id: number;
  name: string;
  /** Its walk ended early, so it may have more than the walk shows. */
  isCutShort: boolean;
  walk?: OpenWalk;
  /** Set if it is live. */
  connection?: Connection;
}

export const currentDevice = createSignal<CurrentDevice | undefined>(undefined);

let lastId = 0;

function replaceWith(next: CurrentDevice | undefined): void {
  const old = currentDevice.get()?.walk;
  currentDevice.set(next);
  if (old !== next?.walk) old?.close();
}

/** Takes the place of the device before it. */
export function chooseDevice(device: Pick<CurrentDevice, 'name' | 'walk' | 'connection'>): void {
  lastId++;
  replaceWith({ ...device, id: lastId, isCutShort: device.walk?.summary.endsInError ?? false });
}

/** Gives a device a newer walk. If another device has been chosen meanwhile, the walk is closed instead. */
export function renewWalk(id: number, walk: OpenWalk, isCutShort: boolean): void {
  const device = currentDevice.get();
  if (device?.id === id) replaceWith({ ...device, walk, isCutShort });
  else walk.close();
}

export function putDeviceAway(): void {
  replaceWith(undefined);
}

/** The name that a device gives itself, unless it has none or a placeholder such as `<private>`. */
export function ownNameOf(facts: Device | undefined): string | undefined {
  const name = typeof facts?.name === 'object' ? facts.name.text : facts?.name;
  return name && /^[\p{L}\d]/u.test(name) ? name : undefined;
}
