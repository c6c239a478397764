/** The questions that pages, exporters, `translate` and `diff` ask about a module's tree, tables and types. */
import { groupBy } from './arrays';
import { MAX_NESTING } from './limits';
import type { IndexPart, MibObject, MibType, Module, Reference, Syntax } from './module';
import { compareOids, isBelow, lastArc, parentOid, pathOf, rootName } from './oid';
import { typeName } from './syntax';

/** A module and what it uses from other modules, as plain data. Maps are lists of pairs, as any name may be a key. */
export interface ModuleWithContext {
  module: Module;
  /** Named nodes above the module's objects, by OID. */
  ancestors: [string, Reference][];
  /** Index objects and variables from other modules, by `MODULE::name`, with a short description. */
  objects: [string, MibObject][];
  /** Types from other modules, and those they are defined by. */
  types: [string, Syntax][];
  /** The descriptions of those that may say what a number counts. */
  typeDescriptions?: [string, string][];
}

/** An object among the others of its module. */
export interface ObjectNode {
  id: string;
  object: MibObject;
  /** The nearest ancestor in the module. */
  parent: ObjectNode | undefined;
  children: ObjectNode[];
}

export interface PathStep {
  oid: string;
  arc: string;
  name?: string;
  module?: string;
}

export interface TableView {
  table: ObjectNode | undefined;
  row: ObjectNode;
  columns: ObjectNode[];
}

/** What is needed to read an object's values. */
export interface Typed {
  syntax?: Syntax;
  /** The names of its type, and of those that define it. */
  types: readonly string[];
  units?: string;
}

/** One part of a row's index, with the type of the object that it names. */
export type IndexColumn = IndexPart & Typed;

/** SMIv1 may give one of these types in place of an index object. */
const INDEX_TYPES = ['INTEGER', 'OCTET STRING', 'OBJECT IDENTIFIER', 'IpAddress', 'NetworkAddress'] as const;

const resolvedModules = new WeakMap<Module, ResolvedModule>();

export function qualified({ name, module }: Reference): string {
  return `${module}::${name}`;
}

export class ResolvedModule {
  readonly name: string;
  readonly module: Module;
  readonly nodes: ObjectNode[];
  readonly roots: ObjectNode[] = [];
  private readonly byName = new Map<string, ObjectNode>();
  private readonly byOid = new Map<string, ObjectNode>();
  private readonly types: Map<string, MibType>;
  private readonly ancestors: Map<string, Reference>;
  private readonly foreignObjects: Map<string, MibObject>;
  private readonly foreignTypes: Map<string, Syntax>;
  private readonly foreignTypeDescriptions: Map<string, string>;
  private users: Map<string | undefined, MibObject[]> | undefined;

  /**
   * The library hands out plain modules, and takes them back in functions such as `diffModules`. This finds
   * the view that a module came from. A copy, such as one parsed from an export, knows nothing of other modules.
   */
  static of(module: Module): ResolvedModule {
    return resolvedModules.get(module) ?? new ResolvedModule({ module, ancestors: [], objects: [], types: [] });
  }

  constructor(file: ModuleWithContext) {
    resolvedModules.set(file.module, this);
    this.module = file.module;
    this.name = file.module.module;
    this.types = new Map(file.module.types.map((type) => [type.name, type]));
    this.ancestors = new Map(file.ancestors);
    this.foreignObjects = new Map(file.objects);
    this.foreignTypes = new Map(file.types);
    this.foreignTypeDescriptions = new Map(file.typeDescriptions);
    this.nodes = file.module.objects.map((object, at) => ({ id: String(at), object, parent: undefined, children: [] }));
    for (const node of this.nodes) {
      const { name, oid } = node.object;
      this.byName.set(name, node);
      // Of two names for one OID the later holds the children, so that the tree keeps numeric order.
      if (oid) this.byOid.set(oid, node);
    }
    this.link();
  }

  private link(): void {
    const open: ObjectNode[] = [];
    for (const node of this.nodes) {
      const { oid, unresolved } = node.object;
      if (oid) {
        while (open.length > 0 && !isBelow(oid, open[open.length - 1].object.oid ?? '')) open.pop();
        node.parent = open.at(-1);
        open.push(node);
      } else {
        const parent = this.byName.get(unresolved?.parent ?? '');
        if (parent && canHold(parent, node)) node.parent = parent;
      }
      (node.parent?.children ?? this.roots).push(node);
    }
    // Objects without an OID are listed as they were written, but their own arcs still give them an order.
    const arcsOf = ({ object }: ObjectNode): string => object.unresolved?.arcs ?? '';
    for (const { object, children } of this.nodes)
      if (!object.oid) children.sort((a, b) => compareOids(arcsOf(a), arcsOf(b)));
  }

  /** Each object followed by those below it. That is the order of `nodes`, unless some have no OID. */
  inTreeOrder(): ObjectNode[] {
    const ordered: ObjectNode[] = [];
    const visit = (node: ObjectNode): void => {
      ordered.push(node);
      node.children.forEach(visit);
    };
    this.roots.forEach(visit);
    return ordered;
  }

  node(name: string): ObjectNode | undefined {
    return this.byName.get(name);
  }

  type(name: string): MibType | undefined {
    return this.types.get(name);
  }

  /** An object of this module, or one that it takes from another. */
  object(reference: Reference): MibObject | undefined {
    const own = !reference.module || reference.module === this.name;
    return own ? this.byName.get(reference.name)?.object : this.foreignObjects.get(qualified(reference));
  }

  /** What a name in a description may mean. */
  resolve(name: string): Reference | undefined {
    if (this.byName.has(name) || this.types.has(name)) return { name, module: this.name };
    const source = this.module.imports.find(({ symbols, missing }) => !missing && symbols.includes(name));
    return source && { name, module: source.module };
  }

  path(oid: string): PathStep[] {
    return pathOf(oid).map((prefix) => {
      const own = this.byOid.get(prefix)?.object.name;
      const named = own ? { name: own, module: this.name } : (this.ancestors.get(prefix) ?? { name: rootName(prefix) });
      return { oid: prefix, arc: lastArc(prefix), ...named };
    });
  }

  /** The objects with the same parent, the given one included. */
  siblings(node: ObjectNode): ObjectNode[] {
    const { oid } = node.object;
    const near = node.parent?.children ?? this.roots;
    return oid ? near.filter(({ object }) => object.oid && parentOid(object.oid) === parentOid(oid)) : near;
  }

  /** The table that a table, a row or a column belongs to. */
  tableOf(node: ObjectNode): TableView | undefined {
    const { kind } = node.object;
    const row = kind === 'table' ? node.children.find(isRow) : kind === 'column' ? node.parent : node;
    if (!row || !isRow(row)) return undefined;
    const table = row.parent?.object.kind === 'table' ? row.parent : undefined;
    return { table, row, columns: row.children.filter(({ object }) => object.kind === 'column') };
  }

  tables(): TableView[] {
    return this.nodes.filter(isRow).flatMap((row) => this.tableOf(row) ?? []);
  }

  /** A row's index, through AUGMENTS too, with the type of each part. */
  indexOf(row: MibObject): IndexColumn[] {
    return (row.index ?? []).map((part) => ({ ...part, ...this.typeOf(part) }));
  }

  /** The type of an object of this module, or of one that it takes from another. */
  typeOf(reference: Reference): Typed {
    const object = this.object(reference);
    const base = INDEX_TYPES.find((type) => type === reference.name);
    const syntax = object?.syntax ?? this.type(reference.name)?.syntax ?? (base && { type: base, base });
    const types = syntax ? this.typeChain(syntax, reference.module).map((type) => type.name) : [];
    return { syntax, units: object?.units, types };
  }

  /** The types from a syntax down to its base, such as TimeStamp and TimeTicks. Base types have no module. */
  typeChain(syntax: Syntax, owner = this.name): Reference[] {
    const chain: Reference[] = [];
    let module = owner;
    for (let step: Syntax | undefined = syntax; step && chain.length < MAX_NESTING;) {
      module = step.module ?? module;
      const reference: Reference = { name: typeName(step), module };
      if (chain.some((passed) => qualified(passed) === qualified(reference))) break;
      const next: Syntax | undefined =
        module === this.name ? this.types.get(reference.name)?.syntax : this.foreignTypes.get(qualified(reference));
      chain.push(next || step.module ? reference : { name: reference.name });
      step = next;
    }
    return chain;
  }

  /** Of the types that a syntax is defined by, the nearest first. */
  typeDescriptions(syntax: Syntax): string[] {
    return this.typeChain(syntax).flatMap(
      (type) =>
        (type.module === this.name
          ? this.types.get(type.name)?.description
          : this.foreignTypeDescriptions.get(qualified(type))) ?? [],
    );
  }

  /** The objects of this module that are of one of its types. */
  usersOf(type: string): MibObject[] {
    this.users ??= groupBy(this.module.objects, ({ syntax }) =>
      syntax && !syntax.module ? typeName(syntax) : undefined,
    );
    return this.users.get(type) ?? [];
  }
}

function isRow({ object }: ObjectNode): boolean {
  return object.kind === 'row';
}

/** Objects without an OID hang by their parents' names, which may run in a circle or very deep. */
function canHold(parent: ObjectNode, child: ObjectNode): boolean {
  let depth = 0;
  for (let above: ObjectNode | undefined = parent; above; above = above.parent) {
    depth++;
    if (above === child || depth > MAX_NESTING) return false;
  }
  return child.object.unresolved?.needs !== undefined || parent.object.line <= child.object.line;
}
