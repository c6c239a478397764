import type { MibObject } from '../../model/module';

/** Names come from MIBs and OID lists, and must stay one word in a shell. */
export function shellWord(text: string): string {
  return /^\w[\w.:-]*$/.test(text) ? text : `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/**
 * The Net-SNMP command that polls an object. It goes by number, which works with no MIB installed,
 * but `snmptable` needs the module to know the columns.
 */
export function commandFor(
  { kind, oid, name, writtenName }: MibObject,
  module: string,
  instance?: string,
): { tool: string; line: string } | undefined {
  if (!oid || !['node', 'scalar', 'table', 'row', 'column'].includes(kind)) return undefined;
  const command = (tool: string, target: string, options = ''): { tool: string; line: string } => ({
    tool,
    line: `${tool} -v2c -c public ${options}HOST ${target}`,
  });
  if (instance && kind === 'column') return command('snmpget', `${oid}.${instance}`);
  if (kind === 'scalar') return command('snmpget', `${oid}.0`);
  if (kind !== 'table') return command('snmpwalk', oid);
  return command('snmptable', writtenName ? oid : shellWord(`${module}::${name}`), `-m +${shellWord(module)} -Ci `);
}
