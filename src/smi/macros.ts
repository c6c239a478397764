import type { Kind } from '../model/module';

/** The kind of object that a macro defines. OBJECT-TYPE is not here: its kind depends on its syntax and its parent. */
export const MACRO_KINDS: ReadonlyMap<string | undefined, Kind> = new Map([
  ['MODULE-IDENTITY', 'node'],
  ['OBJECT-IDENTITY', 'node'],
  ['NOTIFICATION-TYPE', 'notification'],
  ['TRAP-TYPE', 'notification'],
  ['OBJECT-GROUP', 'group'],
  ['NOTIFICATION-GROUP', 'group'],
  ['MODULE-COMPLIANCE', 'compliance'],
  ['AGENT-CAPABILITIES', 'capabilities'],
]);
