/** The numbers that many tables are indexed by, and the standard columns that give each number a name. */
import type { MibObject } from './module';
import { isPrivate } from './oid';
import type { Typed } from './resolved-module';
import { isInteger } from './syntax';

export interface NameColumn {
  module: string;
  name: string;
  oid: string;
}

const column = (module: string, name: string, oid: string): NameColumn => ({ module, name, oid: `1.3.6.1.2.1.${oid}` });

/** By the name of the index object. The better column is first. */
const NAME_COLUMNS = new Map<string, NameColumn[]>([
  ['ifIndex', [column('IF-MIB', 'ifName', '31.1.1.1.1'), column('IF-MIB', 'ifDescr', '2.2.1.2')]],
  [
    'entPhysicalIndex',
    [column('ENTITY-MIB', 'entPhysicalName', '47.1.1.1.1.7'), column('ENTITY-MIB', 'entPhysicalDescr', '47.1.1.1.1.2')],
  ],
  ['hrStorageIndex', [column('HOST-RESOURCES-MIB', 'hrStorageDescr', '25.2.3.1.3')]],
  ['hrDeviceIndex', [column('HOST-RESOURCES-MIB', 'hrDeviceDescr', '25.3.2.1.3')]],
  ['hrSWRunIndex', [column('HOST-RESOURCES-MIB', 'hrSWRunName', '25.4.2.1.2')]],
]);

/** The columns that name what an object's value stands for, such as ifName for any object that holds an ifIndex. */
export function nameColumnsFor(name: string, typed: Typed, object: MibObject | undefined): NameColumn[] {
  if (!isInteger(typed.syntax?.base)) return [];
  // Vendors number interfaces of their own with the same type and the same suffix, so they must say that it is the ifIndex.
  const saysIfIndex = !isPrivate(object?.oid ?? '') || /\bifIndex\b/.test(object?.description ?? '');
  const looksLikeIfIndex =
    name.endsWith('IfIndex') || typed.types.some((type) => /^InterfaceIndex(?:OrZero)?$/.test(type));
  const isEntity = typed.types.some((type) => /^(?:Ent)?PhysicalIndex(?:OrZero)?$/.test(type));
  const key = NAME_COLUMNS.has(name)
    ? name
    : looksLikeIfIndex && saysIfIndex
      ? 'ifIndex'
      : isEntity
        ? 'entPhysicalIndex'
        : '';
  return NAME_COLUMNS.get(key) ?? [];
}
