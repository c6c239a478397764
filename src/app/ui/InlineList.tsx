import { type ReactNode, useState } from 'react';
import { groupDigits } from '../../model/text';
import { usePrinting } from './printing';

interface Props<Item> {
  items: readonly Item[];
  /** The rest are behind a button. */
  most?: number;
  children(item: Item): ReactNode;
}

export function InlineList<Item>({ items, most = 24, children }: Props<Item>): ReactNode {
  const [all, setAll] = useState(false);
  const shown = usePrinting() || all || items.length <= most + 1 ? items : items.slice(0, most);
  return (
    <ul className="inline-list">
      {shown.map((item, at) => (
        <li key={at}>{children(item)}</li>
      ))}
      {shown.length < items.length && (
        <li>
          <button className="link" onClick={() => setAll(true)}>
            {groupDigits(items.length - shown.length)} more
          </button>
        </li>
      )}
    </ul>
  );
}
