/** What the site's build needs beyond Vite's own. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type Plugin, minify, transformWithOxc } from 'vite';
import { DEFAULT_MIRRORS, contentSecurityPolicy } from '../../src/fetch/mirrors.ts';

/** Only in a build: the development server needs inline scripts. */
export const policy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy(DEFAULT_MIRRORS)}" />`,
    ),
};

/** Builds the one worker as part of the page's bundle. Vite's own way gives it a second copy of all that the two share. */
export function sharedWorker(entry: string): Plugin {
  const id = '\0shared-worker';
  let chunk = '';
  return {
    name: 'worker-in-bundle',
    apply: 'build',
    enforce: 'pre',
    buildStart(): void {
      chunk = this.emitFile({ type: 'chunk', id: entry });
    },
    resolveId: (source) => (source.endsWith('?worker') ? id : undefined),
    load: (asked) =>
      asked === id
        ? `export default function (options) { return new Worker(import.meta.ROLLUP_FILE_URL_${chunk}, { type: 'module', ...options }); }`
        : undefined,
    // Vite's wrapper around import() reports failures to `window`, which a worker lacks.
    transform: (code, id) => (id.includes('vite/preload-helper') ? code.replace('window.', 'self.') : undefined),
  };
}

/** Scripts that few visitors need. They are kept once they have been used, and not fetched in advance. */
const ON_DEMAND = /node_modules\/chardet\/|src\/app\/device\/(?:DevicePage|LiveValues|client)/;

/** Writes sw.js, with the list of this release's files before it. */
export function serviceWorker(source: string): Plugin {
  return {
    name: 'service-worker',
    apply: 'build',
    enforce: 'post',
    async generateBundle(_, bundle) {
      const all = Object.keys(bundle)
        .filter((file) => file.startsWith('assets/'))
        .toSorted();
      const name = createHash('sha256').update(all.join()).digest('hex').slice(0, 12);
      const assets = all.filter((file) => {
        const output = bundle[file];
        return output.type !== 'chunk' || !output.moduleIds.some((id) => ON_DEMAND.test(id));
      });
      const script = (await transformWithOxc(readFileSync(source, 'utf8'), source)).code.replace(
        /^export \{\};?$/m,
        '',
      );
      const { code } = await minify('sw.js', script);
      this.emitFile({
        type: 'asset',
        fileName: 'sw.js',
        source: `const RELEASE = ${JSON.stringify({ name, assets })};\n${code}`,
      });
    },
  };
}
