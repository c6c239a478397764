/** What a walk shows that a device has. */
import { type Found, findHealth } from '../health/health';
import type { Amount } from '../measure/amount';
import { scaleObjectsOf } from '../measure/measure';
import { getOrAdd, groupBy } from '../model/arrays';
import { isPollable } from '../model/module';
import { type ResolvedObject, isUnknown } from '../translate/resolved-object';
import type { Value } from '../translate/value';
import { type Reading, type Walk, isReading } from '../translate/walk';
import { MOST_NAMES, selectionName } from './selection-name';

export class Observations {
  /** By the object's OID, and then by instance. */
  readonly answers = new Map<string, Map<string, Value>>();
  /** Likewise, for the values that are measurements. */
  readonly amounts = new Map<string, Map<string, Amount>>();
  readonly objects = new Map<string, ResolvedObject>();
  readonly firstReadings = new Map<string, Reading>();
  /** All that the device answered, in known subtrees or not. */
  readonly readings: Reading[] = [];
  private health: ReturnType<typeof byObject> | undefined;
  /** From a log of traps. */
  readonly notifications: ResolvedObject[];
  /** How many values each subtree has that no module covers. */
  readonly unknown = new Map<string, number>();

  constructor({ lines, traps }: Walk) {
    for (const reading of lines) {
      if (!isReading(reading) || !reading.raw || reading.raw.form === 'absent' || reading.trap) continue;
      this.readings.push(reading);
      const { resolved, instance, subtree, raw, amount } = reading;
      if (!resolved || isUnknown(resolved, instance) || (!instance && resolved.object.kind !== 'scalar')) {
        this.unknown.set(subtree, (this.unknown.get(subtree) ?? 0) + 1);
        continue;
      }
      getOrAdd(this.objects, resolved.oid, () => resolved);
      getOrAdd(this.firstReadings, resolved.oid, () => reading);
      getOrAdd(this.answers, resolved.oid, () => new Map()).set(instance, raw);
      if (amount) getOrAdd(this.amounts, resolved.oid, () => new Map()).set(instance, amount);
    }
    this.notifications = [...new Set(traps.flatMap(({ resolved }) => resolved ?? []))];
  }

  /** The health readings, by their object's OID. */
  get findings(): ReadonlyMap<string, Found[]> {
    return (this.health ??= byObject(this.readings)).findings;
  }

  /** The objects that health reports, in any form, or works a reading out from. */
  get coveredByHealth(): ReadonlySet<string> {
    return (this.health ??= byObject(this.readings)).covered;
  }

  hasNotification(oid: string): boolean {
    return this.notifications.some((notification) => notification.oid === oid);
  }

  /** Names that cover it all, and are few enough for a link: tables stand for their columns where those are many. */
  names(): string[] {
    const objects = [...this.objects.values(), ...this.notifications];
    const each = objects.map((resolved) => selectionNameOf(resolved));
    if (each.length <= MOST_NAMES) return each;
    return [
      ...groupBy(objects, (resolved) =>
        selectionNameOf(resolved, (isPollable(resolved.object) && resolved.table?.name) || resolved.object.name),
      ).keys(),
    ];
  }
}

/** As `config` takes it. */
export function selectionNameOf({ module, rev, object }: ResolvedObject, name = object.name): string {
  return selectionName(module, rev, name);
}

function byObject(readings: readonly Reading[]): { findings: Map<string, Found[]>; covered: Set<string> } {
  const { found, all } = findHealth(readings);
  const covered = new Set<string>();
  for (const { sample, finding } of all) {
    covered.add(sample.resolved.oid);
    const terms = finding.formula?.kind === 'share' ? [...finding.formula.part, ...finding.formula.whole] : [];
    for (const { oid = '' } of [...terms, ...scaleObjectsOf(sample.resolved.measure)]) covered.add(oid);
  }
  return { findings: groupBy(found, ({ sample }) => sample.resolved.oid), covered };
}
