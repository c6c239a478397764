import { useSelect } from 'downshift';
import { ChevronDown, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { copy } from '../ui/clipboard';

/** `choices` are what can be copied, by its label. */
export function CopyMenu({ choices }: { choices: Record<string, string | null | undefined> }): ReactNode {
  const items = Object.entries(choices).flatMap(([label, text]) => (text ? { label, text } : []));
  const { isOpen, highlightedIndex, getToggleButtonProps, getMenuProps, getItemProps } = useSelect({
    items,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: (item) => item?.label ?? '',
    // Leaving a select chooses what is highlighted, but leaving a menu must not.
    onSelectedItemChange: ({ type, selectedItem }) =>
      selectedItem && type !== useSelect.stateChangeTypes.ToggleButtonBlur && void copy(selectedItem.text),
  });
  const toggle = getToggleButtonProps({ 'aria-labelledby': undefined });
  // A button cannot point at the active item, so that is announced instead.
  return (
    <div className="copy">
      <button {...toggle} role={undefined} aria-haspopup="menu" aria-activedescendant={undefined}>
        <Copy aria-hidden /> Copy <ChevronDown aria-hidden />
      </button>
      <ul {...getMenuProps({ 'aria-label': 'Copy as' })} role="menu" className="menu" hidden={!isOpen}>
        {isOpen &&
          items.map((item, index) => (
            <li
              key={item.label}
              {...getItemProps({ item, index })}
              role="menuitem"
              aria-selected={undefined}
              className={index === highlightedIndex ? 'active' : undefined}
            >
              {item.label} <span className="name muted">{item.text}</span>
            </li>
          ))}
      </ul>
      <span className="unseen" aria-live="polite">
        {isOpen && items[highlightedIndex]?.label}
      </span>
    </div>
  );
}
