/** How each part of an index becomes arcs of an instance: RFC 2578, section 7.7, and RFC 1212, section 4.1.6. */
import type { IndexColumn } from './resolved-module';
import { isInteger } from './syntax';
import { plural } from './text';

export type Encoding =
  | { form: 'integer' }
  | { form: 'network-address' }
  /** It has a fixed `length`, or a first arc that gives the length (`counted`). With neither it is IMPLIED, and runs to the end. */
  | { form: 'octets' | 'oid'; length?: number; counted: boolean };

/** Undefined if the type is not known, or cannot be an index. */
export function encodingOf({ syntax, implied }: IndexColumn): Encoding | undefined {
  const base = syntax?.base;
  if (isInteger(base)) return { form: 'integer' };
  if (base === 'IpAddress') return { form: 'octets', length: 4, counted: false };
  if (base === 'NetworkAddress') return { form: 'network-address' };
  if (base === 'OBJECT IDENTIFIER') return { form: 'oid', counted: !implied };
  if (base !== 'OCTET STRING' && base !== 'BITS' && base !== 'Opaque') return undefined;
  const size = syntax?.sizes?.length === 1 ? syntax.sizes[0] : undefined;
  return size && size.min === size.max
    ? { form: 'octets', length: Number(size.min), counted: false }
    : { form: 'octets', counted: !implied };
}

/** How an instance is laid out, such as `‹ifIndex›.‹length›.‹name…›`. */
export function instancePattern(columns: readonly IndexColumn[]): string {
  const patterns = columns.map((column) => {
    const encoding = encodingOf(column);
    if (!encoding || encoding.form === 'integer') return `<${column.name}>`;
    if (encoding.form === 'network-address') return `1.<${column.name}: 4 arcs>`;
    if (encoding.length !== undefined) return `<${column.name}: ${plural(encoding.length, 'arc')}>`;
    return `${encoding.counted ? '<length>.' : ''}<${column.name}…>`;
  });
  return patterns.join('.');
}
