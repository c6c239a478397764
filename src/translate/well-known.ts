/** The instances of SNMPv2-MIB that say what a device or a trap is. */

export const SYSTEM = '1.3.6.1.2.1.1';
export const SYS_DESCR = `${SYSTEM}.1.0`;
export const SYS_OBJECT_ID = `${SYSTEM}.2.0`;
export const SYS_UP_TIME = `${SYSTEM}.3.0`;
export const SYS_CONTACT = `${SYSTEM}.4.0`;
export const SYS_NAME = `${SYSTEM}.5.0`;
export const SYS_LOCATION = `${SYSTEM}.6.0`;
export const SNMP_TRAP_OID = '1.3.6.1.6.3.1.1.4.1.0';
