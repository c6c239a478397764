// A made-up UPS, with a MIB and a walk that have one of each thing that Health shows.
import { mib, scalar } from './mibs.js';

export const POWER_UNIT = '1.3.6.1.4.1.32473.60';

const STATES = 'INTEGER { normal(1), warning(2), failed(3), notPresent(4) }';

export const POWER_UNIT_MIB = mib(
  [
    scalar('unitFanStatus', 'unit 1', { syntax: STATES, description: 'The status of the fan.' }),
    scalar('unitBatteryStatus', 'unit 2', { syntax: STATES, description: 'The status of the battery.' }),
    scalar('unitPowerSupplyStatus', 'unit 3', { syntax: STATES, description: 'The status of the power supply.' }),
    scalar('unitSpareFanStatus', 'unit 4', { syntax: STATES, description: 'The status of the spare fan.' }),
    scalar('unitOutputLoad', 'unit 5', { description: 'The UPS output load in tenths of percent of rated capacity.' }),
    scalar('unitTemperature', 'unit 6', {
      description: 'The temperature in tenths of degrees Celsius. A value of -1 means unknown.',
    }),
    scalar('unitInputVoltage', 'unit 7', { description: 'The input voltage.' }),
    scalar('unitOutputPower', 'unit 8', { syntax: 'Integer32 UNITS "watts"', description: 'The output power.' }),
    scalar('unitInputFrequency', 'unit 9', { description: 'The input frequency in Hz.' }),
    scalar('unitLargestPacket', 'unit 10', { syntax: 'Integer32 UNITS "bytes"' }),
  ].join(''),
  { name: 'POWER-UNIT-MIB', root: 'unit', arc: 60 },
);

export const POWER_UNIT_WALK = [
  '1.3.6.1.2.1.1.1.0|4|A power unit',
  '1.3.6.1.2.1.1.5.0|4|ups-1',
  ...[2, 1, 3, 4, 202, 235, 2301].map((value, at) => `${POWER_UNIT}.${at + 1}.0|2|${value}`),
  '1.3.6.1.4.1.12356.1.1.0|2|7',
  '',
].join('\n');
