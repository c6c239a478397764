import { createHash } from 'node:crypto';
import { cpSync } from 'node:fs';
import { defineConfig } from 'vite';

/** The command line and the library. */
export default defineConfig({
  publicDir: false,
  plugins: [
    {
      name: 'standard-modules',
      writeBundle(): void {
        cpSync('node_modules/net-snmp/lib/mibs', 'lib/standard', { recursive: true });
      },
    },
    {
      // The cache knows the compiler by this, so a build that changes no code keeps what has been compiled.
      name: 'bundle-hash',
      generateBundle(_, bundle): void {
        const hash = createHash('sha256');
        for (const name of Object.keys(bundle).toSorted()) {
          const file = bundle[name];
          if (file.type === 'chunk') hash.update(file.code);
        }
        this.emitFile({ type: 'asset', fileName: 'bundle-hash', source: hash.digest('hex') });
      },
    },
  ],
  logLevel: 'warn',
  // Bundled libraries load in a fraction of the time, which every thread of every command pays.
  ssr: { noExternal: true },
  build: {
    license: { fileName: 'licenses.md' },
    ssr: true,
    target: 'node20',
    outDir: 'lib',
    rolldownOptions: {
      input: {
        index: 'src/index.ts',
        library: 'src/cli/library.ts',
        main: 'src/cli/main.ts',
        thread: 'src/cli/threads/thread.ts',
        'shipped-catalog': 'src/cli/publishing/shipped-catalog.ts',
      },
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
});
