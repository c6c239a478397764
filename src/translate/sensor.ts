/** A sensor's value in its unit: RFC 3433, section 3. */

/** By the labels of EntitySensorDataType. */
const UNITS = new Map([
  ['voltsAC', 'V AC'],
  ['voltsDC', 'V DC'],
  ['amperes', 'A'],
  ['watts', 'W'],
  ['hertz', 'Hz'],
  ['celsius', '°C'],
  ['percentRH', '% RH'],
  ['rpm', 'rpm'],
  ['cmm', 'm³/min'],
  ['dBm', 'dBm'],
  ['dB', 'dB'],
]);
/** The scale units(9). Each step from it is a factor of 1000. */
const UNIT_SCALE = 9;
/** Stands for an overflow, and negated for an underflow. */
const OUT_OF_RANGE = 1e9;

/** Undefined unless the walk has all that it takes. */
export function scaleSensor(digits: string, type = '', scale = NaN, precision = NaN): string | undefined {
  const unit = UNITS.get(type);
  if (!unit || !(scale >= 1 && scale <= 17) || !(Math.abs(precision) <= 9) || Math.abs(Number(digits)) >= OUT_OF_RANGE)
    return undefined;
  // A negative precision counts the digits that are accurate, and moves no point.
  return `${Number(`${digits}e${3 * (scale - UNIT_SCALE) - Math.max(precision, 0)}`)} ${unit}`;
}
