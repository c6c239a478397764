const OBSERVIUM =
  'https://raw.githubusercontent.com/DanielleHuisman/observium-community-edition/df77e9d34042b13ae9e0ac5905f204d232454f09/mibs';
/** The files of mibs.pysnmp.com. That host sends no CORS header, so a page cannot read them there. */
const PYSNMP =
  'https://raw.githubusercontent.com/lextudio/mibs.pysnmp.com/32ab65b4316cbff85f26eef47dd80299521f2630/asn1';

/**
 * Public mirrors of MIB text, as URL templates with `{module}` in them, tried in order. Observium's text is newer,
 * but it has a folder for each vendor, so only those of the shipped OID lists are tried.
 */
export const DEFAULT_MIRRORS = [
  ...['rfc', 'nokia', 'netinsight', 'net-snmp'].map((folder) => `${OBSERVIUM}/${folder}/{module}`),
  `${PYSNMP}/{module}`,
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
