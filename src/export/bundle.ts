import type { Exportable } from '../model/exportable';
import { fileNameFor } from './formats';
import { zipFiles } from './zip';

/** A zip of modules and all that they import, with the order to load them in and what is missing. */
export async function bundle(roots: readonly Exportable[]): Promise<Uint8Array> {
  const ordered: Exportable[] = [];
  const missing: string[] = [];
  const listed: string[] = [];
  const seen = new Set<string>();
  const visit = async (module: Exportable): Promise<void> => {
    for (const [name, open] of module.imports) {
      if (seen.has(name)) continue;
      seen.add(name);
      const imported = await open();
      if (imported && !imported.oidList) await visit(imported);
      else (imported ? listed : missing).push(`${name} (imported by ${module.name})`);
    }
    ordered.push(module);
  };
  for (const root of roots) {
    if (seen.has(root.name)) continue;
    seen.add(root.name);
    if (root.oidList) listed.push(root.name);
    else await visit(root);
  }

  const files = await Promise.all(
    ordered.map(async (module) => [fileNameFor(module.name, 'mib'), await module.source()] as const),
  );
  const readme = [
    `${roots.map(({ name }) => name).join(', ')} and the modules that ${roots.length > 1 ? 'they import' : 'it imports'}.`,
    '',
    'Load them in this order:',
    ...files.map(([name], at) => `  ${at + 1}. ${name}`),
    '',
    ...section('Missing, to be got from their vendors:', missing),
    ...section('Their text is missing, as only an OID list of each was at hand:', listed),
    ...(missing.length + listed.length === 0 ? ['Nothing is missing.', ''] : []),
  ];
  return zipFiles([['README.txt', new TextEncoder().encode(readme.join('\r\n'))], ...files]);
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`), ''] : [];
}
