/** How likely a module is to be the one that someone means, whatever they ask. The index has one character for each. */

export interface ModulePrior {
  /** `common` is a standard module that most devices implement. Net-SNMP's count as standard, as any device may run it. */
  group: (typeof GROUPS)[number];
  /** From 0 to 7: the binary logarithm of how many modules import it. */
  imported: number;
}

const GROUPS = ['vendor', 'standard', 'common', 'superseded'] as const;
const ZERO = 48;

export function priorOf(group: ModulePrior['group'], importers: number): ModulePrior {
  return { group, imported: Math.min(7, Math.floor(Math.log2(1 + importers))) };
}

export function encodePriors(priors: readonly ModulePrior[]): string {
  return priors.map(({ group, imported }) => String.fromCharCode(ZERO + GROUPS.indexOf(group) * 8 + imported)).join('');
}

export function decodePriors(text: string): ModulePrior[] {
  return Array.from(text, (character) => {
    const code = character.charCodeAt(0) - ZERO;
    return { group: GROUPS[code >> 3], imported: code & 7 };
  });
}
