/**
 * The catalog's files. They are private to the app, and described in docs/catalog.md.
 *
 *   catalog.json                    Manifest: the one file whose name stays while its content changes
 *   modules/HASH.gz                 ModuleFile
 *   sources/HASH.gz                 a file's original bytes
 *   index/RELEASE/overview.gz       Overview
 *   index/RELEASE/vendors/N.gz      ModuleSummary[]
 *   index/RELEASE/TABLE/keys.gz     the first key of each chunk of a sorted table
 *   index/RELEASE/TABLE/N.gz        a chunk: lines of tab-separated fields, the key first
 *   index/RELEASE/postings/N.gz     a block: part of a long posting list, or several short ones
 *   index/RELEASE/standing.gz       a ModuleStanding for each ordinal
 *   index/RELEASE/pages/M-N.gz      what search results show of module M: a line for each Target, then its description
 */
import { KINDS, type MibObject, type Reference } from '../model/module';
import { lastArc, parentOid } from '../model/oid';
import type { ModuleWithContext } from '../model/resolved-module';
import { vendorKey } from '../model/vendor';

/** Raise it when these files change, or what the compiler makes of a MIB: visitors' own are then compiled again. */
export const CATALOG_VERSION = 3;
export const MANIFEST = 'catalog.json';
/** The HTTP status with which `serve` sends a `Progress` in place of the manifest, while it compiles the catalog. */
export const STILL_COMPILING = 202;

export interface Manifest {
  version: number;
  /** Names the index folder. */
  release: string;
  /** URL templates of the mirrors from which missing modules can be fetched. */
  mirrors: string[];
  baseUrl?: string;
  /** Whether `serve` reads devices. A published site has no such field. */
  devices?: boolean;
}

export interface Vendor {
  key: string;
  /** The keys of all the folders that it is made of, `key` included. Each works in an address. */
  folders: string[];
  name: string;
  modules: number;
  standard: boolean;
  /** The ordinals of its modules. */
  spans: Span[];
}

export interface ModuleSummary {
  name: string;
  /** Only for a revision other than the default. */
  rev?: string;
  vendor: string;
  date?: string;
  objects: number;
  oidList?: true;
  summary?: string;
  local?: true;
}

export interface Overview {
  modules: number;
  objects: number;
  vendors: Vendor[];
  featured: ModuleSummary[];
  /** Those of COMMON_STANDARD whose text the catalog lacks. */
  lackingStandard: string[];
}

/** One revision of a module. */
export interface ModuleEntry {
  name: string;
  key: string;
  date?: string;
  vendor: string;
  vendorName: string;
  /** Revisions of one module share it. Another number marks an unrelated module of the same name. The default's is 0. */
  family: number;
  /** Its number in the index. Standard modules come first, and a vendor's stand together. */
  ordinal: number;
  file: string;
  source: string;
  fileName: string;
  size: number;
  oidList?: true;
  /** From the visitor's own files. */
  local?: true;
}

/** A module, with all that its pages show of other modules. */
export interface ModuleFile extends ModuleWithContext {
  /** Imports that mean a revision other than the default. */
  revisions: [string, string][];
}

export const TABLES = {
  /** lower-case name → place among its revisions, ModuleEntry */
  modules: 12_000,
  /** lower-case name → Target, for standard modules and for the rest */
  standardNames: 96_000,
  names: 128_000,
  /** each lower-case name backwards, to find typos early in a name */
  reversed: 64_000,
  /** `parent arc` → Target; or no field, to say that there is more below; or an empty one and an enterprise's owner */
  oids: 128_000,
  /** a stem → where its postings are in names, and where in descriptions (ListPlace) */
  words: 5000,
  /** a stem that few items have → its postings in names, and those in descriptions */
  rareWords: 32_000,
  /** a word for a vendor → its name, and the ordinals of its modules as spans */
  vendorWords: 12_000,
  /** `MODULE::name`, `MODULE` or `MODULE+` → Referrer */
  references: 24_000,
  /** an enterprise number → its owner in IANA's register */
  enterprises: 16_000,
  /** an owner's short name as a vendor key → its number and full name */
  enterpriseNames: 24_000,
} as const;
export type TableName = keyof typeof TABLES;

export const PAGE_SIZE = 128;
/** How much of a description a page has. All of it is indexed. */
export const PAGE_TEXT = 400;

/** Module ordinals, from the first to before the last. */
export type Span = [from: number, to: number];

export const TARGET_KINDS = [...KINDS, 'type', 'module'] as const;
export type TargetKind = (typeof TARGET_KINDS)[number];

/** Something that can be found: an object, a type or a module. */
export interface Target {
  name: string;
  module: string;
  rev?: string;
  ordinal: number;
  kind: TargetKind;
  /** Lower is better: the sum of RANK's flags. */
  rank: number;
  oid?: string;
  /** As written. */
  type?: string;
  access?: string;
  units?: string;
  local?: true;
}

export const RANK = {
  /** Only an older revision has it. */
  superseded: 128,
  /** Its module defines objects under `enterprises`. */
  vendor: 64,
  /** Its module is in no standard folder, but defines only objects outside `enterprises`. */
  notStandard: 32,
  /** A vendor's module that is shipped or from a collection, and so not one of the user's own files. */
  notOwn: 16,
  notCurrent: 8,
  implicit: 4,
  smiV1: 2,
  undescribed: 1,
};

/** The usual kinds of access are stored as their place in this list. */
const ACCESS = ['read-only', 'read-write', 'read-create', 'not-accessible', 'accessible-for-notify'];

/** Without the OID, which follows in a table of names, and is the key in that of OIDs. */
export function encodeTarget({
  name,
  module,
  rev = '',
  ordinal,
  kind,
  rank,
  type = '',
  access = '',
  units = '',
}: Target): string {
  const code = ACCESS.indexOf(access);
  return [name, module, rev, ordinal, TARGET_KINDS.indexOf(kind), rank, type, code < 0 ? access : code, units].join(
    '\t',
  );
}

export function decodeTarget([
  ,
  name,
  module,
  rev,
  ordinal,
  kind,
  rank,
  type,
  access,
  units,
  oid,
]: readonly string[]): Target {
  return {
    name,
    module,
    rev: rev || undefined,
    ordinal: Number(ordinal),
    kind: TARGET_KINDS[Number(kind)],
    rank: Number(rank),
    oid: oid || undefined,
    type: type || undefined,
    access: access ? (ACCESS[Number(access)] ?? access) : undefined,
    units: units || undefined,
  };
}

export function findVendor(vendors: readonly Vendor[], name: string): Vendor | undefined {
  const key = vendorKey(name);
  return vendors.find(({ folders }) => folders.includes(key));
}

/** A space sorts before a dot, so the children of a node stand together. */
export function oidKey(oid: string): string {
  return `${parentOid(oid)} ${lastArc(oid)}`;
}

export type Relation = 'carries' | 'holds' | 'indexed-by' | 'augments' | 'imports' | 'uses';

export interface Referrer {
  relation: Relation;
  module: string;
  rev?: string;
  /** The referring object; empty for an import. Of a module's objects that use a type, only the first is listed. */
  name: string;
  /** The row that it augments. */
  subject?: string;
}

/** The objects that one refers to, and how. */
export function referencesOf(object: MibObject): [Relation, Reference][] {
  const members = object.objects ?? object.conformance?.flatMap(({ groups }) => groups) ?? [];
  const relation = object.kind === 'notification' ? 'carries' : 'holds';
  const references = members.map((member): [Relation, Reference] => [relation, member]);
  for (const part of object.index ?? []) references.push(['indexed-by', part]);
  if (object.augments) references.push(['augments', object.augments]);
  return references;
}
