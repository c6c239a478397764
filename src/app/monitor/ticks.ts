/** Ticking names in a selection, with or without a device. `offers` are those of the tab's current device. */
import type { DeviceOffers } from './device-offers';
import { type Choice, isUntouched, withoutDevice } from './selection';

/** The offers, if the selection was made for their device. */
export function ownOffers(chosen: Choice, offers: DeviceOffers | undefined): DeviceOffers | undefined {
  return chosen.device === offers?.device.key ? offers : undefined;
}

/** An untouched selection becomes the device's default, but only for names that the device has. */
function startFor(chosen: Choice, names: readonly string[], offers: DeviceOffers | undefined): Choice {
  return offers && isUntouched(chosen) && names.every((name) => offers.has(name)) ? offers.withDefault(chosen) : chosen;
}

export function isTicked(chosen: Choice, name: string, offers: DeviceOffers | undefined): boolean {
  const start = startFor(chosen, [name], offers);
  const own = ownOffers(start, offers);
  if (!own) return start.objects.includes(name);
  const ticked = own.expand(start.objects);
  return [...own.expand([name])].every((each) => ticked.has(each));
}

export function withTicks(
  chosen: Choice,
  names: readonly string[],
  tick: boolean,
  offers: DeviceOffers | undefined,
): Choice {
  const start = startFor(chosen, names, offers);
  const own = ownOffers(start, offers);
  const objects = own?.expand(start.objects) ?? new Set(start.objects);
  for (const name of own?.expand(names) ?? names) {
    if (tick) objects.add(name);
    else objects.delete(name);
  }
  return own ? own.withObjects(start, objects) : { ...withoutDevice(start), objects: [...objects] };
}
