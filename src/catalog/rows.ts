/**
 * The rows of the sorted tables, and their form as lines: a key, a tab, and fields with tabs between them. A tab sorts
 * before any character of a key. No other code knows in what order the fields are.
 */
import { type Enterprise, shortCompanyName } from '../model/enterprise';
import { lastArc, parentOid } from '../model/oid';
import { vendorKey } from '../model/vendor';
import {
  type ModuleEntry,
  type Referrer,
  type Relation,
  type Span,
  TARGET_KINDS,
  type TableName,
  type Target,
} from './format';
import { type ListPlace, decodePlace, encodePlace } from './postings';

export interface Codec<Row> {
  encode(row: Row): string;
  decode(line: string): Row;
}

export interface ModuleRow {
  /** Its place among the revisions of its name. The default's is 0. */
  place: number;
  entry: ModuleEntry;
}

/** An OID has a row for each definition, one if anything is below it, and one if it is a registered enterprise. */
export type OidRow =
  | { type: 'definition'; oid: string; target: Target }
  | { type: 'branch'; oid: string }
  | { type: 'owner'; oid: string; owner: string };

/** Where a stem's posting lists are stored. An empty list has no place. */
export interface WordRow {
  word: string;
  names: ListPlace | undefined;
  descriptions: ListPlace | undefined;
}

/** A stem that few items have, with the posting lists themselves. */
export interface RareWordRow {
  word: string;
  names: string;
  descriptions: string;
}

export interface VendorWordRow {
  word: string;
  vendorName: string;
  /** The modules that the word means. */
  spans: Span[];
}

/** For how many objects public profiles use a stem in their own names, and for how many in their labels. */
export interface ProfileWordRow {
  word: string;
  asProduct: number;
  asLabel: number;
}

export interface ReferenceRow {
  /** `MODULE::name` for an object or a type, `MODULE` for an import, `MODULE+` for what augments any of its rows. */
  key: string;
  referrer: Referrer;
}

export interface Rows {
  modules: ModuleRow;
  standardNames: Target;
  names: Target;
  /** A name in lower case. */
  reversed: string;
  oids: OidRow;
  words: WordRow;
  rareWords: RareWordRow;
  vendorWords: VendorWordRow;
  profileWords: ProfileWordRow;
  references: ReferenceRow;
  enterprises: Enterprise;
  enterpriseNames: Enterprise;
}

const modules: Codec<ModuleRow> = {
  encode: ({ place, entry }) => `${entry.name.toLowerCase()}\t${place}\t${JSON.stringify(entry)}`,
  decode(line) {
    const [, place, entry] = line.split('\t');
    return { place: Number(place), entry: JSON.parse(entry) as ModuleEntry };
  },
};

const names: Codec<Target> = {
  encode: (target) => nameLine(target, targetFields(target)),
  decode: decodeTarget,
};

const reversed: Codec<string> = {
  encode: (name) => `${backwards(name)}\t`,
  decode: (line) => backwards(keyOf(line)),
};

const oids: Codec<OidRow> = {
  encode(row) {
    if (row.type === 'definition') return definitionLine(row.oid, targetFields(row.target));
    return row.type === 'owner' ? `${oidKey(row.oid)}\t\t${row.owner}` : `${oidKey(row.oid)}\t`;
  },
  decode(line) {
    const [key, name, owner] = line.split('\t', 3);
    const oid = oidOfKey(key);
    if (name) return { type: 'definition', oid, target: { ...decodeTarget(line), oid } };
    return owner === undefined ? { type: 'branch', oid } : { type: 'owner', oid, owner };
  },
};

const words: Codec<WordRow> = {
  encode: (row) => `${row.word}\t${encodePlace(row.names)}\t${encodePlace(row.descriptions)}`,
  decode(line) {
    const [word, inNames, inDescriptions] = line.split('\t');
    return { word, names: decodePlace(inNames), descriptions: decodePlace(inDescriptions) };
  },
};

const rareWords: Codec<RareWordRow> = {
  encode: (row) => `${row.word}\t${row.names}\t${row.descriptions}`,
  decode(line) {
    const [word, inNames, inDescriptions] = line.split('\t');
    return { word, names: inNames, descriptions: inDescriptions };
  },
};

const vendorWords: Codec<VendorWordRow> = {
  encode: ({ word, vendorName, spans }) => `${word}\t${vendorName}\t${spans.flat().join(',')}`,
  decode(line) {
    const [word, vendorName, numbers] = line.split('\t');
    const bounds = numbers.split(',').map(Number);
    const spans: Span[] = [];
    for (let at = 0; at + 1 < bounds.length; at += 2) spans.push([bounds[at], bounds[at + 1]]);
    return { word, vendorName, spans };
  },
};

const profileWords: Codec<ProfileWordRow> = {
  encode: ({ word, asProduct, asLabel }) => `${word}\t${asProduct}\t${asLabel}`,
  decode(line) {
    const [word, asProduct, asLabel] = line.split('\t');
    return { word, asProduct: Number(asProduct), asLabel: Number(asLabel) };
  },
};

const references: Codec<ReferenceRow> = {
  encode({ key, referrer: { relation, module, rev = '', name, subject } }) {
    const line = `${key}\t${relation}\t${module}\t${rev}\t${name}`;
    return subject === undefined ? line : `${line}\t${subject}`;
  },
  decode(line) {
    const [key, relation, module, rev, name, subject] = line.split('\t');
    return { key, referrer: { relation: relation as Relation, module, rev: rev || undefined, name, subject } };
  },
};

const enterprises: Codec<Enterprise> = {
  encode: ({ number, name }) => `${number}\t${name}`,
  decode(line) {
    const [number, name] = line.split('\t');
    return { number: Number(number), name };
  },
};

const enterpriseNames: Codec<Enterprise> = {
  encode: ({ number, name }) => `${enterpriseKey(name)}\t${number}\t${name}`,
  decode(line) {
    const [, number, name] = line.split('\t');
    return { number: Number(number), name };
  },
};

export const CODECS: { [Table in TableName]: Codec<Rows[Table]> } = {
  modules,
  standardNames: names,
  names,
  reversed,
  oids,
  words,
  rareWords,
  vendorWords,
  profileWords,
  references,
  enterprises,
  enterpriseNames,
};

/** The usual kinds of access are stored as their place in this list. */
const ACCESS = ['read-only', 'read-write', 'read-create', 'not-accessible', 'accessible-for-notify'];

/** Without the OID, which follows in a table of names, and is the key in that of OIDs. */
function targetFields(target: Target): string {
  const { name, module, rev = '', ordinal, kind, rank, type = '', access = '', units = '', profiles = '' } = target;
  const accessCode = ACCESS.indexOf(access);
  const storedAccess = accessCode < 0 ? access : accessCode;
  return [name, module, rev, ordinal, TARGET_KINDS.indexOf(kind), rank, type, storedAccess, units, profiles].join('\t');
}

/** Reads any of the lines that `targetLines` gives. */
export function decodeTarget(line: string): Target {
  const [, name, module, rev, ordinal, kind, rank, type, access, units, profiles, oid] = line.split('\t');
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
    profiles: Number(profiles) || undefined,
  };
}

// These two use `join` because it gives a flat string, which sorts faster than one made by a template.
function nameLine({ name, oid = '' }: Target, fields: string): string {
  return [name.toLowerCase(), fields, oid].join('\t');
}

function definitionLine(oid: string, fields: string): string {
  return [oidKey(oid), fields].join('\t');
}

/** A target's lines in a table of names, in that of OIDs, and in a page. A build encodes millions, so they share the work. */
export function targetLines(target: Target): { inNames: string; inOids: string | undefined; inPage: string } {
  const { oid } = target;
  const fields = targetFields(target);
  return {
    inNames: nameLine(target, fields),
    inOids: oid ? definitionLine(oid, fields) : undefined,
    inPage: `\t${fields}\t${oid ?? ''}`,
  };
}

export function keyOf(line: string): string {
  return line.slice(0, line.indexOf('\t'));
}

/** What the lines of exactly this key start with. */
export function linePrefix(key: string): string {
  return `${key}\t`;
}

/** The parent, a space and the last arc. A space sorts before a dot, so the children of a node are adjacent. */
export function oidKey(oid: string): string {
  return childrenPrefix(parentOid(oid)) + lastArc(oid);
}

/** What the keys of a node's children start with. */
export function childrenPrefix(oid: string): string {
  return `${oid} `;
}

export function oidOfKey(key: string): string {
  return key.trim().replace(' ', '.');
}

/** The parent of the node that a key or a whole line of the table of OIDs is about. */
export function parentInKey(key: string): string {
  return key.slice(0, key.indexOf(' '));
}

/** An owner's key in the table `enterpriseNames`. */
export function enterpriseKey(owner: string): string {
  return vendorKey(shortCompanyName(owner));
}

/** A name's key in the table `reversed`. */
export function backwards(text: string): string {
  const codes: number[] = [];
  for (let at = Math.min(text.length, 1000) - 1; at >= 0; at--) codes.push(text.charCodeAt(at));
  return String.fromCharCode(...codes);
}
