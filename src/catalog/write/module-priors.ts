import { AGENT_VENDOR } from '../../model/vendor';
import { COMMON_STANDARD, ESSENTIAL } from '../featured';
import { RANK } from '../format';
import { type ModulePrior, encodePriors, priorOf } from '../module-priors';
import type { WrittenModule } from './module-writer';
import type { Sink } from './sink';

/** How many modules import each, by name. */
export function countImporters(written: readonly WrittenModule[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { imports } of written) for (const name of imports) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** A patched catalog has `ordinals` that no module has any more. Nothing leads to those. */
export function writePriors(sink: Sink, written: readonly WrittenModule[], ordinals: number): Promise<void> {
  const importers = countImporters(written);
  const priors = Array.from({ length: ordinals }, () => priorOf('superseded', 0));
  for (const module of written)
    priors[module.entry.ordinal] = priorOf(groupOf(module), importers.get(module.entry.name) ?? 0);
  return sink.index('priors', encodePriors(priors));
}

function groupOf({ rank, entry: { name, vendor } }: WrittenModule): ModulePrior['group'] {
  if (rank & RANK.superseded) return 'superseded';
  if (rank >= RANK.notStandard) return vendor === AGENT_VENDOR ? 'standard' : 'vendor';
  return ESSENTIAL.includes(name) || COMMON_STANDARD.includes(name) ? 'common' : 'standard';
}
