import { useCombobox } from 'downshift';
import { Search } from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { isSureName } from '../../catalog/search/query';
import { isPlainClick } from '../routing/Link';
import { type Address, hrefOf, targetAddress } from '../routing/address';
import { navigate, visit } from '../routing/history';
import { Problem } from '../ui/Notice';
import { type Entry, entriesOf } from './HitList';
import { prepareSearch, useSearch } from './use-search';

const SUGGESTIONS = 8;

function isShortcut(event: globalThis.KeyboardEvent): boolean {
  if (event.key.toLowerCase() === 'k') return event.ctrlKey || event.metaKey;
  return (
    event.key === '/' &&
    !event.ctrlKey &&
    !event.metaKey &&
    !(event.target as Element).closest('input, textarea, select')
  );
}

export function SearchBox(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(visit.get().address.q ?? '');
  const [asked, setAsked] = useState('');
  const { value, error, loading, retry } = useSearch({ text: asked, limit: SUGGESTIONS }, true);
  const found = value && text.trim() ? entriesOf(value) : [];
  const all: Entry = {
    to: { q: text.trim() },
    content: <span className="hit-all">All results for “{text.trim()}”</span>,
  };
  const entries = found.length > 0 || (value?.more && !loading) ? [...found, all] : [];

  const go = (to: Address): void => {
    input.current?.blur();
    navigate(to);
  };
  const { isOpen, highlightedIndex, getInputProps, getMenuProps, getItemProps, openMenu, closeMenu } = useCombobox({
    items: entries,
    inputValue: text,
    selectedItem: null,
    itemToString: () => text,
    stateReducer: (_, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur ? { ...changes, selectedItem: null } : changes,
    onSelectedItemChange: ({ selectedItem }) => selectedItem && go(selectedItem.to),
  });

  useEffect(() => visit.subscribe(() => visit.get().reload || setText(visit.get().address.q ?? '')), []);
  useEffect(() => {
    const focus = (event: globalThis.KeyboardEvent): void => {
      if (!isShortcut(event)) return;
      event.preventDefault();
      event.stopPropagation();
      input.current?.focus();
      input.current?.select();
    };
    addEventListener('keydown', focus, true);
    return () => removeEventListener('keydown', focus, true);
  }, []);

  const type = (next: string): void => {
    setText(next);
    setAsked(next);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && text.trim() && !(isOpen && entries[highlightedIndex])) {
      // With one sure answer go straight to it; otherwise to all results.
      const best = !loading && asked === text ? value?.hits.at(0) : undefined;
      const isSure = best && (best.match === 'oid' || isSureName(best, text));
      closeMenu();
      go(isSure ? targetAddress(best) : all.to);
    }
    if (event.key === 'Escape' && !(isOpen && text)) {
      if (text) type('');
      else document.querySelector('main')?.focus();
    }
  };
  const onItemClick = (event: MouseEvent): void => {
    if (isPlainClick(event)) event.preventDefault();
    else Object.assign(event, { preventDownshiftDefault: true });
  };

  const open = isOpen && text.trim() !== '';
  const listed = open && entries.length > 0;
  return (
    <div className="search" role="search">
      <Search aria-hidden />
      <input
        {...getInputProps({
          ref: input,
          'aria-label': 'Search names, OIDs, descriptions',
          'aria-expanded': listed,
          placeholder: 'Search names, OIDs, descriptions',
          spellCheck: false,
          autoCapitalize: 'off',
          enterKeyHint: 'search',
          onChange: ({ target }) => type((target as HTMLInputElement).value),
          onFocus: () => {
            void prepareSearch();
            setAsked(text);
          },
          onKeyDown,
        })}
      />
      <kbd aria-hidden>/</kbd>
      <div className="suggestions" hidden={!open} onMouseDown={(event) => event.preventDefault()}>
        <div {...getMenuProps({ 'aria-label': 'Suggestions', 'aria-busy': loading, hidden: !listed })}>
          {listed &&
            entries.map((item, index) => (
              <a
                key={index}
                className="hit"
                href={hrefOf(item.to)}
                tabIndex={-1}
                {...getItemProps({ item, index, onClick: onItemClick })}
                aria-selected={index === highlightedIndex}
              >
                {item.content}
              </a>
            ))}
        </div>
        {open && (error ?? value?.problem) && (
          <Problem
            message={`The search failed. ${error ?? value?.problem}`}
            retry={() => {
              retry();
              openMenu();
            }}
          />
        )}
        {open && !error && entries.length === 0 && (
          <p className="empty" role="status">
            {loading ? 'Searching…' : 'No results.'}
          </p>
        )}
      </div>
    </div>
  );
}
