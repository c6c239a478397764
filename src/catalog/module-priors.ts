/** How likely a module is to be the one that someone means, whatever they ask. The index has two characters for each. */

export interface ModulePrior {
  /** `common` is a standard module that most devices implement. Net-SNMP's count as standard, as any device may run it. */
  group: (typeof GROUPS)[number];
  /** From 0 to 7: the binary logarithm of how many modules import it. */
  imported: number;
  /** From 0, for undated or before 2000, to 7, in steps of four years. */
  recency: number;
}

const GROUPS = ['vendor', 'standard', 'common', 'superseded'] as const;
const ZERO = 48;

export function priorOf(group: ModulePrior['group'], importers: number, date = ''): ModulePrior {
  const level = (value: number): number => Math.max(0, Math.min(7, Math.floor(value) || 0));
  return { group, imported: level(Math.log2(1 + importers)), recency: level((parseInt(date, 10) - 1996) / 4) };
}

export function encodePriors(priors: readonly ModulePrior[]): string {
  const encode = ({ group, imported, recency }: ModulePrior): string =>
    String.fromCharCode(ZERO + GROUPS.indexOf(group) * 8 + imported, ZERO + recency);
  return priors.map(encode).join('');
}

export function decodePriors(text: string): ModulePrior[] {
  return Array.from({ length: text.length / 2 }, (_, at) => {
    const first = text.charCodeAt(2 * at) - ZERO;
    return { group: GROUPS[first >> 3], imported: first & 7, recency: text.charCodeAt(2 * at + 1) - ZERO };
  });
}
