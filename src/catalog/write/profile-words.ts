/** Writes what the index needs of `polled.tsv` as a whole. Each module's file has its own rows. */
import { getOrAdd } from '../../model/arrays';
import { parsePolled, wordsIn } from '../polled';
import { CODECS, type ProfileWordRow } from '../rows';
import { stem } from '../words';
import type { Sink } from './sink';
import { writeTable } from './tables';

export async function writeProfileWords(sink: Sink, polledText: string): Promise<void> {
  const rows = new Map<string, ProfileWordRow>();
  const rowOf = (word: string): ProfileWordRow =>
    getOrAdd(rows, stem(word), () => ({ word: stem(word), asProduct: 0, asLabel: 0 }));
  for (const { products, labels } of parsePolled(polledText).values()) {
    for (const word of wordsIn(products)) rowOf(word).asProduct++;
    for (const word of wordsIn(labels)) rowOf(word).asLabel++;
  }
  await writeTable(sink, 'profileWords', [...rows.values()].map(CODECS.profileWords.encode));
}
