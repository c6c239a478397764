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
  /** For a sensor's value: RFC 3433, and Cisco's module from before it. */
  sensor?: Record<'type' | 'scale' | 'precision', Companion>;
}

export function companionsOf(view: ResolvedModule, node: ObjectNode): Companions {
  const own = view.typeOf({ name: node.object.name });
  const isSensor = own.types.some((type) => type.endsWith('SensorValue'));
  const isString = own.syntax?.base === 'OCTET STRING' && !own.syntax.displayHint && !isText(own);
  if (!isSensor && !isString) return {};
  const siblings = view.siblings(node);
  const beside = siblings.map(({ object: { name, oid } }): Companion => ({
    name,
    oid: oid ?? undefined,
    ...view.typeOf({ name }),
  }));
  if (isString) {
    const index = view.tableOf(node) && node.parent ? view.indexOf(node.parent.object) : [];
    const foreign = index.filter(({ name }) => !beside.some((each) => each.name === name));
    const before = [
      ...foreign.map((part) => ({ ...part, oid: undefined })),
      ...beside.slice(0, siblings.indexOf(node)),
    ];
    return { addressType: addressTypeOf(node.object.name, own, beside, before) };
  }
  const [type, scale, precision] = ['SensorDataType', 'SensorDataScale', 'SensorPrecision'].map((suffix) =>
    beside.filter(({ types }) => types.some((name) => name.endsWith(suffix))),
  );
  const isClear = [type, scale, precision].every(({ length }) => length === 1);
  return isClear ? { sensor: { type: type[0], scale: scale[0], precision: precision[0] } } : {};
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
