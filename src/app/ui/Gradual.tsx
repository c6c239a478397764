import { type ReactNode, useEffect, useRef, useState } from 'react';

interface Props<Item> {
  items: readonly Item[];
  step: number;
  children(item: Item, at: number): ReactNode;
}

/** A long run of sections, of which more are added as its end comes near. */
export function Gradual<Item>({ items, step, children }: Props<Item>): ReactNode {
  const [count, setCount] = useState(step);
  const end = useRef<HTMLButtonElement>(null);
  const more = count < items.length;
  useEffect(() => {
    if (!more || !end.current) return undefined;
    const root = end.current.closest('[data-scroll]');
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setCount(count + step),
      { root, rootMargin: '1500px' },
    );
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [count, step, more]);
  return (
    <>
      {items.slice(0, count).map(children)}
      {more && (
        <button ref={end} onClick={() => setCount(count + step)}>
          Show more
        </button>
      )}
    </>
  );
}
