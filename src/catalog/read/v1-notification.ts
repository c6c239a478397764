/** A notification that has travelled as an SNMPv1 trap has a 0 before its last arc (RFC 3584, sections 3.1 and 3.2). */
import type { Atlas } from './atlas';
import type { OidNode } from './oid-nodes';

export const SENT_AS_V1 = 'it was sent as an SNMPv1 trap, which puts a 0 before the last arc';

/** The notification that an OID stands for in this way, unless a module defines that very OID. */
export async function notificationSentAsV1(atlas: Atlas, oid: string): Promise<OidNode | undefined> {
  const original = oid.replace(/\.0(\.\d+)$/, '$1');
  if (original === oid) return undefined;
  const [{ node }, asWritten] = await Promise.all([atlas.locate(original), atlas.locate(oid)]);
  if (node?.oid !== original || node.definitions[0].kind !== 'notification') return undefined;
  return asWritten.node?.oid === oid ? undefined : node;
}
