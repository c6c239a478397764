import type { Target } from '../catalog/format';
import type { Atlas } from '../catalog/read/atlas';
import { notificationSentAsV1 } from '../catalog/read/v1-notification';
import { getOrAdd } from '../model/arrays';
import type { Enterprise } from '../model/enterprise';
import { MAX_ARC, MAX_ARCS } from '../model/limits';
import { ROOTS, isBelow, isPrivate, parentOid, parseOid, suffixOf, toArcs } from '../model/oid';
import { type Bytes, readable } from './octets';
import { type ResolvedObject, hasInstances, resolveObject } from './resolved-object';
import { SYS_UP_TIME } from './well-known';
import { type WrittenInstance, parseWrittenInstance } from './written-instance';

export interface Meaning {
  /** The deepest known object. */
  resolved: ResolvedObject | undefined;
  /** Every OID at or below this one means the same object. */
  prefix: string;
  /** The OID itself has children, so `prefix` holds for it alone. */
  exact: boolean;
  /** For an OID under `enterprises`. */
  enterprise: Enterprise | undefined;
}

export interface Named {
  oid?: string;
  /** The object whose name was written. */
  resolved?: ResolvedObject;
  /** What had to be assumed. */
  note?: string;
  problem?: string;
}

interface Found {
  resolved: ResolvedObject | undefined;
  /** A module that gives the name to another OID, where nothing says which is meant. */
  rival?: string;
}

/** Net-SNMP's name for sysUpTime.0, in every walk and trap. RFC 2981 defines it, outside its own module's subtree. */
const UPTIME_INSTANCE = /^(?:[\w-]+::|[\w.-]*\.)?sysUpTimeInstance$/;

/** `[MODULE::]name[.name…]` and whatever follows. Some tools write one colon. */
const SYMBOLIC = /^(?:([\w.-]+)::?)?\.?(?:[A-Za-z][\w-]*\.(?=[A-Za-z]))*?([A-Za-z\d][\w~/+&-]*)([.[].*)?$/s;

/** OIDs and names → objects, remembered so that a long walk asks the catalog once for each column. */
export class Dictionary {
  private readonly meanings = new Map<string, Meaning>();
  private readonly names = new Map<string, Found>();
  private readonly v1Traps = new Map<string, Promise<ResolvedObject | undefined>>();
  private last: Meaning | undefined;

  constructor(private readonly atlas: Atlas) {}

  /** Without waiting, if an OID like it has been looked up. */
  known(oid: string): Meaning | undefined {
    if (this.last && !this.last.exact && isBelow(oid, this.last.prefix)) return this.last;
    for (let prefix = oid; prefix; prefix = parentOid(prefix)) {
      const meaning = this.meanings.get(prefix);
      if (meaning && (!meaning.exact || prefix === oid)) {
        this.last = meaning;
        return meaning;
      }
    }
    return undefined;
  }

  async lookUp(oid: string): Promise<Meaning> {
    const known = this.known(oid);
    if (known) return known;
    const { node, reach } = await this.atlas.locate(oid);
    // A name for an instance, such as sysUpTimeInstance, would hide the object that says how to read the value.
    if (node?.oid === oid && node.definitions[0].kind === 'node' && oid.endsWith('.0')) {
      const above = await this.lookUp(parentOid(oid));
      if (above.resolved && hasInstances(above.resolved)) return this.remember({ ...above, prefix: oid, exact: true });
    }
    const resolved = node && (await this.open(node.definitions[0]));
    const isLeaf = resolved && hasInstances(resolved) && !node.hasChildren;
    const prefix = isLeaf ? resolved.oid : oid.split('.', toArcs(reach).length + 1).join('.');
    return this.remember({
      resolved,
      prefix,
      exact: !isLeaf && reach === oid,
      enterprise: await this.atlas.ownerOf(oid),
    });
  }

  private remember(meaning: Meaning): Meaning {
    this.meanings.set(meaning.prefix, meaning);
    return meaning;
  }

  /** A name, with or without its module and an instance, as numbers. Of several objects of that name, one `under` an OID is preferred. */
  async toOid(written: Bytes, under = ''): Promise<Named> {
    const numeric = parseOid(written);
    if (numeric) return { oid: numeric };
    if (UPTIME_INSTANCE.test(written)) return { oid: SYS_UP_TIME };
    // In `iso.org.dod.internet.4` the last name counts, but in `ipForwarding.ipv4` the first.
    const [, module, name, rest = ''] = SYMBOLIC.exec(written) ?? [];
    if (!name || /^\d+$/.test(name))
      return { problem: `it is no OID: one starts with 0, 1 or 2, and has at most ${MAX_ARCS} arcs up to ${MAX_ARC}` };
    const { resolved, rival } = await this.named(name, module, under);
    const path = /^(?:\.\d+)*\.(?=[A-Za-z])/.exec(rest)?.[0];
    if (path && (resolved ? !hasInstances(resolved) : ROOTS.has(name) || written.startsWith('.')))
      return this.toOid(rest.slice(path.length), resolved?.oid ?? under);
    if (!resolved) return { problem: `no known module defines ${module ? `${module}::` : ''}${name}` };
    if (!resolved.oid) return { problem: `${name} has no OID, as its parent is missing` };
    const { instance, note, problem }: WrittenInstance = /^[\d.]*$/.test(rest)
      ? { instance: rest.slice(1) }
      : parseWrittenInstance(resolved.table?.index ?? [], await this.withOidsInNumbers(rest));
    const oid = problem ? undefined : parseOid(instance ? `${resolved.oid}.${instance}` : resolved.oid);
    return oid
      ? { oid, resolved, note: note ?? (rival && `${rival} has another ${name}`) }
      : { problem: problem ?? `${readable(rest)} is no instance` };
  }

  /** `MODULE::name.suffix`, or the numbers if no more than a root is known. */
  async toName(oid: string): Promise<string> {
    const { resolved } = await this.lookUp(oid);
    if (!resolved) return oid;
    return `${resolved.module}::${resolved.object.name}${oid === resolved.oid ? '' : `.${suffixOf(oid, resolved.oid)}`}`;
  }

  /** The notification that an OID stands for, if it gained a 0 arc as an SNMPv1 trap. */
  sentAsV1(oid: string): Promise<ResolvedObject | undefined> | undefined {
    if (!/\.0\.\d+$/.test(oid)) return undefined;
    return getOrAdd(this.v1Traps, oid, async () => {
      const node = await notificationSentAsV1(this.atlas, oid);
      return node && this.open(node.definitions[0]);
    });
  }

  /** With -OX, an OID in an index is printed by name. */
  private async withOidsInNumbers(instance: string): Promise<string> {
    let result = instance;
    for (const [whole, name] of instance.matchAll(/\[([\w-]+::[^[\]]+|(?:iso|ccitt|joint-iso-ccitt)[\d.]*)\]/g)) {
      result = result.replace(whole, `[${(await this.toOid(name)).oid ?? '?'}]`);
    }
    return result;
  }

  private async named(name: string, module: string | undefined, under: string): Promise<Found> {
    const key = `${module}::${name} ${under}`;
    const known = this.names.get(key);
    if (known) return known;
    const all = (await this.atlas.named(name)).filter(({ kind }) => kind !== 'type' && kind !== 'module');
    const below = all.filter(({ oid }) => under && oid && isBelow(oid, under));
    const targets = below.length > 0 ? below : all;
    const inModule = targets.find((target) => target.module === module);
    // The walk may come from a machine that knows the object from another module, such as RFC1213-MIB.
    const elsewhere =
      new Set(targets.map(({ oid }) => oid)).size === 1 &&
      targets[0].name === name &&
      !(await this.atlas.revisions(module ?? '')).length;
    const target = inModule ?? (!module || elsewhere ? targets.at(0) : undefined);
    // Vendors reuse standard names such as sysName, and nobody means those by the bare name.
    const isOpen = !module && isPrivate(target?.oid ?? '');
    const rival = isOpen
      ? targets.find((other) => other.name === name && other.oid && other.oid !== target?.oid)
      : undefined;
    const found = { resolved: target && (await this.open(target)), rival: rival?.module };
    this.names.set(key, found);
    return found;
  }

  private async open(target: Target): Promise<ResolvedObject | undefined> {
    const found = await this.atlas.openTarget(target);
    return found && resolveObject(found.view, found.node);
  }
}
