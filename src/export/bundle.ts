import type { Exportable } from '../model/exportable';
import { fileNameFor } from './formats';
import { zipFiles } from './zip';

interface Contents {
  /** Each module after those that it imports. */
  ordered: Exportable[];
  missing: string[];
  /** Those of which there is only an OID list. */
  listed: string[];
}

export async function contentsOf(roots: readonly Exportable[]): Promise<Contents> {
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
  return { ordered, missing, listed };
}

/** A zip of modules and all that they import, with the order to load them in and what is missing. */
export async function bundle(roots: readonly Exportable[]): Promise<Uint8Array> {
  const { ordered, missing, listed } = await contentsOf(roots);
  const files = await Promise.all(
    ordered.map(async (module) => [fileNameFor(module.name, 'mib'), await loadableSource(module)] as const),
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

/**
 * RFC 1215 defines one macro. Some copies of it also have the RFC's example traps, whose enterprise is not defined
 * there, and each is an error in Net-SNMP. They are made comments. Every other module keeps its bytes.
 */
async function loadableSource(module: Exportable): Promise<Uint8Array> {
  const source = await module.source();
  const examples = module.name === 'RFC-1215' ? module.resolved().module.objects : [];
  if (examples.length === 0) return source;
  const lines = new TextDecoder().decode(source).split('\n');
  for (const { line } of examples.filter(({ macro }) => macro === 'TRAP-TYPE')) {
    for (let at = line - 1; at < lines.length; at++) {
      lines[at] = `-- ${lines[at]}`;
      if (lines[at].includes('::=')) break;
    }
  }
  return new TextEncoder().encode(lines.join('\n'));
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [heading, ...lines.map((line) => `  ${line}`), ''] : [];
}
