/** A vendor is the folder that a module came in, known by its letters and digits. */

export const STANDARD_VENDOR = 'ietf';
export const NO_VENDOR = 'other';
/** Net-SNMP is an agent that any vendor's device may run, as most servers do. */
export const AGENT_VENDOR = 'netsnmp';

const STANDARD_FOLDERS = new Set([STANDARD_VENDOR, 'rfc', 'rfcs', 'iana', 'ieee', 'standard', 'standards', 'std']);

/** `Net-Insight` and `netinsight` are one vendor. */
export function vendorKey(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

export function isStandardVendor(vendor: string): boolean {
  return STANDARD_FOLDERS.has(vendor);
}
