import { expect, test } from 'vitest';
import { healthOf } from '../../src/health/health';
import { stateOfLabel } from '../../src/health/states';
import { labWalk } from '../support/lab-device.js';

const TEXT = 'DisplayString';
const CELSIUS = { units: 'Celsius' };
const KB = { units: 'kB' };
/** What a group of objects gives, each as its quantity and its value or state. */
const GROUPS = [
  [
    'a reading, but not its thresholds',
    [
      { name: 'aTemp', ...CELSIUS, value: 30 },
      { name: 'aTempHighThreshold', ...CELSIUS, value: 70 },
      { name: 'aTempMax', ...CELSIUS, value: 44 },
      { name: 'aCoolTemp', ...CELSIUS, access: 'read-write', value: 22 },
    ],
    ['temperature 30 °C'],
  ],
  [
    'the more exact of two forms',
    [
      { name: 'bAdvOutputLoad', units: '%', value: 20 },
      { name: 'bHighPrecOutputLoad', units: '0.1 percent', value: 202 },
    ],
    ['load 20.2 %'],
  ],
  [
    'Celsius, not Fahrenheit too',
    [
      { name: 'cTempF', value: 68 },
      { name: 'cTempC', value: 20 },
    ],
    ['temperature 20 °C'],
  ],
  ['no value where no unit is stated', [{ name: 'dInputVoltage', value: 4090 }], ['voltage undefined undefined']],
  ['no reading for a reserved value', [{ name: 'eTemp', text: 'In Celsius, or -1 if not available.', value: -1 }], []],
  [
    'a processor by its idle share',
    [
      { name: 'fCpuIdle', units: '%', value: 78 },
      { name: 'fCpuUser', units: '%', value: 9 },
    ],
    ['cpu 22 %'],
  ],
  [
    'a processor by a sentence',
    [{ name: 'gCpuUtilization', syntax: TEXT, value: '5 Secs (6%) 60 Secs (4.5%)' }],
    ['cpu 4.5 %'],
  ],
  [
    'memory less its caches',
    [
      { name: 'hMemTotal', ...KB, value: 1000 },
      { name: 'hMemFree', ...KB, value: 100 },
      { name: 'hMemCached', ...KB, value: 400 },
    ],
    ['memory 50 %'],
  ],
  [
    'memory from used and free',
    [
      { name: 'iMemoryUsed', value: 30 },
      { name: 'iMemoryFree', value: 90 },
    ],
    ['memory 25 %'],
  ],
  [
    'a total in another unit',
    [
      { name: 'jDiskSize', units: 'MB', value: 1 },
      { name: 'jDiskUsed', ...KB, value: 256 },
    ],
    ['storage 25 %'],
  ],
  ['bytes where there is no total', [{ name: 'kMemoryUsed', ...KB, value: 2 }], ['memory 2048 B']],
  [
    'no share from a usage that may be a percentage',
    [
      { name: 'lMemoryTotal', value: 5000 },
      { name: 'lMemoryUsage', value: 73 },
    ],
    ['memory undefined undefined'],
  ],
  [
    'a battery',
    [
      { name: 'mBatteryCapacity', units: '%', value: 100 },
      { name: 'mBatteryRunTimeRemaining', syntax: 'TimeTicks', value: 456_000 },
    ],
    ['charge 100 %', 'runtime 4560 s'],
  ],
  [
    'light in dBm',
    [
      { name: 'nRxPower', units: 'uW', value: 100 },
      { name: 'nInputPower', units: 'W', value: 67 },
    ],
    ['signal -10 dBm', 'power 67 W'],
  ],
  [
    'mixed sensors by their names',
    [
      { name: 'oSensorName', syntax: TEXT, values: ['FAN 1', 'CPU Temp', '+3.3V'] },
      { name: 'oSensorValue', syntax: TEXT, values: ['6500', '26', '3.3'] },
    ],
    ['fan undefined undefined', 'temperature undefined undefined', 'voltage undefined undefined'],
  ],
  [
    'no zeros of an empty slot',
    [
      { name: 'pFanState', syntax: 'INTEGER { normal(1), failed(2), notPresent(3) }', values: [1, 2, 3] },
      { name: 'pFanSpeed', units: 'rpm', values: [900, 0, 0] },
    ],
    ['status ok', 'status failed', 'status unknown', 'fan 900 rpm', 'fan 0 rpm'],
  ],
  [
    'a fault that is true or false',
    [
      { name: 'qChargerFault', syntax: 'INTEGER { yes(1), no(2) }', value: 1 },
      { name: 'qOverLoad', syntax: 'INTEGER { yes(1), no(2) }', value: 2 },
    ],
    ['status failed'],
  ],
  [
    'states that only the description lists',
    [{ name: 'rPowerStatus', text: 'Normal(1): all is well. Failed(2): one has failed.', value: 2 }],
    ['status failed'],
  ],
  ['a state as text', [{ name: 'sRaidState', syntax: TEXT, value: 'Degraded' }], ['status warning']],
  [
    'no port or service that is down',
    [
      { name: 'tPortStatus', syntax: 'INTEGER { up(1), down(2) }', value: 2 },
      { name: 'tSvcOperStatus', syntax: 'INTEGER { up(1), down(2) }', value: 2 },
    ],
    [],
  ],
];

const { walk, readingsOf } = await labWalk(GROUPS.map(([, objects]) => objects));
const { readings } = healthOf(walk);

test.each(GROUPS.map((group, at) => [...group, at]))('%s', (_, __, expected, group) => {
  const own = readings.filter(({ oid }) => readingsOf(group).some((reading) => reading.oid === oid));
  expect(own.map(({ quantity, state, value, unit }) => `${quantity} ${state ?? `${value} ${unit}`}`)).toEqual(expected);
});

test('an OID is a reading once, also where a walk has it twice', () => {
  expect(healthOf({ ...walk, lines: [...walk.lines, ...walk.lines] }).readings.map(({ oid }) => oid)).toEqual(
    readings.map(({ oid }) => oid),
  );
});

test.each(
  Object.entries({
    ok: ['normal', 'noFault', 'noBatteryNeedsReplacing', 'on-line', 'chassisNotBreached', 'statePowerOn'],
    warning: ['nonCritical', 'degraded', 'batteryLow', 'onBattery', 'predictiveFailure', 'notRedundant'],
    failed: ['failure', 'notFunctioning', 'nonRecoverable', 'criticalUpper', 'contactAbnormal'],
    unknown: ['notPresent', 'empty', 'other', 'off', 'notSupported', 'adminDown', 'testing'],
  }).flatMap(([state, labels]) => labels.map((label) => [label, state])),
)('the label %s is %s', (label, state) => expect(stateOfLabel(label)).toBe(state));
