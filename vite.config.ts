import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { policy, serviceWorker, sharedWorker } from './scripts/vite/plugins.ts';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  base: './',
  plugins: [
    react(),
    policy,
    sharedWorker(path('src/app/worker/worker-entry.ts')),
    serviceWorker(path('src/app/offline/service-worker.ts')),
  ],
  resolve: { alias: [{ find: /^react-dnd(-html5-backend)?$/, replacement: path('src/app/tree/no-drag.ts') }] },
  build: {
    target: 'es2023',
    // Preloading from a script needs a document, and the worker has none.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, files, { hostType }) => (hostType === 'html' ? files : []),
    },
    cssCodeSplit: false,
    assetsInlineLimit: 0,
    // The budget that counts is the benchmark's, on a whole first visit.
    chunkSizeWarningLimit: 700,
    license: { fileName: 'licenses.md' },
    // unzipit names Node's threads, for a mode that is not used here.
    rolldownOptions: { external: ['node:worker_threads'] },
  },
});
