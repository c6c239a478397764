/** The work that one thread does for a command. Arguments and results are plain data. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Batch, ModuleWriter, Planned } from '../catalog/write/module-writer';
import { Collection } from '../compiler/collection';
import { emitModule } from '../compiler/emit';
import { type Scan, emptyScan, scanFile } from '../compiler/inventory';
import type { Scope } from '../compiler/scope';
import type { Unit } from '../compiler/units';
import { exportModule } from '../export/export';
import type { Exportable } from '../export/exportable';
import { type Format, fileNameFor } from '../export/formats';
import type { Diagnostic } from '../model/diagnostic';
import { MAX_FILE_BYTES, MAX_UNPACKED_BYTES } from '../model/limits';
import type { Module } from '../model/module';
import { TOO_LARGE, archiveKind } from '../smi/archive';
import { type ModuleReport, reportOn } from './check-report';
import type { DiskFile } from './find-files';
import { borrowFile } from './read-file';
import { reasonOf } from './terminal';

export interface Exported {
  path: string;
  diagnostics: Diagnostic[];
  /** Unless they went to a file. */
  bytes?: Uint8Array;
}

export class Workshop {
  private collection = new Collection([]);
  private writer: ModuleWriter | undefined;

  async scan(files: DiskFile[]): Promise<Scan> {
    const scan = emptyScan();
    for (const { path, size } of files) {
      try {
        if (size > MAX_FILE_BYTES && !(size <= MAX_UNPACKED_BYTES && archiveKind(borrowFile(path, 512))))
          throw new Error(TOO_LARGE);
        const bytes = borrowFile(path);
        await scanFile(path, archiveKind(bytes) ? bytes.slice() : bytes, scan);
      } catch (error) {
        scan.refused.push({ path, reason: reasonOf(error) });
      }
    }
    scan.unpacked = shared(scan.unpacked);
    return scan;
  }

  async open(units: Unit[], unpacked: Map<string, Uint8Array>): Promise<void> {
    this.collection = new Collection(units, (path) => unpacked.get(path)?.slice() ?? borrowFile(path));
  }

  async check(modules: [unit: number, file: string][], json: boolean): Promise<ModuleReport[]> {
    const { collection } = this;
    return modules.map(([unit, file]) =>
      collection.visit(collection.units[unit], (scope) => reportOn(scope, file, json)),
    );
  }

  /** Every distinct revision of the user's modules of these names. */
  async compile(names: string[]): Promise<Module[]> {
    const { collection } = this;
    return names.flatMap((name) => collection.ownRevisions(name)).map(({ unit }) => collection.visit(unit, emitModule));
  }

  async export(names: string[], format: Format, folder: string | undefined): Promise<Exported[]> {
    const { collection } = this;
    const results: Exported[] = [];
    for (const unit of names.flatMap((name) => collection.newest(name) ?? [])) {
      const [scope, module] = collection.visit(unit, (visited) => [visited, emitModule(visited)] as const);
      const bytes = await exportModule({ ...exportable(scope), compiled: () => module }, format);
      if (folder !== undefined) writeFileSync(join(folder, fileNameFor(unit.name, format)), bytes);
      results.push({
        path: unit.path,
        diagnostics: module.diagnostics,
        bytes: folder === undefined ? bytes : undefined,
      });
    }
    return results;
  }

  async beginCatalog(folder: string): Promise<void> {
    const [writers, sinks] = await Promise.all([import('../catalog/write/module-writer'), import('./folder-sink')]);
    this.writer = new writers.ModuleWriter(this.collection, new sinks.FolderSink(folder));
  }

  async plan(names: string[]): Promise<Planned[]> {
    return this.catalogWriter().plan(names);
  }

  write(firstOrdinal: number, plans: Planned[]): Promise<Batch> {
    return this.catalogWriter().write(firstOrdinal, plans);
  }

  private catalogWriter(): ModuleWriter {
    if (!this.writer) throw new Error('no catalog has been begun');
    return this.writer;
  }
}

function exportable(scope: Scope): Exportable {
  const { collection, node, unit } = scope;
  return {
    name: scope.name,
    oidList: node.oidList,
    imports: node.imports.map((clause) => {
      const source = scope.sourceOf(clause);
      // Of identical copies, the one that a catalog would have.
      const open = async (): Promise<Exportable | undefined> =>
        source && exportable(collection.scope(collection.revisionOf(source.unit)?.unit ?? source.unit));
      return [source?.name ?? clause.name, open];
    }),
    compiled: () => emitModule(scope),
    source: async () => collection.source(unit),
  };
}

/** Moves what was unpacked to memory that all threads can read without a copy each. */
function shared(files: Map<string, Uint8Array>): Map<string, Uint8Array> {
  const memory = new SharedArrayBuffer([...files.values()].reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  return new Map(
    [...files].map(([path, bytes]) => {
      const copy = new Uint8Array(memory, at, bytes.length);
      copy.set(bytes);
      at += bytes.length;
      return [path, copy];
    }),
  );
}
