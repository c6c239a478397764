/**
 * Puts a long page's blocks into the document without holding up the first paint or scrolling. A block is filled at
 * once when it comes near the screen, and otherwise in idle time, so that the browser's own search finds all of it.
 */
import { type RefObject, startTransition, useEffect, useState } from 'react';

/** How long after scrolling or typing the idle work waits. */
const QUIET_MS = 200;
const waiting = new Set<() => void>();
let scheduled = false;
let lastActivity = 0;

function noteActivity(): void {
  lastActivity = performance.now();
}

for (const type of ['scroll', 'input']) addEventListener(type, noteActivity, { capture: true, passive: true });

function schedule(): void {
  if (scheduled || waiting.size === 0) return;
  scheduled = true;
  // Safari has no requestIdleCallback.
  (globalThis.requestIdleCallback ?? ((work: () => void) => setTimeout(work, 16)))(() => {
    scheduled = false;
    const [next] = waiting;
    if (next && performance.now() - lastActivity > QUIET_MS) {
      waiting.delete(next);
      startTransition(next);
    }
    schedule();
  });
}

/** Fills all blocks that are waiting for idle time. */
export function fillAll(): void {
  for (const fill of waiting) fill();
  waiting.clear();
}

interface Options {
  /** Fill it in the first render. */
  eager: boolean;
  /** Fill it only while it is near the screen, as the whole is too large to keep in the document. */
  onlyNear?: boolean;
}

/** Whether the block in `element` should be rendered now. A new `content` makes a block far from the screen wait again. */
export function useFill(
  element: RefObject<HTMLElement | null>,
  content: unknown,
  { eager, onlyNear }: Options,
): boolean {
  const [near, setNear] = useState(eager);
  const [filledWith, setFilledWith] = useState<unknown>();
  if (near && !onlyNear && filledWith !== content) setFilledWith(content);
  const filled = near || (!onlyNear && filledWith === content);

  useEffect(() => {
    if (!element.current) return undefined;
    const observer = new IntersectionObserver(
      (entries) => {
        const { isIntersecting, boundingClientRect: box } = entries[entries.length - 1];
        // A block that is still off screen can be rendered between frames.
        if (isIntersecting && box.bottom > 0 && box.top < innerHeight) setNear(true);
        else startTransition(() => setNear(isIntersecting));
      },
      { root: element.current.closest('[data-scroll]'), rootMargin: '1500px' },
    );
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);

  useEffect(() => {
    if (filled || onlyNear) return undefined;
    const fill = (): void => setFilledWith(content);
    waiting.add(fill);
    schedule();
    return () => void waiting.delete(fill);
  }, [filled, onlyNear, content]);
  return filled;
}
