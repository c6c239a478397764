/** What an object measures, by its UNITS. People ask for the quantity, which a name often leaves out. */
import { groupBy } from '../../model/arrays';
import type { Module } from '../../model/module';
import { parentOid } from '../../model/oid';

const QUANTITIES: [units: RegExp, word: string][] = [
  [/(?:percent|%) ?RH/i, 'humidity'],
  [/percent|%/i, 'utilization'],
  [/celsius|centigrade|fahrenheit|°[cf]|℃|\bdeg(?:rees?)? ?[cf]\b/i, 'temperature'],
  [/volt(?!.?amp)|^m?v(?:[ad]c)?$/i, 'voltage'],
  [/(?<!volt.?)(?:\b|milli|micro|deci|centi)amp(?:ere)?s?\b|^ma$/i, 'current'],
  [/watts?\b(?!.h)|\bdbm\b|^[mk]?w$/i, 'power'],
  [/hertz|^[kmg]?hz$/i, 'frequency'],
  [/\brpm\b/i, 'speed'],
];

const SENSOR_VALUE = /(?:Value|Reading|Measured)$/;
const SENSOR_KIND = /(?:Type|Units?|Class)$/;
const MEASURED = /temperature|humidity|voltage|current|power|frequency|fan/i;

export function quantityOf(units: string | undefined): string | undefined {
  return units && QUANTITIES.find(([pattern]) => pattern.test(units))?.[1];
}

/**
 * In a table of sensors, one column holds every kind of reading, and an enumeration beside it says which. By the
 * column's name, the quantities that it may be.
 */
export function sensorQuantities({ objects }: Module): Map<string, string[]> {
  const quantities = new Map<string, string[]>();
  const columns = objects.filter(({ kind, oid }) => kind === 'column' && oid);
  for (const row of groupBy(columns, ({ oid }) => parentOid(oid ?? '')).values()) {
    const values = row.filter(({ name }) => SENSOR_VALUE.test(name));
    if (values.length === 0) continue;
    const kinds = row.filter(({ name }) => SENSOR_KIND.test(name)).flatMap(({ syntax }) => syntax?.values ?? []);
    const words = new Set(
      kinds.flatMap(({ name }) => MEASURED.exec(name)?.[0].toLowerCase() ?? quantityOf(name) ?? []),
    );
    if (words.size > 1) for (const { name } of values) quantities.set(name, [...words]);
  }
  return quantities;
}
