/** Objects whose values say how to read those of a neighbour with the same instance. */
import type { ObjectNode, ResolvedModule, Typed } from './resolved-module';
import { isAddressType, isText } from './string-kinds';

/** An object beside the one in question, or a part of its row's index. */
export interface Companion extends Typed {
  name: string;
  oid: string | undefined;
}

export interface Companions {
  /** Says what kind of address the object holds. */
  addressType?: Companion;
}

export function companionsOf(view: ResolvedModule, node: ObjectNode): Companions {
  const own = view.typeOf({ name: node.object.name });
  const isString = own.syntax?.base === 'OCTET STRING' && !own.syntax.displayHint && !isText(own);
  if (!isString) return {};
  const siblings = view.siblings(node);
  const beside = siblings.map(({ object: { name, oid } }): Companion => ({
    name,
    oid: oid ?? undefined,
    ...view.typeOf({ name }),
  }));
  const index = view.tableOf(node) && node.parent ? view.indexOf(node.parent.object) : [];
  const foreign = index.filter(({ name }) => !beside.some((each) => each.name === name));
  const before = [...foreign.map((part) => ({ ...part, oid: undefined })), ...beside.slice(0, siblings.indexOf(node))];
  return { addressType: addressTypeOf(node.object.name, own, beside, before) };
}

/** The one named after the address, or else for an InetAddress the nearest before it (RFC 4001, section 4.1). */
function addressTypeOf(name: string, own: Typed, beside: Companion[], before: Companion[]): Companion | undefined {
  const stem = name.replace(/Addr(?:ess)?$/, '');
  const isNamedAfter = (other: Companion): boolean =>
    other.name.startsWith(stem) && /^(?:Addr(?:ess)?)?(?:Type|Sub[tT]ype|Family)$/.test(other.name.slice(stem.length));
  return (
    beside.find((other) => isNamedAfter(other) && isAddressType(other)) ??
    (own.types.includes('InetAddress') ? before.findLast(({ types }) => types.includes('InetAddressType')) : undefined)
  );
}
