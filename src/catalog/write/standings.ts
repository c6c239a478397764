import { AGENT_VENDOR } from '../../model/vendor';
import { COMMON_STANDARD, ESSENTIAL } from '../featured';
import { RANK } from '../format';
import { type ModuleStanding, standingOf } from '../standing';
import type { Written } from './module-writer';

/** How many modules import each, by name. */
export function countImporters(written: readonly Written[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { imports } of written) for (const name of imports) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** By ordinal. */
export function standingsOf(written: readonly Written[]): ModuleStanding[] {
  const importers = countImporters(written);
  return written.map((module) => standingOf(groupOf(module), importers.get(module.entry.name) ?? 0, module.entry.date));
}

function groupOf({ rank, entry: { name, vendor } }: Written): ModuleStanding['group'] {
  if (rank & RANK.superseded) return 'superseded';
  if (rank >= RANK.notStandard) return vendor === AGENT_VENDOR ? 'standard' : 'vendor';
  return ESSENTIAL.includes(name) || COMMON_STANDARD.includes(name) ? 'common' : 'standard';
}
