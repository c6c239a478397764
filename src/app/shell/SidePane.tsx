import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { readSetting, writeSetting } from '../data/settings';

const NARROWEST = 200;
const USUAL = 320;
const WIDEST = 800;
const STEPS: Record<string, number | undefined> = { ArrowLeft: -20, ArrowRight: 20 };

const within = (width: number): number => Math.round(Math.max(NARROWEST, Math.min(WIDEST, width)));

interface Props {
  /** On a phone, where the pane is a drawer. */
  open: boolean;
  onClose(): void;
  children: ReactNode;
}

export function SidePane({ open, onClose, children }: Props): ReactNode {
  const [width, setWidth] = useState(() => within(Number(readSetting('tree-width')) || USUAL));
  const pane = useRef<HTMLElement>(null);
  const resize = (next: number): void => {
    setWidth(within(next));
    writeSetting('tree-width', String(within(next)));
  };
  const drag = (event: PointerEvent): void => {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    else if (event.currentTarget.hasPointerCapture(event.pointerId)) resize(event.clientX);
  };
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !open) return;
    onClose();
    document.querySelector<HTMLElement>('.drawer-button')?.focus();
  };
  useEffect(() => {
    if (open) pane.current?.focus();
  }, [open]);
  return (
    <>
      <aside
        ref={pane}
        className={open ? 'side open' : 'side'}
        style={{ width }}
        aria-label="OID tree"
        tabIndex={-1}
        onKeyDown={escape}
      >
        {children}
        <div
          className="splitter"
          role="separator"
          aria-label="Width of the tree"
          aria-orientation="vertical"
          aria-valuemin={NARROWEST}
          aria-valuemax={WIDEST}
          aria-valuenow={width}
          tabIndex={0}
          onPointerDown={drag}
          onPointerMove={drag}
          onDoubleClick={() => resize(USUAL)}
          onKeyDown={({ key }) => resize(width + (STEPS[key] ?? 0))}
        />
      </aside>
      {open && <div className="backdrop" onClick={onClose} />}
    </>
  );
}
