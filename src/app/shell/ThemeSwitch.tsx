import { Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { readSetting, writeSetting } from '../data/settings';
import { createSignal, useSignal } from '../data/signal';

type Theme = 'light' | 'dark';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');
let chosen = (['light', 'dark'] as const).find((name) => name === readSetting('theme'));
export const theme = createSignal<Theme>('light');

function apply(): void {
  theme.set(chosen ?? systemTheme());
  document.documentElement.dataset.theme = theme.get();
}

apply();
prefersDark.addEventListener('change', apply);

export function ThemeSwitch(): ReactNode {
  const other = useSignal(theme) === 'dark' ? 'light' : 'dark';
  const change = (): void => {
    // Choosing what the system has means following it again.
    chosen = other === systemTheme() ? undefined : other;
    writeSetting('theme', chosen);
    apply();
  };
  return (
    <button
      className="icon-button"
      onClick={change}
      aria-label={`Switch to the ${other} theme`}
      title={`Switch to the ${other} theme`}
    >
      {other === 'dark' ? <Moon /> : <Sun />}
    </button>
  );
}
