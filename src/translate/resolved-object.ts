/** An object of a module, with all that reading its instances and values takes. */
import type { ModuleView } from '../catalog/read/module-view';
import type { MibObject } from '../model/module';
import type { IndexColumn, ObjectNode, Typed } from '../model/resolved-module';
import { type DecodedInstance, decodeInstance } from './instance';

export interface ResolvedObject extends Typed {
  oid: string;
  module: string;
  rev?: string;
  object: MibObject;
  /** For a column. */
  table?: { oid: string; name: string; index: IndexColumn[] };
}

export function resolveObject(view: ModuleView, node: ObjectNode): ResolvedObject {
  const { object } = node;
  const table = object.kind === 'column' ? view.tableOf(node) : undefined;
  return {
    ...view.typeOf({ name: object.name }),
    oid: object.oid ?? '',
    module: view.name,
    rev: view.rev,
    object,
    table: table && {
      oid: table.row.object.oid ?? '',
      name: (table.table ?? table.row).object.name,
      index: view.indexOf(table.row.object),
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
