/** Why a module was not fetched. Kept apart from the fetching code, which pages load only on a click. */

export interface Attempt {
  url: string;
  reason: string;
  /** No answer could be read. In a browser, following the plain link may still work. */
  blocked: boolean;
}

export interface NotFetched {
  module: string;
  attempts: Attempt[];
}

/** A request through a proxy failed. The message follows the host's name. */
export class ProxyError extends Error {}

export function isModuleName(name: string): boolean {
  return /^[A-Za-z\d][\w.-]{0,127}$/.test(name);
}

export function explainFailure({ module, attempts }: NotFetched): string {
  if (attempts.length > 0) return [...new Set(attempts.map(({ reason }) => reason))].join('; ');
  return isModuleName(module)
    ? 'it was not asked for, as there is no mirror or too many imports'
    : "that is not a module's name";
}
