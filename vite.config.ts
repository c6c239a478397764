import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { type Plugin, defineConfig, transformWithOxc } from 'vite';
import { readFileSync } from 'node:fs';
import { DEFAULT_ARCHIVES, contentSecurityPolicy } from './src/fetch/templates.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Only in a build: the development server needs inline scripts. */
const policy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy(DEFAULT_ARCHIVES)}" />`,
    ),
};

/** Writes sw.js, with the list of this release's files before it. */
const serviceWorker: Plugin = {
  name: 'service-worker',
  apply: 'build',
  enforce: 'post',
  async generateBundle(_, bundle) {
    const assets = Object.keys(bundle)
      .filter((file) => file.startsWith('assets/'))
      .toSorted();
    const source = path('src/app/offline/service-worker.ts');
    const { code } = await transformWithOxc(readFileSync(source, 'utf8'), source);
    const name = createHash('sha256').update(assets.join()).digest('hex').slice(0, 12);
    const release = JSON.stringify({ name, assets });
    this.emitFile({
      type: 'asset',
      fileName: 'sw.js',
      source: `const RELEASE = ${release};\n${code.replace(/^export \{\};?$/m, '')}`,
    });
  },
};

export default defineConfig({
  base: './',
  plugins: [react(), policy, serviceWorker],
  resolve: { alias: [{ find: /^react-dnd(-html5-backend)?$/, replacement: path('src/app/tree/no-drag.ts') }] },
  // unzipit names Node's threads, for a mode that is not used here.
  worker: { format: 'es', rolldownOptions: { external: ['node:worker_threads'] } },
  build: {
    target: 'es2023',
    modulePreload: { polyfill: false },
    cssCodeSplit: false,
    assetsInlineLimit: 0,
    // The budget that counts is the benchmark's, on a whole first visit.
    chunkSizeWarningLimit: 700,
    license: { fileName: 'licenses.md' },
  },
});
