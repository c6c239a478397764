import { useEffect, useRef } from 'react';
import { showToast } from '../shell/Toast';

/** Calls `onFind` when Ctrl-F is pressed, before the browser opens its own search. */
export function useFindKey(onFind: (event: KeyboardEvent) => void): void {
  const latest = useRef(onFind);
  useEffect(() => {
    latest.current = onFind;
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      if (
        event.key.toLowerCase() === 'f' &&
        (event.ctrlKey || event.metaKey) &&
        !event.altKey &&
        !event.defaultPrevented
      )
        latest.current(event);
    };
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
}

/**
 * For content too long to be in the page whole: sends Ctrl-F to the filter box that belongs to `element`, and returns
 * whether there is one. From that box, Ctrl-F goes to the browser as usual.
 */
export function leadToFilter(event: KeyboardEvent, element: Element | null): boolean {
  const around = element?.closest('[data-filtered]') ?? element?.closest('section, [role=tabpanel], article');
  const filter = around?.querySelector<HTMLInputElement>('input.filter');
  if (!filter) return false;
  if (filter === document.activeElement) return true;
  event.preventDefault();
  filter.focus();
  filter.select();
  showToast('This is too long for the browser’s own search. This box searches all of it.');
  return true;
}
