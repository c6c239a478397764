/** The OID of an SNMPv1 trap: RFC 3584, section 3.1. */

const GENERIC = ['coldstart', 'warmstart', 'linkdown', 'linkup', 'authenticationfailure', 'egpneighborloss'];

/** `type` is the generic trap in words, or its number. A tool with MIBs writes the trap's own name as the `subtype`. */
export function v1TrapOid(type: string, enterprise: string | undefined, subtype: string): string | undefined {
  const generic = /^[0-5]$/.test(type) ? Number(type) : GENERIC.indexOf(type.toLowerCase().replaceAll(' ', ''));
  if (generic >= 0) return `1.3.6.1.6.3.1.1.5.${generic + 1}`;
  if (!/^\.?(?:[A-Za-z][\w-]*)?$|^\.?\d+$/.test(subtype) || /^[A-Za-z]/.test(subtype)) return subtype;
  if (/^\.[A-Za-z]/.test(subtype)) return subtype.slice(1);
  return enterprise && `${enterprise}.0.${subtype.replace('.', '')}`;
}
