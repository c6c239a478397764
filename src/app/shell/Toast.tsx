import { type ReactNode, useEffect } from 'react';
import { createSignal, useSignal } from '../data/signal';

const toast = createSignal<{ text: string } | undefined>(undefined);

export function showToast(text: string): void {
  toast.set({ text });
}

export function Toast(): ReactNode {
  const shown = useSignal(toast);
  useEffect(() => {
    const timer = shown && setTimeout(() => toast.set(undefined), 1500 + 50 * shown.text.length);
    return () => clearTimeout(timer);
  }, [shown]);
  return <div role="status">{shown && <div className="toast">{shown.text}</div>}</div>;
}
