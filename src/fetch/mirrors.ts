/** Public mirrors of MIB text, as URL templates with `{module}` in them, tried in order. */
export const DEFAULT_MIRRORS = [
  'https://mibs.pysnmp.com/asn1/{module}',
  'https://raw.githubusercontent.com/DanielleHuisman/observium-community-edition/df77e9d34042b13ae9e0ac5905f204d232454f09/mibs/nokia/{module}',
];

/** The module's name may choose the path, but never the host. */
export function isTemplate(template: string): boolean {
  return /^https?:\/\/[\w.:[\]-]+\/\S*\{module\}/.test(template) && URL.canParse(template);
}

export function urlFor(template: string, module: string): string {
  return template.replaceAll('{module}', encodeURIComponent(module));
}

export function hostOf(template: string): string {
  return new URL(template).host;
}

/** No inline script, and no other origin but the mirrors. */
export function contentSecurityPolicy(mirrors: readonly string[]): string {
  const origins = new Set(mirrors.map((template) => new URL(template).origin));
  const connect = ["connect-src 'self'", ...origins].join(' ');
  return `default-src 'self'; ${connect}; object-src 'none'; base-uri 'none'; form-action 'self'`;
}
