import { type ReactNode, useDeferredValue, useMemo } from 'react';
import { groupDigits, plural } from '../../model/text';

interface BoxProps {
  label: string;
  value: string;
  onChange(value: string): void;
  onEnter?(backwards: boolean): void;
}

export function FilterBox({ label, value, onChange, onEnter }: BoxProps): ReactNode {
  return (
    <input
      type="search"
      className="filter"
      aria-label={label}
      placeholder={label}
      value={value}
      spellCheck={false}
      autoCapitalize="off"
      onChange={(event) => onChange(event.target.value)}
      onKeyDown={(event) => event.key === 'Enter' && onEnter?.(event.shiftKey)}
    />
  );
}

interface ChoiceProps {
  label: string;
  /** What no choice is called. */
  any: string;
  value: string;
  options: readonly (string | { value: string; label: string })[];
  onChange(value: string): void;
}

export function Choice({ label, any, value, options, onChange }: ChoiceProps): ReactNode {
  const all = options.map((option) => (typeof option === 'string' ? { value: option, label: option } : option));
  if (value && !all.some((option) => option.value === value)) all.push({ value, label: value });
  return (
    <select
      aria-label={label}
      className={value ? 'chosen' : ''}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    >
      <option value="">{any}</option>
      {all.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

export function Count({ shown, of, what }: { shown: number; of: number; what: string }): ReactNode {
  return (
    <span className={shown < of ? 'count narrowed' : 'count'} role="status">
      {shown < of && `${groupDigits(shown)} of `}
      {plural(of, what)}
    </span>
  );
}

/** Whether a lower-case text has every word of a filter. A leading dot, as OIDs are often written with, is ignored. */
export function matcher(filter: string): (text: string) => boolean {
  const words = filter
    .toLowerCase()
    .split(/\s+/)
    .map((word) => word.replace(/^\.(?=1\.)/, ''));
  return (text) => words.every((word) => text.includes(word));
}

/** The items that pass a filter. Typing is never kept waiting for it. Keep `textOf` stable. */
export function useFiltered<Item>(
  items: readonly Item[],
  filter: string,
  textOf: (item: Item) => string,
): readonly Item[] {
  const deferred = useDeferredValue(filter.trim());
  const active = deferred !== '';
  const texts = useMemo(() => (active ? items.map((item) => textOf(item).toLowerCase()) : []), [items, textOf, active]);
  return useMemo(() => {
    const matches = matcher(deferred);
    return deferred ? items.filter((_, at) => matches(texts[at])) : items;
  }, [items, texts, deferred]);
}
