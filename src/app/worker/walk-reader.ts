import type { Atlas } from '../../catalog/read/atlas';
import { translationsCsv, translationsJson, walkTableCsv } from '../../export/walk';
import { MAX_WALK_BYTES } from '../../model/limits';
import { decode } from '../../smi/decode';
import { Dictionary } from '../../translate/dictionary';
import { ReportBuilder, type WalkReport, type WalkTable } from '../../translate/report';
import { WALK_TOO_LARGE, readWalk, translateAll } from '../../translate/translate';
import { walkLines } from '../../translate/walk-lines';

export type Part = 'scalars' | 'unknown' | 'unreadable';

/** A report without its long lists, which stay in the worker until the page shows one. */
export interface WalkSummary extends Omit<WalkReport, 'tables' | Part> {
  tables: (Omit<WalkTable, 'rows'> & { rows: number })[];
  counts: Record<Part, number>;
}

const SLICE = 5000;

export class WalkReader {
  private text = '';
  private report = new ReportBuilder().finish();

  constructor(private readonly atlas: Atlas) {}

  async read(walk: Blob): Promise<WalkSummary> {
    if (walk.size > MAX_WALK_BYTES) throw new Error(`The walk was not read: ${WALK_TOO_LARGE}.`);
    this.text = decode(new Uint8Array(await walk.arrayBuffer())).text;
    const builder = new ReportBuilder();
    await readWalk(walkLines(this.text), new Dictionary(this.atlas), builder);
    this.report = builder.finish();
    const { tables, scalars, unknown, unreadable, ...rest } = this.report;
    return {
      ...rest,
      tables: tables.map((table) => ({ ...table, rows: table.rows.length })),
      counts: { scalars: scalars.length, unknown: unknown.length, unreadable: unreadable.length },
    };
  }

  /** A slice of a list or of a table's rows. All of a long one at once would stall the page. */
  rows(of: Part | number, from: number): unknown[] {
    return (typeof of === 'number' ? this.report.tables[of].rows : this.report[of]).slice(from, from + SLICE);
  }

  tableCsv(at: number): string {
    return walkTableCsv(this.report.tables[at]);
  }

  /** Every line, as `mib-atlas translate --json` lists them. */
  async download(format: 'csv' | 'json'): Promise<Blob> {
    const all = await translateAll(walkLines(this.text), new Dictionary(this.atlas));
    return new Blob(format === 'csv' ? [translationsCsv(all)] : translationsJson(all));
  }
}
