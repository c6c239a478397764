import type { BaseType, MibObject } from '../../model/module';
import { isBinary } from '../../model/string-kinds';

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

/** snmpset's letter for each type that can be written. */
const SET_TYPES: Partial<Record<BaseType, string>> = {
  INTEGER: 'i',
  Integer32: 'i',
  Unsigned32: 'u',
  Gauge32: 'u',
  TimeTicks: 't',
  IpAddress: 'a',
  'OBJECT IDENTIFIER': 'o',
  'OCTET STRING': 's',
  BITS: 'x',
};

/** The command that writes an object, for the user to fill in and run. MIB Atlas itself never sets anything. */
export function setCommandFor({ kind, oid, access = '', syntax }: MibObject, instance?: string): string | undefined {
  const letter = syntax?.base && SET_TYPES[syntax.base];
  if (!oid || !letter || !/write|create/.test(access)) return undefined;
  const type = letter === 's' && isBinary({ syntax, types: [syntax.type] }) ? 'x' : letter;
  return `snmpset -v2c -c private HOST ${oid}.${kind === 'scalar' ? '0' : instance || 'INSTANCE'} ${type} VALUE`;
}
