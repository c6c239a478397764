// A made-up switch with a little of all that a recommended config has, and some of what it leaves out.
const object = (name, syntax, at, description, more = '') =>
  `${name} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS read-only STATUS current DESCRIPTION "${description}" ${more} ::= { ${at} }`;

export const SWITCH_MIB = `RACK-SWITCH-MIB DEFINITIONS ::= BEGIN
  IMPORTS OBJECT-TYPE, Integer32, enterprises FROM SNMPv2-SMI DisplayString FROM SNMPv2-TC;
  rack OBJECT IDENTIFIER ::= { enterprises 32473 88 }
  ${object('rackModelName', 'DisplayString', 'rack 1', 'The model.')}
  ${object('rackTemperature', 'Integer32', 'rack 2', 'The air, in tenths of degrees Celsius. It is 255 if no sensor is installed. It is -999 if unknown.')}
  ${object('rackTemperatureLimit', 'Integer32', 'rack 3', 'The threshold, in degrees Celsius.')}
  ${object('rackMemoryUsed', 'Integer32 UNITS "kilobytes"', 'rack 4', 'The memory in use.')}
  ${object('rackMemoryTotal', 'Integer32 UNITS "kilobytes"', 'rack 5', 'All of the memory.')}
  ${object('rackCommunity', 'DisplayString', 'rack 6', 'For traps.')}
  ${object('supplyTable', 'SEQUENCE OF Supply', 'rack 9', '')}
  ${object('supplyEntry', 'Supply', 'supplyTable 1', '', 'INDEX { supplyIndex }')}
  ${object('supplyIndex', 'Integer32', 'supplyEntry 1', '')}
  ${object('supplyName', 'DisplayString', 'supplyEntry 2', 'Its name.')}
  ${object('supplyStatus', 'INTEGER { normal(1), failed(2), notPresent(3) }', 'supplyEntry 3', 'The state of the power supply.')}
  ${object('supplyVoltage', 'Integer32 UNITS "millivolts"', 'supplyEntry 4', 'Its output.')}
  END`;

const RACK = '1.3.6.1.4.1.32473.88';
const column = (oid, tag, ...values) => values.map((value, row) => `${oid}.${row + 1}|${tag}|${value}`);

/** Its walk as .snmprec. Its first interface is a loopback. */
export function switchRecording({ secondSupply = 1 } = {}) {
  const records = [
    '1.3.6.1.2.1.1.1.0|4|A switch',
    '1.3.6.1.2.1.1.3.0|67|123456',
    '1.3.6.1.2.1.1.5.0|4|rack-7',
    ...column('1.3.6.1.2.1.2.2.1.2', 4, 'lo', 'port1'),
    ...column('1.3.6.1.2.1.2.2.1.3', 2, 24, 6),
    ...column('1.3.6.1.2.1.2.2.1.8', 2, 1, 1),
    ...column('1.3.6.1.2.1.2.2.1.10', 65, 10, 20),
    ...column('1.3.6.1.2.1.2.2.1.14', 65, 0, 3),
    '1.3.6.1.2.1.5.1.0|65|40',
    '1.3.6.1.2.1.11.1.0|65|50',
    ...column('1.3.6.1.2.1.31.1.1.1.6', 70, 10, 20),
    ...column('1.3.6.1.2.1.31.1.1.1.15', 66, 0, 1000),
    `${RACK}.1.0|4|RS-24`,
    `${RACK}.2.0|2|314`,
    `${RACK}.3.0|2|70`,
    `${RACK}.4.0|2|250000`,
    `${RACK}.5.0|2|1000000`,
    ...column(`${RACK}.9.1.2`, 4, 'PSU A', 'PSU B'),
    ...column(`${RACK}.9.1.3`, 2, 1, secondSupply),
    ...column(`${RACK}.9.1.4`, 2, 12050, 11980),
  ];
  return `${records.join('\n')}\n`;
}
