/** The regular expression by which a Zabbix item knows its trap in snmptrapd's log. */
import type { Notification } from './plan';

/** A key may have 2,048 characters. Past this many, the names of further nodes are left out. */
const LONGEST_WITH_NAMES = 1200;

/**
 * snmptrapd writes the last name that its MIBs know, and numbers from there on. So one trap may be
 * `iso.3.6.1.4.1.9.9.41.2.0.1`, `SNMPv2-SMI::enterprises.9.9.41.2.0.1` or `CISCO-SMI::ciscoMgmt.41.2.0.1`.
 * Each named node is therefore "its parent and its arc, or its name": `((…\.4|\bprivate)\.1|\benterprises)\.9`.
 */
export function trapPattern({ resolved, path, mayGainZero }: Notification): string {
  let parent = '';
  for (const { arc, name } of path.slice(0, -1)) {
    // The first arc must not be the middle of another OID.
    const byNumber = parent ? `${parent}\\.${arc}` : `(^|[^.\\w])\\.?${arc}`;
    parent = name && parent.length < LONGEST_WITH_NAMES ? `(${byNumber}|\\b${asPattern(name)})` : byNumber;
  }
  const name = asPattern(resolved.object.writtenName ?? resolved.object.name);
  const byParent = `${parent}${mayGainZero ? '(\\.0)?' : ''}\\.(${path.at(-1)?.arc}|${name})`;
  // The bare name may also be a word in another trap's text, or the label of a value.
  return `(${byParent}|(::|OID: )${name})([^-.\\w]|$)`;
}

function asPattern(name: string): string {
  return name.replace(/[^\w-]/g, '.').slice(0, 128);
}
