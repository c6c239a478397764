/** Small preferences, in localStorage. Their keys and values are stored data (docs/my-mibs.md). */
import { useState } from 'react';

type Setting = 'theme' | 'tree-width' | 'interrupted' | Switch;
type Switch = 'compact-list' | 'tree-hidden';

export function readSetting(name: Setting): string | undefined {
  try {
    return localStorage.getItem(`mib-atlas:${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeSetting(name: Setting, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(`mib-atlas:${name}`);
    else localStorage.setItem(`mib-atlas:${name}`, value);
  } catch {
    // Where storage is refused, a preference lasts for the visit.
  }
}

/** A preference that is on or off, and off at first. */
export function useSwitch(name: Switch): [boolean, (on: boolean) => void] {
  const [on, setOn] = useState(() => readSetting(name) === 'yes');
  const change = (next: boolean): void => {
    setOn(next);
    writeSetting(name, next ? 'yes' : undefined);
  };
  return [on, change];
}
