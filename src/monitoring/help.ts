/** A metric's one line of help, for the targets that have no fields for units and scale. */
import { firstSentence, oneLine } from '../model/text';
import type { Metric } from './plan';

/** `scaled` says that the target applies the decimals itself. */
export function helpOf({ resolved, kind, decimals }: Metric, scaled: boolean): string {
  const units = kind === 'ticks' ? (scaled ? 'seconds, as converted' : 'hundredths of a second') : resolved.units;
  const details = [units && `in ${units}`, !scaled && decimals > 0 && `divide by ${10 ** decimals}`].filter(Boolean);
  const sentence = firstSentence(resolved.object.description, 300) || resolved.object.name;
  return oneLine(`${sentence}${details.length > 0 ? ` (${details.join('; ')})` : ''}`.replace(/\p{Cc}/gu, ' '));
}
