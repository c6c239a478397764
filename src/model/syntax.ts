/** Syntaxes and indexes as people write them. */
import type { BaseType, IndexPart, NamedValue, Range, Syntax } from './module';

const INTEGER_BASES: ReadonlySet<BaseType | undefined> = new Set<BaseType>([
  'INTEGER',
  'Integer32',
  'Unsigned32',
  'Gauge32',
  'Counter32',
  'Counter64',
  'TimeTicks',
]);

export function isInteger(base: BaseType | undefined): boolean {
  return INTEGER_BASES.has(base);
}

export function formatValue({ name, value }: NamedValue): string {
  return `${name}(${value})`;
}

export function formatValues(values: readonly NamedValue[] = [], separator = '; '): string {
  return values.map(formatValue).join(separator);
}

export function formatRanges(ranges: readonly Range[]): string {
  return ranges.map(({ min, max }) => (min === max ? min : `${min}..${max}`)).join(' | ');
}

/** `0..255`, or `SIZE (0..255)`. */
export function formatBounds(syntax: Syntax | undefined): string {
  if (syntax?.sizes) return `SIZE (${formatRanges(syntax.sizes)})`;
  return syntax?.ranges ? formatRanges(syntax.ranges) : '';
}

export function formatIndex(index: readonly IndexPart[] = [], separator = '; '): string {
  return index.map(({ name, implied }) => (implied ? `IMPLIED ${name}` : name)).join(separator);
}

/** The name of the type that a syntax refers to: for a table, its row's. */
export function typeName(syntax: Syntax): string {
  return syntax.type.replace(/^SEQUENCE OF /, '');
}
