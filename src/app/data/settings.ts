/** Small preferences, in localStorage. Their keys and values are stored data (docs/my-mibs.md). */
type Setting = 'theme' | 'tree-width' | 'interrupted';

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
