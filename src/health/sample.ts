/** A walk's values, each with its row, as the rules look at them. */
import { plainWords } from '../measure/name-hints';
import { getOrAdd } from '../model/arrays';
import { parentOid } from '../model/oid';
import { type ResolvedObject, hasInstances } from '../translate/resolved-object';
import type { Reading } from '../translate/walk';

export interface Sample {
  reading: Reading;
  resolved: ResolvedObject;
  /** The words of the object's name in lower case, with spaces between them. */
  words: string;
  rowName: string | undefined;
  /** The values of the same row, or the scalars under the same node. It is among them. */
  row: Sample[];
}

/** Of an OID that comes twice, as in two walks one after the other, the later. */
export function samplesOf(readings: readonly Reading[], nameOf: (reading: Reading) => string | undefined): Sample[] {
  const latest = new Map(readings.map((reading) => [reading.oid, reading]));
  const rows = new Map<string, Sample[]>();
  const wordsOf = new Map<ResolvedObject, string>();
  const samples: Sample[] = [];
  for (const reading of latest.values()) {
    const { resolved, instance, raw } = reading;
    if (!resolved || !hasInstances(resolved) || !instance || !raw || raw.form === 'absent') continue;
    const row = getOrAdd(rows, `${parentOid(resolved.oid)} ${instance}`, () => []);
    const words = getOrAdd(wordsOf, resolved, () => nameInWords(resolved));
    const sample = { reading, resolved, words, rowName: nameOf(reading), row };
    row.push(sample);
    samples.push(sample);
  }
  return samples;
}

/** The words of an object's name in lower case, with spaces between them. */
export function nameInWords({ object }: ResolvedObject): string {
  return plainWords(object.name).join(' ');
}

/** What the row says that it is: the values of its columns called Type or Class, in words. */
export function kindOfRow({ row, resolved }: Sample): string {
  if (!resolved.table) return '';
  const kinds = row.filter(({ words }) => /\b(?:type|class)$/.test(words));
  return kinds.map(({ reading }) => plainWords(reading.value?.replace(/.*::/, '') ?? '').join(' ')).join(' ');
}

/** The first sentence of the object's description, in lower case. */
export function summaryOf({ object }: ResolvedObject): string {
  return (object.description ?? '')
    .slice(0, 300)
    .replace(/\s+/g, ' ')
    .replace(/^[\d. ]+/, '')
    .split(/\.\s/)[0]
    .toLowerCase();
}
