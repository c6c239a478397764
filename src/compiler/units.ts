/** Gives each located module its vendor and origin. */
import { folderOf, withoutExtension } from '../model/paths';
import { compareText } from '../model/text';
import { NO_VENDOR, STANDARD_VENDOR, vendorKey } from '../model/vendor';
import type { Located } from './inventory';

/** `user` is what was asked for. `shipped` comes with the product, or from a published catalog. */
export type Origin = 'user' | 'shipped';

export interface Unit extends Located {
  vendor: string;
  origin: Origin;
}

/** Folders that say what is in them, not whose it is. */
const GENERIC = /^((snmp|smi|asn|private|public|enterprise|vendor|my|mibs?|files?|v|downloads?|tmp)\d*)*\d*$/;

function vendorOfFolder(folder: string): string | undefined {
  const name = withoutExtension(folder).replace(/[-_ ](mibs?\b.*|v?\d[\d._-]*)$/i, '');
  const key = vendorKey(name);
  return GENERIC.test(key) ? undefined : key;
}

/**
 * The modules under one path. Their vendor is the first telling folder at which their paths part,
 * or else the last telling one that they share, from `root` down.
 */
export function unitsUnder(root: string, modules: readonly Located[], origin: Origin): Unit[] {
  const isFile = modules.every(({ path }) => path === root);
  const above = folderOf(isFile ? folderOf(root) : root).length;
  const folders = modules.map(({ path }) => folderOf(path).slice(above).split('/'));
  let shared = 0;
  while (folders.length > 0 && folders.every((parts) => shared < parts.length && parts[shared] === folders[0][shared]))
    shared++;
  const common = (folders[0] ?? []).slice(0, shared).map(vendorOfFolder).findLast(Boolean);
  return modules.map((module, at) => {
    const vendor = folders[at].slice(shared).map(vendorOfFolder).find(Boolean) ?? common ?? NO_VENDOR;
    return { ...module, vendor, origin };
  });
}

export function standardUnits(modules: readonly Located[]): Unit[] {
  return modules.map((module) => ({ ...module, vendor: STANDARD_VENDOR, origin: 'shipped' }));
}

/** A loose file that replaces an OID list stays with that list's vendor. */
export function withListedVendors(units: readonly Unit[]): Unit[] {
  const listed = new Map(units.filter(({ oidList }) => oidList).map(({ name, vendor }) => [name, vendor]));
  return units.map((unit) =>
    unit.vendor === NO_VENDOR ? { ...unit, vendor: listed.get(unit.name) ?? NO_VENDOR } : unit,
  );
}

/** An order that does not depend on how the files were read. */
export function compareUnits(a: Unit, b: Unit): number {
  return compareText(a.path, b.path) || a.position - b.position;
}
