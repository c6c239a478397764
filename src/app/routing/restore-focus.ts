import { focusedLinks } from './history';

/** On Back, gives the focus to the link that was followed. Returns whether it is there. */
export function restoreFocus(main: HTMLElement, entry: number): boolean {
  const href = focusedLinks.get(entry);
  const links = href === undefined ? [] : [...main.querySelectorAll<HTMLElement>(`a[href="${CSS.escape(href)}"]`)];
  // The same link may stand in several places. The one that was followed is in view.
  const isInView = (link: HTMLElement): boolean => {
    const { top, bottom } = link.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  };
  const link = links.find(isInView) ?? links.at(0);
  link?.focus({ preventScroll: true });
  return link !== undefined;
}

export function rememberFocus(entry: number, target: EventTarget): void {
  const href = (target as Element).closest('a')?.getAttribute('href');
  if (href) focusedLinks.set(entry, href);
}
