/** Two revisions of a module → what changed, and what of that can break a poller. */
import { encodingOf, instancePattern } from '../model/index-encoding';
import type { MibObject, MibType, Module, NamedValue, Reference } from '../model/module';
import { type IndexColumn, ResolvedModule } from '../model/resolved-module';
import { formatValue } from '../model/syntax';
import { oneLine } from '../model/text';

export interface FieldChange {
  field: string;
  /** As in the JSON export; null where the field is absent. */
  from: unknown;
  to: unknown;
  breaking: boolean;
}

export interface Changed {
  name: string;
  breaking: boolean;
  fields: FieldChange[];
}

export interface Changes {
  added: string[];
  removed: string[];
  /** Those of `removed` that can break a poller. */
  removedBreaking: string[];
  changed: Changed[];
}

export interface ModuleDiff {
  objects: Changes;
  types: Changes;
}

type Item = Partial<MibObject> &
  Partial<Omit<MibType, 'macro'>> & {
    name: string;
    /** For a row whose index types are all known. */
    indexColumns?: IndexColumn[];
  };

interface Field {
  name: string;
  value(item: Item): unknown;
  /** What is compared, where that is less than the value. */
  compared(item: Item): unknown;
  breaks(from: Item, to: Item): boolean;
  /** Whether the field is known for this item. What a missing import leaves unknown is not compared. */
  known(item: Item): boolean;
}

function field(name: string, value: Field['value'], more: Partial<Field> = {}): Field {
  return { name, value, compared: value, breaks: () => false, known: () => true, ...more };
}

/** Wrapping may break a line anywhere, so all white space is left out of the comparison. */
function text(name: 'description' | 'reference' | 'units' | 'default' | 'productRelease'): Field {
  const squeeze = name === 'default' ? oneLine : (written: string): string => written.replace(/\s+/g, '');
  return field(name, (item) => item[name], { compared: (item) => squeeze(item[name] ?? '') });
}

const names = (references: Reference[] | undefined): string[] | undefined => references?.map(({ name }) => name);
const typeKnown = ({ syntax }: Item): boolean => !syntax || syntax.base !== undefined;
const byNumber = (values: NamedValue[] = []): string[] => values.toSorted((a, b) => a.value - b.value).map(formatValue);

/** Names for one and the same type on the wire (RFC 2578, section 7.1). */
const onWire = ({ syntax }: Item): string | undefined =>
  syntax?.base?.replace('Integer32', 'INTEGER').replace('Unsigned32', 'Gauge32');

const RIGHTS = new Map([
  ['accessible-for-notify', ['notify']],
  ['read-only', ['notify', 'read']],
  ['write-only', ['write']],
  ['read-write', ['notify', 'read', 'write']],
  ['read-create', ['notify', 'read', 'write', 'create']],
]);

function isNarrower(from: Item, to: Item): boolean {
  const kept = RIGHTS.get(to.access ?? '') ?? [];
  return (RIGHTS.get(from.access ?? '') ?? []).some((right) => !kept.includes(right));
}

/** A number that is gone, or a label that has moved. A new label for the same number is neither. */
function losesValue(from: Item, to: Item): boolean {
  const now = to.syntax?.values ?? [];
  const numbers = new Set(now.map(({ value }) => value));
  const labels = new Map(now.map(({ name, value }) => [name, value]));
  return (from.syntax?.values ?? []).some(
    ({ name, value }) => !numbers.has(value) || (labels.get(name) ?? value) !== value,
  );
}

/** Nothing polls a product's identifier, a group or a compliance. What lies below a node is judged by itself. */
const isOnWire = ({ kind }: Item): boolean => ['scalar', 'column', 'table', 'row', 'notification'].includes(kind ?? '');

const always = (): boolean => true;

const FIELDS: Field[] = [
  field('oid', (item) => item.oid, { breaks: isOnWire, known: (item) => item.oid !== null }),
  // Where neither revision has an OID, compare the parent and the arcs as they are written.
  field('parent', ({ unresolved }) => unresolved && [unresolved.parent, unresolved.arcs].join('.'), {
    breaks: isOnWire,
    known: (item) => item.oid === null,
  }),
  field('kind', (item) => item.kind, { breaks: isOnWire }),
  field('access', (item) => item.access, { breaks: isNarrower }),
  field('status', (item) => item.status),
  field('type', (item) => item.syntax?.type),
  field('base', (item) => item.syntax?.base, { known: typeKnown, breaks: (from, to) => onWire(from) !== onWire(to) }),
  field('values', (item) => item.syntax?.values, {
    known: typeKnown,
    compared: (item) => byNumber(item.syntax?.values),
    breaks: losesValue,
  }),
  field('ranges', (item) => item.syntax?.ranges, { known: typeKnown }),
  field('sizes', (item) => item.syntax?.sizes, { known: typeKnown }),
  field('displayHint', (item) => item.syntax?.displayHint, { known: typeKnown }),
  text('units'),
  text('default'),
  field('index', (item) => item.index, {
    compared: (item) => item.index?.map(({ name, implied }) => [name, implied]),
    known: (item) => item.index !== undefined || !item.augments,
    breaks: always,
  }),
  // The same index objects give other instances if one changes its size, and so gains a length arc, say.
  field('instance', ({ indexColumns }) => indexColumns && instancePattern(indexColumns), {
    known: ({ indexColumns }) => indexColumns !== undefined,
    breaks: always,
  }),
  field('augments', (item) => item.augments, { compared: (item) => item.augments?.name }),
  // The order of a notification's variables is the order on the wire. A group has none.
  field('objects', (item) => item.objects, {
    compared: (item) => (item.kind === 'group' ? names(item.objects)?.toSorted() : names(item.objects)),
  }),
  field('members', (item) => item.members?.map(({ name, syntax }) => ({ name, type: syntax.type }))),
  field('groups', (item) => item.conformance?.flatMap(({ groups }) => groups), {
    compared: (item) => names(item.conformance?.flatMap(({ groups }) => groups))?.toSorted(),
  }),
  field('refinements', (item) => item.conformance?.flatMap(({ refinements }) => refinements), {
    compared: (item) =>
      item.conformance
        ?.flatMap(({ refinements }) =>
          refinements.map((each) =>
            JSON.stringify(each, (key, value) => (key === 'comment' ? undefined : value)).replace(/\\[nt]|\s/g, ''),
          ),
        )
        .toSorted(),
  }),
  text('productRelease'),
  text('reference'),
  text('description'),
];

export function diffModules(from: Module, to: Module): ModuleDiff {
  return { objects: diffItems(objectsOf(from), objectsOf(to)), types: diffItems(from.types, to.types) };
}

function objectsOf(module: Module): Item[] {
  const resolved = ResolvedModule.of(module);
  return module.objects.map((object) => {
    const indexColumns = object.index && resolved.indexOf(object);
    return indexColumns?.every(encodingOf) ? { ...object, indexColumns } : object;
  });
}

function diffItems(before: Item[], after: Item[]): Changes {
  const earlier = new Map(before.map((item) => [item.name, item]));
  const later = new Set(after.map(({ name }) => name));
  const removed = before.filter(({ name }) => !later.has(name));
  return {
    added: after.filter(({ name }) => !earlier.has(name)).map(({ name }) => name),
    removed: removed.map(({ name }) => name),
    removedBreaking: removed.filter(isOnWire).map(({ name }) => name),
    changed: after.flatMap((item) => {
      const old = earlier.get(item.name);
      const fields = old ? diffFields(old, item) : [];
      return fields.length > 0 ? [{ name: item.name, breaking: fields.some(({ breaking }) => breaking), fields }] : [];
    }),
  };
}

function diffFields(from: Item, to: Item): FieldChange[] {
  const changed = FIELDS.filter(
    ({ known, compared }) =>
      known(from) && known(to) && JSON.stringify(compared(from)) !== JSON.stringify(compared(to)),
  );
  // Another index always gives other instances, which need not be said twice.
  const hasNewIndex = changed.some(({ name }) => name === 'index');
  return changed
    .filter(({ name }) => !(hasNewIndex && name === 'instance'))
    .map(({ name, value, breaks }) => ({
      field: name,
      from: value(from) ?? null,
      to: value(to) ?? null,
      breaking: breaks(from, to),
    }));
}

export function countBreaking({ objects, types }: ModuleDiff): number {
  return (
    objects.removedBreaking.length + [...objects.changed, ...types.changed].filter(({ breaking }) => breaking).length
  );
}
