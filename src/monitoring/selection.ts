/** Names, OIDs and modules, or all that a device answered → the objects to monitor. */
import { RANK } from '../catalog/format';
import type { Atlas } from '../catalog/read/atlas';
import type { ModuleView } from '../catalog/read/module-view';
import { groupBy } from '../model/arrays';
import { isPollable } from '../model/module';
import { isBelow, suffixOf } from '../model/oid';
import type { ObjectNode } from '../model/resolved-module';
import { plural } from '../model/text';
import { Dictionary } from '../translate/dictionary';
import { encodeText } from '../translate/octets';
import { type ResolvedObject, hasInstances, readInstance, resolveObject } from '../translate/resolved-object';
import type { Observations } from './observations';
import { NOT_ANSWERED, type Remark, qualifiedName } from './plan';

export interface Chosen {
  resolved: ResolvedObject;
  /** Set where one row of a column was asked for. */
  instance?: string;
  /** It was asked for by its own name, and not as a part of something. */
  byName?: boolean;
  /** See `Metric`. */
  isSource?: boolean;
}

export interface Selection {
  chosen: Chosen[];
  leftOut: Remark[];
  /** What was asked for and is not known. */
  unknown: Remark[];
  warnings: string[];
}

/** `MODULE`, `MODULE::name` or either with `@revision` after the module. */
const IN_MODULE = /^([A-Za-z\d][\w.-]*?)(?:@([^:]+))?(?:::([^.[]+))?$/;

/** What one name stands for, or why it is too much. */
type Expansion = Chosen[] | { tooMany: number };

/** More than any vendor has. A node such as `enterprises` in a large collection would exhaust the memory. */
const MOST_BELOW = 100_000;
const MONITORED_KINDS = ['scalar', 'column', 'notification'];

export async function select(
  atlas: Atlas,
  names: readonly string[],
  seen: Observations | undefined,
  narrow: (chosen: Chosen[]) => Chosen[] = (chosen) => chosen,
): Promise<Selection> {
  const selection: Selection = { chosen: [], leftOut: [], unknown: [], warnings: [] };
  if (names.length === 0 && seen) {
    selection.chosen = narrow([...seen.objects.values(), ...seen.notifications].map((resolved) => ({ resolved })));
    for (const [name, count] of seen.unknown)
      selection.leftOut.push({ name, reason: `no known module covers its ${plural(count, 'value')}` });
  }
  const dictionary = new Dictionary(atlas);
  for (const name of names) {
    const chosen = await expand(name, atlas, dictionary, seen);
    if (typeof chosen === 'string') selection.unknown.push({ name, reason: chosen });
    else if ('tooMany' in chosen)
      selection.leftOut.push({
        name,
        reason: `it has ${plural(chosen.tooMany, 'object')} below it: choose a node further down, or give a walk`,
      });
    else if (chosen.length === 0)
      selection.leftOut.push({ name, reason: seen ? NOT_ANSWERED : 'it has nothing to poll' });
    else {
      const wanted = narrow(chosen);
      if (wanted.length === 0) selection.leftOut.push({ name, reason: 'none of its objects is recommended' });
      selection.chosen = selection.chosen.concat(wanted);
    }
  }
  selection.chosen = selection.chosen.filter((each) => {
    const reason = reasonToLeaveOut(each, seen);
    if (reason) selection.leftOut.push({ name: qualifiedName(each.resolved), reason });
    return !reason;
  });
  for (const { resolved, instance } of seen ? [] : selection.chosen) {
    const problem = instance && readInstance(resolved, instance).problem;
    if (problem) selection.warnings.push(`${resolved.object.name}.${instance} may be no row: ${problem}.`);
  }
  return selection;
}

const SECRET =
  /Community(?:Name|String|Str)?$|Pass(?:word|wd|phrase)$|Secret(?:Key)?$|(?:Auth|Priv|Shared)Key(?:Change)?$/i;

export function mayHoldSecret({ object, syntax }: ResolvedObject): boolean {
  return syntax?.base === 'OCTET STRING' && SECRET.test(object.name);
}

function reasonToLeaveOut({ resolved, instance, byName }: Chosen, seen: Observations | undefined): string | undefined {
  const { oid, object } = resolved;
  if (!oid) return 'it has no OID, as its parent is missing';
  if (object.kind === 'notification')
    return seen && !byName && !seen.hasNotification(oid)
      ? 'a walk does not show whether the device sends it'
      : undefined;
  const answers = seen?.answers.get(oid);
  if (seen && !(instance ? answers?.has(instance) : answers)) return NOT_ANSWERED;
  if (!seen && !isPollable(object)) return `it cannot be read, being ${object.access}`;
  if (!byName && mayHoldSecret(resolved)) return 'it may hold a secret: name it to have it anyway';
  return undefined;
}

/** A string says why the name is not known. */
async function expand(
  name: string,
  atlas: Atlas,
  dictionary: Dictionary,
  seen: Observations | undefined,
): Promise<Expansion | string> {
  const [, module, rev, objectName] = IN_MODULE.exec(name) ?? [];
  const view = module && !/^[a-z]\w*$|^[\d.]+$/.test(name) ? await atlas.open(module, rev) : undefined;
  if (view && !objectName) return partsOf(view, view.nodes);
  const node = objectName ? view?.node(objectName) : undefined;
  if (view && node) return under(view, node, atlas, seen);

  const { oid, resolved: named, note, problem = '' } = await dictionary.toOid(encodeText(name));
  if (!oid) return problem;
  if (note) return `${note}: write it as MODULE::name, or as an OID`;
  const resolved = named ?? (await dictionary.lookUp(oid)).resolved;
  if (resolved && resolved.oid !== oid && hasInstances(resolved))
    return [{ resolved, instance: resolved.table && suffixOf(oid, resolved.oid), byName: true }];
  const own = resolved?.oid === oid ? await atlas.open(resolved.module, resolved.rev) : undefined;
  const found = resolved && own?.node(resolved.object.name);
  if (own && found) return under(own, found, atlas, seen);
  const below = seen ? answeredBelow(oid, seen) : await definedBelow(oid, [], atlas);
  return 'tooMany' in below || below.length > 0 ? below : 'no known module covers it';
}

/** An object, a group's members, or what is below a node in any module. */
async function under(
  view: ModuleView,
  node: ObjectNode,
  atlas: Atlas,
  seen: Observations | undefined,
): Promise<Expansion> {
  const { kind, oid, objects = [] } = node.object;
  if (kind === 'scalar' || kind === 'column' || kind === 'notification')
    return [{ resolved: resolveObject(view, node), byName: true }];
  if (kind === 'group') {
    const views = await Promise.all(objects.map(({ module = view.name }) => atlas.open(module, view.revOf(module))));
    return views.flatMap((own, at) => (own ? partsOf(own, [own.node(objects[at].name) ?? []].flat()) : []));
  }
  const below = (parent: ObjectNode): ObjectNode[] => parent.children.flatMap((child) => [child, ...below(child)]);
  const own = partsOf(view, below(node));
  if (!oid || kind !== 'node') return own;
  return seen ? [...own, ...answeredBelow(oid, seen)] : definedBelow(oid, own, atlas);
}

/** `own`, and for every other OID below this one the best definition in any module's default revision. */
async function definedBelow(oid: string, own: Chosen[], atlas: Atlas): Promise<Expansion> {
  const taken = new Set(own.map(({ resolved }) => resolved.oid));
  const targets = (await atlas.descendants(oid))
    .flatMap((node) => (taken.has(node.oid) ? [] : node.definitions.slice(0, 1)))
    .filter(({ kind, rank }) => MONITORED_KINDS.includes(kind) && !(rank & RANK.superseded));
  if (targets.length > MOST_BELOW) return { tooMany: own.length + targets.length };
  const parts = [own];
  for (const same of groupBy(targets, ({ module, rev }) => `${module} ${rev}`).values()) {
    const { view } = (await atlas.openTarget(same[0])) ?? {};
    if (!view) continue;
    const nodes = same.flatMap(({ name }) => view.node(name) ?? []);
    parts.push(
      partsOf(
        view,
        nodes.filter(({ object }) => isBelow(object.oid ?? '', oid)),
      ),
    );
  }
  return parts.flat();
}

/** An index that cannot be read is a label of its table's rows, and is not missed. */
function partsOf(view: ModuleView, nodes: readonly ObjectNode[]): Chosen[] {
  const isIndex = ({ object, parent }: ObjectNode): boolean =>
    parent?.object.index?.some(({ name }) => name === object.name) ?? false;
  return nodes
    .filter((node) => MONITORED_KINDS.includes(node.object.kind) && (isPollable(node.object) || !isIndex(node)))
    .map((node) => ({ resolved: resolveObject(view, node) }));
}

function answeredBelow(oid: string, seen: Observations): Chosen[] {
  return [...seen.objects.values(), ...seen.notifications]
    .filter((resolved) => isBelow(resolved.oid, oid))
    .map((resolved) => ({ resolved }));
}
