/** `npm run dev [-- PATH...]`: the app with hot reloading. */
import { buildCatalog } from './compile.js';
import { ROOT, pathArguments } from './setup.js';

await buildCatalog(pathArguments());
const vite = await import('vite');
const server = await vite.createServer({ root: ROOT });
await server.listen();
server.printUrls();
