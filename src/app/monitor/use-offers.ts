import { useCallback } from 'react';
import { useSignal } from '../data/signal';
import { type Async, useAsync } from '../data/use-async';
import { currentDevice } from '../device/current-device';
import { DeviceOffers, type WalkedDevice } from './device-offers';
import { choice, currentDeviceKey, remember } from './selection';

/** A page may have a hundred ticks, and the walk is asked once. */
const asked = new WeakMap<object, Promise<DeviceOffers>>();

let latest: DeviceOffers | undefined;

// A newer walk, or a MIB that has just been added, may show more. What was only the recommendation starts anew.
currentDevice.subscribe(() => {
  const now = choice.get();
  if (now.device && now.device === latest?.device.key && latest.presetOf(now) === 'recommended')
    remember({ objects: [], target: now.target, name: now.name });
});

/** The current device's offers. Undefined without a walk, and while they load: never those of the device before. */
export function useOffers(): Async<DeviceOffers | undefined> {
  const current = useSignal(currentDevice);
  const load = useAsync(
    useCallback(async () => {
      const key = currentDeviceKey();
      if (!current?.walk || !key) return undefined;
      const device: WalkedDevice = { key, name: current.name, isCutShort: current.isCutShort, ask: current.walk.ask };
      const offers =
        asked.get(current) ?? device.ask((reader) => reader.offers()).then((all) => new DeviceOffers(device, all));
      asked.set(current, offers);
      offers.catch(() => asked.delete(current));
      return (latest = await offers);
    }, [current]),
  );
  // A log of traps offers nothing, and so narrows nothing.
  const value = !load.loading && load.value?.all.length ? load.value : undefined;
  return { ...load, value, loading: load.loading && current?.walk !== undefined };
}
