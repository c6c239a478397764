/** What to ask a device for, to show one object. */
import type { Companion } from '../../model/companions';
import type { Job } from '../../device/protocol';
import type { TypedSettings } from '../../device/settings';
import type { ResolvedObject } from '../../translate/resolved-object';

export interface ReadTarget {
  settings: TypedSettings;
  resolved: ResolvedObject;
  /** Set for a scalar, and for one row of a column. */
  instance: string | undefined;
}

export function valuesJob({ resolved, instance }: ReadTarget): Job {
  return instance ? { get: [`${resolved.oid}.${instance}`] } : { walk: [resolved.oid] };
}

/** The columns that name a column's rows, such as ifName. */
export function nameColumns({ resolved, instance }: ReadTarget): string[] {
  const columns = instance ? [] : (resolved.table?.indexNames ?? []).flat();
  return [...new Set(columns.map(({ oid }) => oid))].filter((oid) => oid !== resolved.oid);
}

/** With what it takes to read the values: an address's type, a sensor's scale, the names of rows. */
export function readJob(target: ReadTarget): Job {
  const { addressType } = target.resolved.companions;
  const oids = [
    target.resolved,
    addressType,
    ...(Object.values(target.resolved.measure?.byRow ?? {}) as Companion[]),
  ].flatMap((each) => each?.oid ?? []);
  return target.instance
    ? { get: oids.map((oid) => `${oid}.${target.instance}`) }
    : { walk: [...oids, ...nameColumns(target)] };
}
