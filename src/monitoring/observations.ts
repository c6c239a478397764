/** What a walk shows that a device has. */
import type { Amount } from '../measure/amount';
import { getOrAdd, groupBy } from '../model/arrays';
import { isPollable } from '../model/module';
import { type ResolvedObject, isUnknown } from '../translate/resolved-object';
import type { Value } from '../translate/value';
import { type Walk, isReading } from '../translate/walk';

export class Observations {
  /** By the object's OID, and then by instance. */
  readonly answers = new Map<string, Map<string, Value>>();
  /** Likewise, for the values that are measurements. */
  readonly amounts = new Map<string, Map<string, Amount>>();
  readonly objects = new Map<string, ResolvedObject>();
  /** From a log of traps. */
  readonly notifications: ResolvedObject[];
  /** How many values each subtree has that no module covers. */
  readonly unknown = new Map<string, number>();

  constructor({ lines, traps }: Walk) {
    for (const reading of lines) {
      if (!isReading(reading) || !reading.raw || reading.raw.form === 'absent' || reading.trap) continue;
      const { resolved, instance, subtree, raw, amount } = reading;
      if (!resolved || isUnknown(resolved, instance) || (!instance && resolved.object.kind !== 'scalar')) {
        this.unknown.set(subtree, (this.unknown.get(subtree) ?? 0) + 1);
        continue;
      }
      getOrAdd(this.objects, resolved.oid, () => resolved);
      getOrAdd(this.answers, resolved.oid, () => new Map()).set(instance, raw);
      if (amount) getOrAdd(this.amounts, resolved.oid, () => new Map()).set(instance, amount);
    }
    this.notifications = [...new Set(traps.flatMap(({ resolved }) => resolved ?? []))];
  }

  hasNotification(oid: string): boolean {
    return this.notifications.some((notification) => notification.oid === oid);
  }

  /** Names that cover it all, and are few enough for a link: tables stand for their columns where those are many. */
  names(): string[] {
    const nameIn = ({ module, rev }: ResolvedObject, name: string): string =>
      `${module}${rev ? `@${rev}` : ''}::${name}`;
    const objects = [...this.objects.values(), ...this.notifications];
    const each = objects.map((resolved) => nameIn(resolved, resolved.object.name));
    if (each.length <= MOST_NAMES) return each;
    return [
      ...groupBy(objects, (resolved) =>
        nameIn(resolved, (isPollable(resolved.object) && resolved.table?.name) || resolved.object.name),
      ).keys(),
    ];
  }
}

/** Servers refuse an address of more than 8,000 characters or so. */
const MOST_NAMES = 150;
