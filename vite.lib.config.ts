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
        thread: 'src/cli/thread.ts',
        'shipped-catalog': 'src/cli/shipped-catalog.ts',
      },
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
});
