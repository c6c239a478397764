/** Finds the modules in a file or archive, cheaply: only files that may have several modules are parsed. */
import { MAX_ARCHIVE_DEPTH, MAX_FILE_BYTES } from '../model/limits';
import { baseName, safeFileName, safePath, withoutExtension } from '../model/paths';
import { messageOf } from '../model/text';
import { TOO_LARGE, type UnpackBudget, archiveKind, fullBudget, unpack, unreadArchive } from '../smi/archive';
import type { ModuleNode } from '../smi/ast';
import { detectEncoding } from '../smi/detect-encoding';
import { throughLastHeader } from '../smi/headers';
import { headersOf, parseModules } from '../smi/parser';
import { SourceText } from '../smi/source-text';
import { faultInList, parseOidList, startsSingleList } from './oid-list';

/** A module's name and location. A file in an archive has a path such as `mibs.zip/v2/LAB-MIB.my`. */
export interface FoundModule {
  name: string;
  path: string;
  /** Its place among the file's modules. */
  position: number;
  oidList: boolean;
  size: number;
  /** The file's code page, unless it is Unicode or Windows-1252. */
  encoding?: string;
}

export interface Note {
  path: string;
  reason: string;
}

export interface Scan {
  modules: FoundModule[];
  /** The files from archives that hold a module. */
  unpacked: Map<string, Uint8Array>;
  /** Files that are no MIB. */
  passedOver: Note[];
  /** Files that are damaged or past a limit. */
  refused: Note[];
}

const SIGNATURES: [RegExp, string][] = [
  [/^%PDF/, 'a PDF'],
  [/^(\x89PNG|GIF8|\xff\xd8\xff)/, 'a picture'],
  // oxlint-disable-next-line no-control-regex
  [/^\{\\rtf|^\xd0\xcf\x11\xe0/, 'an office document'],
];

export function emptyScan(): Scan {
  return { modules: [], unpacked: new Map(), passedOver: [], refused: [] };
}

export function mergeScans(scans: readonly Scan[]): Scan {
  return {
    modules: scans.flatMap((scan) => scan.modules),
    unpacked: new Map(scans.flatMap((scan) => [...scan.unpacked])),
    passedOver: scans.flatMap((scan) => scan.passedOver),
    refused: scans.flatMap((scan) => scan.refused),
  };
}

function fallbackName(path: string): string {
  return safeFileName(withoutExtension(baseName(path)));
}

export function parseFile(path: string, source: SourceText, most?: number): ModuleNode[] {
  const modules = parseModules(source, fallbackName(path), most);
  return modules.length > 0 ? modules : parseOidList(source.text, fallbackName(path));
}

/** Scans files that are held in memory. `files` gains those that come out of archives. */
export async function scanInMemory(files: Map<string, Uint8Array>, paths = [...files.keys()]): Promise<Scan> {
  const scan = emptyScan();
  for (const path of paths) await scanFile(path, files.get(path) ?? new Uint8Array(), scan);
  for (const [path, bytes] of scan.unpacked) files.set(path, bytes);
  return scan;
}

/** Adds what is in one file to `scan`. */
export async function scanFile(
  path: string,
  bytes: Uint8Array,
  scan: Scan,
  inside?: { depth: number; budget: UnpackBudget },
): Promise<void> {
  const kind = archiveKind(bytes);
  if (!kind) {
    if ((await scanText(path, bytes, scan)) && inside) scan.unpacked.set(path, bytes);
    return;
  }
  if (/\.(docx|xlsx|pptx|od[tsp])$/i.test(path)) {
    scan.passedOver.push({ path, reason: 'it is an office document: save it as text or CSV' });
    return;
  }
  const { depth, budget } = inside ?? { depth: 0, budget: fullBudget() };
  try {
    // A .tar.gz counts as one level, and a gzip of a gzip as two.
    const level = depth + (kind === 'tar' && inside && /\.(t?gz)$/i.test(path) ? 0 : 1);
    if (level > MAX_ARCHIVE_DEPTH) throw new Error(`archives are nested more than ${MAX_ARCHIVE_DEPTH} deep`);
    const members = await unpack(bytes, kind, budget);
    if (members.length === 0) scan.passedOver.push({ path, reason: 'it is an empty archive' });
    for (const member of members) {
      let inner = member.name ? `${path}/${safePath(member.name)}` : path;
      while (scan.unpacked.has(inner)) inner += '~';
      if ('fault' in member) scan.refused.push({ path: inner, reason: member.fault });
      else await scanFile(inner, member.bytes, scan, { depth: level, budget });
    }
  } catch (error) {
    scan.refused.push({ path, reason: messageOf(error) });
  }
}

function modulesIn(path: string, bytes: Uint8Array): Pick<FoundModule, 'name' | 'oidList'>[] {
  const name = fallbackName(path);
  const headers = headersOf(new SourceText(throughLastHeader(bytes)).text, name);
  if (headers.length === 1) return [{ name: headers[0].name, oidList: false }];
  if (headers.length === 0 && startsSingleList(new SourceText(bytes.subarray(0, 400)).text))
    return [{ name, oidList: true }];
  return parseFile(path, new SourceText(bytes));
}

async function scanText(path: string, bytes: Uint8Array, scan: Scan): Promise<boolean> {
  const head = String.fromCharCode(...bytes.subarray(0, 8));
  const other = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  const archive = unreadArchive(bytes);
  if (other || bytes.length === 0) {
    scan.passedOver.push({ path, reason: other ? `it is ${other}, not a MIB` : 'it is empty' });
  } else if (archive) {
    scan.passedOver.push({ path, reason: archive });
  } else if (bytes.length > MAX_FILE_BYTES) {
    scan.refused.push({ path, reason: TOO_LARGE });
  } else {
    const modules = modulesIn(path, bytes);
    const encoding = modules.length > 0 ? await detectEncoding(bytes) : undefined;
    modules.forEach(({ name, oidList }, position) => {
      scan.modules.push({ name, path, position, oidList, size: bytes.length, ...(encoding && { encoding }) });
    });
    if (modules.length > 0) return true;
    const fault = faultInList(new SourceText(bytes.subarray(0, 16_000)).text);
    scan.passedOver.push({
      path,
      reason: fault ?? 'it is no MIB: it has no "DEFINITIONS ::= BEGIN", nor Name and OID columns',
    });
  }
  return false;
}
