import type { Atlas } from '../../catalog/read/atlas';
import type { ModuleView } from '../../catalog/read/module-view';
import { objectsCsv } from '../../export/csv';
import { exportModule } from '../../export/export';
import type { Exportable } from '../../export/exportable';
import type { Format } from '../../export/formats';
import type { MibObject } from '../../model/module';
import { detectEncoding } from '../../smi/detect-encoding';
import { SourceText } from '../../smi/source-text';

export class Downloads {
  constructor(private readonly atlas: Atlas) {}

  async module(name: string, rev: string | undefined, format: Format): Promise<Uint8Array> {
    return exportModule(this.exportable(await this.open(name, rev)), format);
  }

  objects(objects: [MibObject, string][]): string {
    return objectsCsv(objects);
  }

  /** As the compiler read them, so that line numbers fit. */
  async sourceLines(name: string, rev: string | undefined): Promise<string[]> {
    const bytes = await this.atlas.source((await this.open(name, rev)).entry);
    return new SourceText(bytes, await detectEncoding(bytes)).lines();
  }

  private async open(name: string, rev: string | undefined): Promise<ModuleView> {
    const view = await this.atlas.open(name, rev);
    if (!view) throw new Error(`${name} is no longer in the catalog. Reload the page.`);
    return view;
  }

  private exportable(view: ModuleView): Exportable {
    const open = async (name: string): Promise<Exportable | undefined> => {
      const imported = await this.atlas.open(name, view.revOf(name));
      return imported && this.exportable(imported);
    };
    return {
      name: view.name,
      oidList: view.module.oidList ?? false,
      imports: view.module.imports.map(({ module }) => [module, () => open(module)]),
      resolved: () => view,
      source: () => this.atlas.source(view.entry),
    };
  }
}
