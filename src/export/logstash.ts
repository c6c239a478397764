import { uniqueBy } from '../model/arrays';
import type { Module } from '../model/module';

/**
 * A flat map of names to OIDs. Logstash casts keys and values to strings, and would fail on the
 * number 1.3 or on a name such as null, so all are quoted. A JSON string is a YAML one.
 */
export function moduleLogstash({ objects }: Module): string {
  const named = uniqueBy(
    objects.filter(({ oid }) => oid !== null),
    ({ name }) => name,
  );
  const lines = named.map(({ name, oid }) => `${JSON.stringify(name)}: "${oid}"`);
  return `---\n${lines.join('\n') || '{}'}\n`;
}
