/** What a walk's system group says about its device. */
import { type Cell, cellOf } from './cell';
import type { Reading } from './walk';
import { SYSTEM, SYS_CONTACT, SYS_DESCR, SYS_LOCATION, SYS_NAME, SYS_OBJECT_ID, SYS_UP_TIME } from './well-known';

export type Device = Partial<
  Record<'name' | 'description' | 'product' | 'vendor' | 'uptime' | 'location' | 'contact', Cell>
>;

/** Undefined if it says nothing, or if the input holds the walks of several devices. */
export function deviceOf(readings: readonly Reading[]): Device | undefined {
  const system = readings.filter(
    ({ oid, raw, trap }) => oid.startsWith(SYSTEM) && raw && raw.form !== 'absent' && !trap,
  );
  const valuesOf = (oid: string): Reading[] => system.filter((reading) => reading.oid === oid && reading.value);
  const identities = [SYS_NAME, SYS_DESCR, SYS_OBJECT_ID].map(
    (oid) => new Set(valuesOf(oid).map(({ value }) => value)),
  );
  if (identities.some(({ size }) => size > 1) || identities.every(({ size }) => size === 0)) return undefined;
  const cell = (oid: string): Cell | undefined => valuesOf(oid).map(cellOf).at(-1);
  return {
    name: cell(SYS_NAME),
    description: cell(SYS_DESCR),
    product: cell(SYS_OBJECT_ID),
    vendor: valuesOf(SYS_OBJECT_ID).at(0)?.valueOwner?.name,
    uptime: cell(SYS_UP_TIME),
    location: cell(SYS_LOCATION),
    contact: cell(SYS_CONTACT),
  };
}
