/** What an object measures, by its UNITS. People ask for the quantity, which a name often leaves out. */
import { groupBy } from '../../model/arrays';
import type { Module } from '../../model/module';
import { parentOid } from '../../model/oid';

const QUANTITIES: [units: RegExp, words: string[]][] = [
  [/(?:percent|%) ?RH/i, ['humidity']],
  [/percent|%/i, ['utilization']],
  [/celsius|centigrade|fahrenheit|°[cf]|℃|\bdeg(?:rees?)? ?[cf]\b/i, ['temperature']],
  [/volt(?!.?amp)|^m?v(?:[ad]c)?$/i, ['voltage']],
  [/(?<!volt.?)(?:\b|milli|micro|deci|centi)amp(?:ere)?s?\b|^ma$/i, ['current']],
  [/watts?\b(?!.h)|\bdbm\b|^[mk]?w$/i, ['power']],
  [/hertz|^[kmg]?hz$/i, ['frequency']],
  [/\brpm\b/i, ['fan', 'speed']],
];

const SENSOR_VALUE = /(?:Value|Reading|Measured)$/;
const SENSOR_KIND = /(?:Type|Units?|Class)$/;
const MEASURED = /temp(?:erature)?|humid(?:ity)?|volt(?:age)?|current|power|frequency|fan/i;
/** What nearly every table of mixed sensors has. */
const USUALLY_SENSED = ['temperature', 'voltage', 'fan', 'speed'];

export function quantitiesOf(units: string | undefined): readonly string[] {
  return (units && QUANTITIES.find(([pattern]) => pattern.test(units))?.[1]) || [];
}

/**
 * In a table of mixed sensors, one column holds every kind of reading. By that column's name, the quantities that it
 * may be: those that an enumeration beside it lists, or else the usual ones.
 */
export function sensorQuantities({ objects }: Module): Map<string, string[]> {
  const quantities = new Map<string, string[]>();
  const columns = objects.filter(({ kind, oid }) => kind === 'column' && oid);
  for (const row of groupBy(columns, ({ oid }) => parentOid(oid ?? '')).values()) {
    for (const { name } of row.filter((column) => SENSOR_VALUE.test(column.name) && !MEASURED.test(column.name))) {
      const kinds = row.filter((column) => SENSOR_KIND.test(column.name)).flatMap(({ syntax }) => syntax?.values ?? []);
      const listed = new Set(kinds.flatMap((kind) => quantitiesInLabel(kind.name)));
      if (listed.size > 1) quantities.set(name, [...listed]);
      else if (/sensor/i.test(name)) quantities.set(name, USUALLY_SENSED);
    }
  }
  return quantities;
}

function quantitiesInLabel(label: string): readonly string[] {
  const byUnit = quantitiesOf(label);
  return byUnit.length > 0 ? byUnit : (MEASURED.exec(label.toLowerCase())?.slice(0, 1) ?? []);
}
