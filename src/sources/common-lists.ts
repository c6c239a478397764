/** The shipped OID lists with the commonest types, bundled for `compile()`, which has no files to read them from. */
import bridge from '../../mibs/ietf/BRIDGE-MIB.csv?raw';
import hcnum from '../../mibs/ietf/HCNUM-TC.csv?raw';
import inetAddress from '../../mibs/ietf/INET-ADDRESS-MIB.csv?raw';
import qBridge from '../../mibs/ietf/Q-BRIDGE-MIB.csv?raw';
import framework from '../../mibs/ietf/SNMP-FRAMEWORK-MIB.csv?raw';

export const COMMON_LISTS = [
  { path: '/shipped/BRIDGE-MIB.csv', content: bridge },
  { path: '/shipped/HCNUM-TC.csv', content: hcnum },
  { path: '/shipped/INET-ADDRESS-MIB.csv', content: inetAddress },
  { path: '/shipped/Q-BRIDGE-MIB.csv', content: qBridge },
  { path: '/shipped/SNMP-FRAMEWORK-MIB.csv', content: framework },
];
