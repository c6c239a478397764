/** A module in a file, with its vendor and where it came from. */
import { folderOf, withoutExtension } from '../model/paths';
import { compareText } from '../model/text';
import { NO_VENDOR, vendorKey } from '../model/vendor';
import type { FoundModule } from './scan';

/** `user` is a file that the user gave. `collection` is from a downloaded collection. `shipped` comes with the product, or from a published catalog. */
export type Origin = 'user' | 'collection' | 'shipped';

export interface ModuleSource extends FoundModule {
  vendor: string;
  origin: Origin;
  /** It lies beside other vendors' folders, and has the name of the folder above them as its vendor. */
  loose?: boolean;
}

/** The modules that a scan found under one file or folder. */
export interface ScannedRoot {
  /** The path that was scanned, or the empty string for files held in memory. */
  root: string;
  modules: readonly FoundModule[];
  origin: Origin;
  /** The vendor of them all. Without it, each module's folder decides. */
  vendor?: string;
}

/** Turns the results of scans into the list of modules that a `ModuleSet` is made of. */
export function assembleSources(roots: readonly ScannedRoot[]): ModuleSource[] {
  return withListedVendors(
    roots.flatMap(({ root, modules, origin, vendor }) =>
      vendor ? modules.map((module) => ({ ...module, vendor, origin })) : sourcesUnder(root, modules, origin),
    ),
  );
}

/** Folders that say what is in them, not whose it is. */
const GENERIC = /^((snmp|smi|asn|private|public|enterprise|vendor|my|mibs?|files?|v|downloads?|tmp)\d*)*\d*$/;

function vendorOfFolder(folder: string): string | undefined {
  const name = withoutExtension(folder).replace(/[-_ ](mibs?\b.*|v?\d[\d._-]*)$/i, '');
  const key = vendorKey(name);
  return GENERIC.test(key) ? undefined : key;
}

/**
 * Gives the modules under one path their vendors. Folders with generic names are skipped. The vendor is
 * the first folder below the point where the modules' paths differ, or else the last one that they share.
 */
function sourcesUnder(root: string, modules: readonly FoundModule[], origin: Origin): ModuleSource[] {
  const isFile = modules.every(({ path }) => path === root);
  const above = folderOf(isFile ? folderOf(root) : root).length;
  const folders = modules.map(({ path }) => folderOf(path).slice(above).split('/'));
  let shared = 0;
  while (folders.length > 0 && folders.every((parts) => shared < parts.length && parts[shared] === folders[0][shared]))
    shared++;
  const common = (folders[0] ?? []).slice(0, shared).map(vendorOfFolder).findLast(Boolean);
  const own = folders.map((parts) => parts.slice(shared).map(vendorOfFolder).find(Boolean));
  const hasVendorFolders = new Set(own).size > 3;
  return modules.map((module, at) => ({
    ...module,
    vendor: own[at] ?? common ?? NO_VENDOR,
    origin,
    loose: !own[at] && hasVendorFolders,
  }));
}

/** A file in no vendor's folder takes the vendor of an OID list of the same module. */
function withListedVendors(sources: readonly ModuleSource[]): ModuleSource[] {
  const listed = new Map(sources.filter(({ oidList }) => oidList).map(({ name, vendor }) => [name, vendor]));
  return sources.map((source) =>
    source.vendor === NO_VENDOR ? { ...source, vendor: listed.get(source.name) ?? NO_VENDOR } : source,
  );
}

/** An order that does not depend on how the files were read. */
export function compareSources(a: ModuleSource, b: ModuleSource): number {
  return compareText(a.path, b.path) || a.position - b.position;
}
