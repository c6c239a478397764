/** What to ask a device for, to show one object. */
import type { ModuleView } from '../../catalog/read/module-view';
import type { Job } from '../../device/protocol';
import type { TypedSettings } from '../../device/settings';
import { scaleObjectsOf } from '../../measure/measure';
import { type TextColumn, textColumnsOf } from '../../model/naming-columns';
import type { ResolvedObject } from '../../translate/resolved-object';

export interface ReadTarget {
  settings: TypedSettings;
  resolved: ResolvedObject;
  /** Set for a scalar, and for one row of a column. */
  instance: string | undefined;
  /** The OIDs of the columns that may name a column's rows. */
  nameColumns: string[];
}

/** Each is one more column to walk. */
const MOST_CANDIDATES = 3;

/** ifName and the like, and the likeliest of the text columns of its own table and of those that its index comes from. */
export function nameColumnsOf(view: ModuleView, { table, oid: own }: ResolvedObject): string[] {
  if (!table) return [];
  const { index, indexNames, textColumns } = table;
  const homes = index.flatMap(({ name }, at) => {
    const node = indexNames[at].length === 0 ? view.node(name) : undefined;
    const home = node && view.tableOf(node);
    return home ? likeliest(textColumnsOf(view, home)) : [];
  });
  const isStandard = indexNames.length === 1 && indexNames[0].length > 0;
  const columns = [...indexNames.flat(), ...(isStandard ? [] : likeliest(textColumns)), ...homes];
  return [...new Set(columns.map(({ oid }) => oid))].filter((oid) => oid !== own);
}

function likeliest(columns: readonly TextColumn[]): TextColumn[] {
  const named = columns.filter(({ promise }) => promise === 'name' || promise === 'identifier');
  return (named.length > 0 ? named : columns).slice(0, MOST_CANDIDATES);
}

/** The values, with what it takes to read them: an address's type, and the objects that give a unit or a factor. */
export function valuesJob({ resolved, instance }: ReadTarget): Required<Pick<Job, 'get' | 'walk'>> {
  const scales = scaleObjectsOf(resolved.measure);
  const scalars = scales.flatMap(({ oid, isScalar }) => (oid && isScalar ? `${oid}.0` : []));
  const beside = [resolved, resolved.companions.addressType, ...scales.filter(({ isScalar }) => !isScalar)];
  const oids = beside.flatMap((each) => each?.oid ?? []);
  return instance
    ? { get: [...oids.map((oid) => `${oid}.${instance}`), ...scalars], walk: [] }
    : { get: scalars, walk: oids };
}

/** With the names of the rows too. */
export function readJob(target: ReadTarget): Job {
  const { get, walk } = valuesJob(target);
  return { get, walk: [...new Set([...walk, ...target.nameColumns])] };
}
