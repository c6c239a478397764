/** What a walked device offers for monitoring, and which of it a selection ticks. */
import { getOrAdd, groupBy } from '../../model/arrays';
import type { Offer } from '../../monitoring/offers';
import { MOST_NAMES, selectionName } from '../../monitoring/selection-name';
import type { Ask } from '../translate/open-walk';
import type { Choice } from './selection';

export type Preset = 'recommended' | 'everything';

export interface WalkedDevice {
  key: string;
  name: string;
  isCutShort: boolean;
  ask: Ask;
}

const namesOf = (offers: readonly Offer[]): string[] => offers.map((offer) => offer.selectionName);
const tableNameOf = ({ module, rev, table, name }: Offer): string => selectionName(module, rev, table ?? name);

export class DeviceOffers {
  /** The offers that the name of an object, a table or a module stands for. */
  private readonly byName = new Map<string, Offer[]>();

  constructor(
    readonly device: WalkedDevice,
    readonly all: readonly Offer[],
  ) {
    for (const offer of all) {
      const wholes = offer.mayHoldSecret ? [] : [tableNameOf(offer), selectionName(offer.module, offer.rev)];
      for (const name of new Set([offer.selectionName, ...wholes])) getOrAdd(this.byName, name, () => []).push(offer);
    }
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  /** Tables and modules become the objects that the device has of them. Any other name stays as it is. */
  expand(names: readonly string[]): Set<string> {
    return new Set(names.flatMap((name) => (this.has(name) ? namesOf(this.byName.get(name) ?? []) : name)));
  }

  namesIn(preset: Preset): string[] {
    return namesOf(this.all.filter(({ group, mayHoldSecret }) => !mayHoldSecret && (preset === 'everything' || group)));
  }

  /** The preset that a selection is, if nothing has been added to it or taken from it. */
  presetOf({ objects, recommended }: Choice): Preset | undefined {
    const preset = recommended ? 'recommended' : 'everything';
    const ticked = this.expand(objects);
    const names = this.namesIn(preset);
    return ticked.size === names.length && names.every((name) => ticked.has(name)) ? preset : undefined;
  }

  withPreset(chosen: Choice, preset: Preset): Choice {
    return this.withObjects({ ...chosen, recommended: preset === 'recommended' }, this.namesIn(preset));
  }

  /** What is recommended, or everything where nothing is. */
  withDefault(chosen: Choice): Choice {
    return this.withPreset(chosen, this.namesIn('recommended').length > 0 ? 'recommended' : 'everything');
  }

  /** Makes a selection this device's. If it is `recommended`, a table or a module gives only that part. */
  adopt(chosen: Choice): Choice {
    const taken = (name: string): string[] | string => {
      const offers = this.byName.get(name);
      return offers && chosen.recommended
        ? namesOf(offers.filter((offer) => offer.group ?? offer.selectionName === name))
        : name;
    };
    return this.withObjects(chosen, chosen.objects.flatMap(taken));
  }

  /** A selection of this device. Where the names are many, a table stands for its columns if all are ticked. */
  withObjects(chosen: Choice, names: Iterable<string>): Choice {
    const objects = new Set(names);
    const tables = objects.size > MOST_NAMES ? this.all.filter((offer) => offer.table && !offer.mayHoldSecret) : [];
    for (const [table, columns] of groupBy(tables, tableNameOf)) {
      if (!namesOf(columns).every((name) => objects.has(name))) continue;
      for (const name of namesOf(columns)) objects.delete(name);
      objects.add(table);
    }
    return { ...chosen, objects: [...objects], device: this.device.key, isCutShort: this.device.isCutShort };
  }
}
