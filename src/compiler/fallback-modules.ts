/**
 * Facts about the commonest standard definitions, used only when their module is not at hand:
 * RFC 2578, 2579, 2856, 3411, 4001, 4188 and 4363. A row is a name, a syntax and a display hint.
 */
type Fact = readonly [name: string, syntax: string, hint?: string];

const octets = (sizes: string): string => `OCTET STRING (SIZE (${sizes}))`;
const labels = (names: string): string =>
  `INTEGER { ${names
    .split(' ')
    .map((name, at) => `${name}(${at + 1})`)
    .join(', ')} }`;

const TYPES: Record<string, readonly Fact[]> = {
  'SNMPv2-TC': [
    ['DisplayString', octets('0..255'), '255a'],
    ['PhysAddress', 'OCTET STRING', '1x:'],
    ['MacAddress', octets('6'), '1x:'],
    ['TruthValue', labels('true false')],
    ['TestAndIncr', 'INTEGER (0..2147483647)'],
    ['AutonomousType', 'OBJECT IDENTIFIER'],
    ['InstancePointer', 'OBJECT IDENTIFIER'],
    ['VariablePointer', 'OBJECT IDENTIFIER'],
    ['RowPointer', 'OBJECT IDENTIFIER'],
    ['RowStatus', labels('active notInService notReady createAndGo createAndWait destroy')],
    ['TimeStamp', 'TimeTicks'],
    ['TimeInterval', 'INTEGER (0..2147483647)'],
    ['DateAndTime', octets('8 | 11'), '2d-1d-1d,1d:1d:1d.1d,1a1d:1d'],
    ['StorageType', labels('other volatile nonVolatile permanent readOnly')],
    ['TDomain', 'OBJECT IDENTIFIER'],
    ['TAddress', octets('1..255')],
  ],
  'INET-ADDRESS-MIB': [
    ['InetAddressType', 'INTEGER { unknown(0), ipv4(1), ipv6(2), ipv4z(3), ipv6z(4), dns(16) }'],
    ['InetAddress', octets('0..255')],
    ['InetAddressIPv4', octets('4'), '1d.1d.1d.1d'],
    ['InetAddressIPv6', octets('16'), '2x:2x:2x:2x:2x:2x:2x:2x'],
    ['InetAddressIPv4z', octets('8'), '1d.1d.1d.1d%4d'],
    ['InetAddressIPv6z', octets('20'), '2x:2x:2x:2x:2x:2x:2x:2x%4d'],
    ['InetAddressDNS', octets('1..255'), '255a'],
    ['InetAddressPrefixLength', 'Unsigned32 (0..2040)', 'd'],
    ['InetPortNumber', 'Unsigned32 (0..65535)', 'd'],
    ['InetAutonomousSystemNumber', 'Unsigned32', 'd'],
    [
      'InetScopeType',
      'INTEGER { interfaceLocal(1), linkLocal(2), subnetLocal(3), adminLocal(4), siteLocal(5), organizationLocal(8), global(14) }',
    ],
    ['InetZoneIndex', 'Unsigned32', 'd'],
    ['InetVersion', 'INTEGER { unknown(0), ipv4(1), ipv6(2) }'],
  ],
  'SNMP-FRAMEWORK-MIB': [
    ['SnmpEngineID', octets('5..32')],
    ['SnmpSecurityModel', 'INTEGER (0..2147483647)'],
    ['SnmpMessageProcessingModel', 'INTEGER (0..2147483647)'],
    ['SnmpSecurityLevel', labels('noAuthNoPriv authNoPriv authPriv')],
    ['SnmpAdminString', octets('0..255'), '255t'],
  ],
  'HCNUM-TC': [
    ['CounterBasedGauge64', 'Counter64'],
    ['ZeroBasedCounter64', 'Counter64'],
  ],
  'BRIDGE-MIB': [
    ['BridgeId', octets('8')],
    ['Timeout', 'Integer32', 'd'],
  ],
  'Q-BRIDGE-MIB': [
    ['PortList', 'OCTET STRING'],
    ['VlanIndex', 'Unsigned32', 'd'],
    ['VlanId', 'Integer32 (1..4094)', 'd'],
  ],
};

const NODES = {
  org: '1 3',
  dod: '1 3 6',
  internet: '1 3 6 1',
  mgmt: '1 3 6 1 2',
  'mib-2': '1 3 6 1 2 1',
  transmission: '1 3 6 1 2 1 10',
  experimental: '1 3 6 1 3',
  private: '1 3 6 1 4',
  enterprises: '1 3 6 1 4 1',
  snmpV2: '1 3 6 1 6',
  snmpModules: '1 3 6 1 6 3',
  zeroDotZero: '0 0',
};

/** The facts as SMI, by module, so that they go through the compiler like any module. */
export const FALLBACK_MODULES: ReadonlyMap<string, string> = new Map([
  [
    'SNMPv2-SMI',
    Object.entries(NODES)
      .map(([name, arcs]) => `${name} OBJECT IDENTIFIER ::= { ${arcs} }`)
      .join('\n'),
  ],
  ...Object.entries(TYPES).map(([module, facts]): [string, string] => [
    module,
    facts
      .map(
        ([name, syntax, hint]) =>
          `${name} ::= TEXTUAL-CONVENTION ${hint ? `DISPLAY-HINT "${hint}"` : ''} SYNTAX ${syntax}`,
      )
      .join('\n'),
  ]),
]);
