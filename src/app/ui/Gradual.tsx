import { type ReactNode, useMemo, useRef } from 'react';
import { usePrinting } from './printing';
import { type BlockLayout, useBlockLayout } from './use-block-layout';
import { fillAll, useFill } from './use-fill';
import { leadToFilter, useFindKey } from './use-find-key';

interface Props<Item> {
  items: readonly Item[];
  /** A guess in pixels, for an item that has not been shown yet. Keep it stable. */
  heightOf(item: Item): number;
  children(item: Item): ReactNode;
}

/** Past this many pixels, only the sections near the screen are in the document. */
const LONGEST_WHOLE = 400_000;

/** A long run of sections, which are put into the page as `useFill` describes. */
export function Gradual<Item>({ items, heightOf, children }: Props<Item>): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const estimates = useMemo(() => items.map(heightOf), [items, heightOf]);
  const layout = useBlockLayout('sections', box, ':scope > .block', estimates);
  const onlyNear = estimates.reduce((sum, height) => sum + height, 0) > LONGEST_WHOLE;
  useFindKey((event) => (onlyNear ? leadToFilter(event, box.current) : fillAll()));
  return (
    <div ref={box} className="blocks">
      {items.map((item, at) => (
        <Section key={at} item={item} onlyNear={onlyNear} render={children} {...layout[at]} />
      ))}
    </div>
  );
}

interface SectionProps<Item> extends BlockLayout {
  item: Item;
  onlyNear: boolean;
  render(item: Item): ReactNode;
}

function Section<Item>({ item, height, eager, onlyNear, render }: SectionProps<Item>): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const printing = usePrinting();
  const filled = useFill(element, item, { eager, onlyNear }) || printing;
  return (
    <div ref={element} className="block" style={filled ? { containIntrinsicHeight: `auto ${height}px` } : { height }}>
      {filled && render(item)}
    </div>
  );
}
