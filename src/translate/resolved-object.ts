/** An object of a module, with all that reading its instances and values takes. */
import type { ModuleView, ObjectNode } from '../catalog/read/module-view';
import type { MibObject, Reference, Syntax } from '../model/module';
import { type DecodedInstance, type IndexColumn, decodeInstance } from './instance';
import type { Typed } from './values';

export interface ResolvedObject extends Typed {
  oid: string;
  module: string;
  rev?: string;
  object: MibObject;
  /** For a column. */
  table?: { oid: string; name: string; index: IndexColumn[] };
}

/** SMIv1 may give a type in place of an index object. */
const INDEX_TYPES = new Map<string, Syntax['base']>(
  (['INTEGER', 'OCTET STRING', 'OBJECT IDENTIFIER', 'IpAddress', 'NetworkAddress'] as const).map((type) => [
    type,
    type,
  ]),
);

function typed(view: ModuleView, object: MibObject | undefined, { name, module }: Reference): Typed {
  const syntax =
    object?.syntax ??
    view.type(name)?.syntax ??
    (INDEX_TYPES.has(name) ? { type: name, base: INDEX_TYPES.get(name) } : undefined);
  return { syntax, units: object?.units, types: syntax ? view.typeChain(syntax, module).map((type) => type.name) : [] };
}

export function indexColumns(view: ModuleView, row: MibObject): IndexColumn[] {
  return (row.index ?? []).map((part) => ({ ...part, ...typed(view, view.object(part), part) }));
}

export function resolveObject(view: ModuleView, node: ObjectNode): ResolvedObject {
  const { object } = node;
  const table = object.kind === 'column' ? view.tableOf(node) : undefined;
  return {
    ...typed(view, object, { name: object.name }),
    oid: object.oid ?? '',
    module: view.name,
    rev: view.rev,
    object,
    table: table && {
      oid: table.row.object.oid ?? '',
      name: (table.table ?? table.row).object.name,
      index: indexColumns(view, table.row.object),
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
