/** A search that puts what a device has first, with its values. */
import type { Atlas } from '../catalog/read/atlas';
import { type ObjectName, searchAmong } from '../catalog/search/among';
import { type DeviceValue, type Hit, type Query, type Results, isSureName } from '../catalog/search/query';
import { readQuery, search, withVendor } from '../catalog/search/search';
import { quantitiesOf } from '../catalog/write/quantities';
import { getOrAdd, uniqueBy } from '../model/arrays';
import { nameWords } from '../model/name-words';
import { parentOid } from '../model/oid';
import { isUnknown } from './resolved-object';
import { rowNamer } from './row-namer';
import { showAmount } from './shown-amount';
import { type Reading, type Walk, isReading } from './walk';

/** An object that the device answered, or a table of which it answered a column. */
interface Answered extends ObjectName {
  /** By instance. Of a table, one for each row. */
  readings: Map<string, Reading>;
}

/** A module's name is left out, as one object may be defined in several. */
const keyOf = ({ name, oid }: { name: string; oid?: string }): string => `${name} ${oid}`;

export class DeviceSearch {
  private readonly answered = new Map<string, Answered>();
  private readonly rowNameOf: (reading: Reading) => string | undefined;

  constructor(
    private readonly atlas: Atlas,
    { lines }: Walk,
  ) {
    const readings = lines.filter(isReading);
    this.rowNameOf = rowNamer(readings);
    for (const reading of readings) {
      const { resolved, instance, raw, trap } = reading;
      if (!resolved || isUnknown(resolved, instance) || !raw || raw.form === 'absent' || trap) continue;
      const { module, rev, table } = resolved;
      const add = (name: string, oid: string): void => {
        const known = getOrAdd(this.answered, keyOf({ name, oid }), () => ({ name, module, rev, readings: new Map() }));
        known.readings.set(instance, reading);
      };
      add(resolved.object.name, resolved.oid);
      if (table) add(table.name, parentOid(table.oid));
    }
  }

  /** Each hit that the device has gets up to `mostValues` of its values. */
  async search(asked: Query, mostValues: number): Promise<Results> {
    const query = readQuery(asked);
    const objects = [...this.answered.values()];
    // In `diskTemperature.1` too, the name is that of the device's object.
    const [, name] = /^([\w-]+)\.\d/.exec(query.text) ?? [];
    const meant = query.module ? undefined : objects.find((each) => each.name.toLowerCase() === name?.toLowerCase());
    const ordinary = await search(this.atlas, meant ? { ...asked, text: `${meant.module}::${query.text}` } : asked);
    const isOid = ordinary.hits.some(({ match }) => match === 'oid');
    const own = isOid || !query.text ? [] : await searchAmong(this.atlas, objects, query);
    const first = uniqueBy(own, keyOf).filter((hit) => this.answered.has(keyOf(hit)));
    const keys = new Set(first.map(keyOf));
    const others = ordinary.hits.filter((hit) => !keys.has(keyOf(hit)));
    const place = (hit: Hit): number => {
      const isOwn = keys.has(keyOf(hit)) || (this.answered.has(keyOf(hit)) && !hit.missing);
      if (hit.match === 'oid' || hit.match === 'exact') {
        if (isOwn) return 0;
        // Whoever types a whole name wants that object, even if the device lacks it.
        if (hit.match === 'oid' || (isSureName(hit, query.text) && nameWords(hit.name).length > 1)) return 1;
      }
      return isOwn ? 2 : 3;
    };
    const all = [...first, ...others].toSorted((a, b) => place(a) - place(b));
    const hits = await this.atlas.withCatalogs((catalogs) =>
      Promise.all(
        all.slice(0, asked.limit).map((hit) => withVendor(this.withValues(hit, ordinary.words, mostValues), catalogs)),
      ),
    );
    return {
      ...ordinary,
      hits,
      missing: ordinary.missing.filter((word) => hits.every(({ missing }) => missing?.includes(word))),
      more: ordinary.more || all.length > hits.length,
    };
  }

  private withValues(hit: Hit, words: string[], most: number): Hit {
    const all = [...(this.answered.get(keyOf(hit))?.readings.values() ?? [])];
    const readings = hit.instance ? all.filter(({ instance }) => instance === hit.instance) : all;
    if (readings.length === 0) return hit;
    const listed = hit.kind === 'table' ? [] : this.askedForFirst(readings, words);
    const values = listed.slice(0, most).map((reading) => this.valueOf(reading));
    return { ...hit, onDevice: { count: readings.length, values } };
  }

  /** Of a column with every kind of sensor, `fan` shows the fans first. */
  private askedForFirst(readings: Reading[], words: string[]): Reading[] {
    const sought = words.filter((word) => word.length > 2);
    const scored = readings.map((reading) => {
      const unit = reading.amount?.state === 'known' ? reading.amount.scale.unit : undefined;
      const text = [this.rowNameOf(reading), reading.value, ...quantitiesOf(unit)].join(' ').toLowerCase();
      return { reading, met: sought.filter((word) => text.includes(word)).length };
    });
    return scored.toSorted((a, b) => b.met - a.met).map(({ reading }) => reading);
  }

  private valueOf(reading: Reading): DeviceValue {
    const { oid, instance, resolved, amount, raw, problem } = reading;
    const shown = showAmount(reading);
    const real = amount?.state === 'known' ? amount : undefined;
    const rowName = this.rowNameOf(reading);
    return {
      oid,
      row: resolved?.table && (rowName && rowName !== reading.value ? rowName : `#${instance}`),
      text: shown && !real ? `${shown.text} (${shown.aside})` : (shown?.text ?? reading.value ?? ''),
      raw: raw?.form === 'integer' ? raw.digits : reading.value,
      value: real?.value,
      unit: real?.scale.unit,
      problem,
    };
  }
}
