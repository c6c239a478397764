/** What an object measures, by its UNITS. People ask for the quantity, which a name often leaves out. */

const QUANTITIES: [units: RegExp, word: string][] = [
  [/percent|%/i, 'utilization'],
  [/celsius|centigrade|fahrenheit|°[cf]|℃|\bdeg(?:rees?)? ?[cf]\b/i, 'temperature'],
  [/volt(?!.?amp)|^m?v(?:[ad]c)?$/i, 'voltage'],
  [/(?<!volt.?)(?:\b|milli|micro|deci|centi)amp(?:ere)?s?\b|^ma$/i, 'current'],
  [/watts?\b(?!.h)|\bdbm\b|^[mk]?w$/i, 'power'],
  [/hertz|^[kmg]?hz$/i, 'frequency'],
  [/\brpm\b/i, 'speed'],
];

export function quantityOf(units: string | undefined): string | undefined {
  return units && QUANTITIES.find(([pattern]) => pattern.test(units))?.[1];
}
