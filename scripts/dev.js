/** `npm run dev [-- PATH...]`: the app with hot reloading. */
import { buildCatalog } from './compile.js';
import { ROOT, pathArguments } from './setup.js';

const vite = await buildCatalog(pathArguments());
process.env.NODE_ENV = 'development';
const server = await vite.createServer({ root: ROOT });
await server.listen();
server.printUrls();
