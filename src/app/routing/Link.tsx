import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { type Address, hrefOf } from './address';
import { navigate } from './history';

/** False where the visitor asks for a new tab or window. */
export function isPlainClick(event: MouseEvent): boolean {
  return event.button === 0 && !event.metaKey && !event.ctrlKey && !event.shiftKey && !event.altKey;
}

export function Link({ to, onClick, ...rest }: { to: Address } & ComponentProps<'a'>): ReactNode {
  const follow = (event: MouseEvent<HTMLAnchorElement>): void => {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    onClick?.(event);
    navigate(to);
  };
  return <a href={hrefOf(to)} onClick={follow} {...rest} />;
}
