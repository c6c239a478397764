/** What to ask a device for, to show one object. */
import type { Job } from '../../device/protocol';
import type { TypedSettings } from '../../device/settings';
import type { ResolvedObject } from '../../translate/resolved-object';

export interface Subject {
  settings: TypedSettings;
  resolved: ResolvedObject;
  /** Set for a scalar, and for one row of a column. */
  instance: string | undefined;
}

export function valuesJob({ resolved, instance }: Subject): Job {
  return instance ? { get: [`${resolved.oid}.${instance}`] } : { walk: [resolved.oid] };
}

/** The columns that name a column's rows, such as ifName. */
export function nameColumns({ resolved, instance }: Subject): string[] {
  const columns = instance ? [] : (resolved.table?.indexNames ?? []).flat();
  return [...new Set(columns.map(({ oid }) => oid))].filter((oid) => oid !== resolved.oid);
}

/** With what it takes to read the values: an address's type, a sensor's scale, the names of rows. */
export function readJob(subject: Subject): Job {
  const { addressType, sensor } = subject.resolved.companions;
  const oids = [subject.resolved, addressType, ...Object.values(sensor ?? {})].flatMap((each) => each?.oid ?? []);
  return subject.instance
    ? { get: oids.map((oid) => `${oid}.${subject.instance}`) }
    : { walk: [...oids, ...nameColumns(subject)] };
}
