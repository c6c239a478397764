/** An object of a module, with all that reading its instances and values takes. */
import type { ModuleView } from '../catalog/read/module-view';
import { type Measure, measureOf } from '../measure/measure';
import { type Companions, companionsOf } from '../model/companions';
import type { MibObject } from '../model/module';
import { type TextColumn, textColumnsOf } from '../model/naming-columns';
import type { IndexColumn, ObjectNode, Typed } from '../model/resolved-module';
import { type NameColumn, nameColumnsFor } from '../model/row-names';
import { type DecodedInstance, decodeInstance } from './instance';

export interface ResolvedObject extends Typed {
  oid: string;
  module: string;
  rev?: string;
  object: MibObject;
  /** For a column. */
  table?: {
    oid: string;
    name: string;
    index: IndexColumn[];
    /** For each part of the index, the columns that name it. */ indexNames: NameColumn[][];
    /** Its own columns that may name its rows. */
    textColumns: TextColumn[];
    /** Whether the last part of its index is a column of its own, and not of a table that it extends. */
    definesIndex: boolean;
  };
  /** The columns that name what its value is the number of. */
  names: NameColumn[];
  /** The OIDs of the objects beside it that say how to read its values. */
  companions: Companions;
  /** What its numbers mean. */
  measure?: Measure;
  /** Its module is only an OID list. */
  isListed?: true;
  /** How many public profiles poll it, if any does. */
  profiles?: number;
}

export function resolveObject(view: ModuleView, node: ObjectNode): ResolvedObject {
  const { object } = node;
  const table = object.kind === 'column' ? view.tableOf(node) : undefined;
  const typed = view.typeOf({ name: object.name });
  const index = table ? view.indexOf(table.row.object) : [];
  return {
    ...typed,
    names: nameColumnsFor(object.name, typed, object),
    oid: object.oid ?? '',
    module: view.name,
    rev: view.rev,
    object,
    companions: companionsOf(view, node),
    measure: measureOf(view, node),
    isListed: view.module.oidList,
    profiles: view.polledOf(object)?.profiles,
    table: table && {
      oid: table.row.object.oid ?? '',
      name: (table.table ?? table.row).object.name,
      index,
      indexNames: index.map((part) => nameColumnsFor(part.name, part, view.object(part))),
      textColumns: textColumnsOf(view, table),
      definesIndex: table.columns.some((column) => column.object.name === index.at(-1)?.name),
    },
  };
}

export function hasInstances({ object }: ResolvedObject): boolean {
  return object.kind === 'scalar' || object.kind === 'column';
}

/** What the arcs after an object's OID mean. */
export function readInstance({ object, table }: ResolvedObject, instance: string): DecodedInstance {
  if (!instance) return {};
  if (object.kind === 'column') return decodeInstance(table?.index ?? [], instance);
  if (object.kind === 'scalar') return instance === '0' ? {} : { problem: 'a scalar has only the instance .0' };
  return { problem: `no known module defines .${instance.split('.')[0]} under ${object.name}` };
}

/** Whether an OID lies in a subtree that no known module covers, given the deepest known object and the arcs after it. */
export function isUnknown(resolved: ResolvedObject | undefined, instance: string): boolean {
  return !resolved || (instance !== '' && !hasInstances(resolved));
}
