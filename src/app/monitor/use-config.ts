import { useCallback } from 'react';
import type { MonitoringConfig } from '../../monitoring/config';
import { type ConfigTarget, TARGET_NAMES } from '../../monitoring/targets';
import { type Async, useAsync } from '../data/use-async';
import { sharedWorker } from '../data/worker-client';
import type { DeviceOffers } from './device-offers';
import type { Choice } from './selection';

export function targetOf({ target }: Choice): ConfigTarget {
  return TARGET_NAMES.find((known) => known === target) ?? TARGET_NAMES[0];
}

/** Undefined where nothing is ticked. `own` are the offers of the selection's own device, whose walk then narrows it. */
export function useConfig(chosen: Choice, own: DeviceOffers | undefined): Async<MonitoringConfig | undefined> {
  return useAsync(
    useCallback(async () => {
      const { objects, name, recommended } = chosen;
      const target = targetOf(chosen);
      if (objects.length === 0) return undefined;
      if (!own) return sharedWorker().use('downloads', (all) => all.config(target, { objects, name, recommended }));
      // A preset names no objects, as on the command line, so that what it leaves out is listed.
      const ticked = own.presetOf(chosen) ? [] : [...own.expand(objects)];
      return own.device.ask((reader) => reader.config(target, { objects: ticked, name, recommended }));
    }, [chosen, own]),
  );
}
