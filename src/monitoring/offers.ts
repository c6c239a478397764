/** All that a device answered, as the choices that the Monitor page offers. */
import { formatAmount } from '../measure/format-amount';
import { compareOids } from '../model/oid';
import { selectionNameOf, type Observations } from './observations';
import { GROUPS, type Group, groupOf } from './recommended';
import { mayHoldSecret } from './selection';
import { wordsFor } from './series';

export interface Offer {
  /** As `config` takes it: `MODULE::name`. */
  selectionName: string;
  name: string;
  module: string;
  rev?: string;
  /** Its name in words. */
  words: string;
  table?: string;
  /** Undefined for what a recommended config leaves out. */
  group: Group | undefined;
  /** The device's value, in real units where they are known. Of a column, the first row's. */
  value: string;
  rows: number;
  /** It is taken only when it is chosen by itself. */
  mayHoldSecret: boolean;
}

/** The recommended ones first, by group. */
export function offersOf(seen: Observations): Offer[] {
  const place = (group: Group | undefined): number => (group ? GROUPS.indexOf(group) : GROUPS.length);
  return [...seen.objects.values()]
    .toSorted((a, b) => compareOids(a.oid, b.oid))
    .map((resolved): Offer => {
      const { oid, object, module, rev, table } = resolved;
      const { finding, sample } = seen.findings.get(oid)?.[0] ?? {};
      const { amount, value = '' } = sample?.reading ?? seen.firstReadings.get(oid) ?? {};
      const known = amount?.state === 'known' ? formatAmount(amount.value, amount.scale.unit) : undefined;
      return {
        selectionName: selectionNameOf(resolved),
        name: object.name,
        module,
        rev,
        words: wordsFor(resolved),
        table: table?.name,
        group: groupOf(resolved, seen),
        value:
          finding?.value === undefined
            ? (known ?? value.slice(0, 200))
            : formatAmount(finding.value, finding.unit ?? ''),
        rows: seen.answers.get(oid)?.size ?? 0,
        mayHoldSecret: mayHoldSecret(resolved),
      };
    })
    .toSorted((a, b) => place(a.group) - place(b.group));
}
