/** `npm start [-- PATH... OPTIONS]`: installs and builds what is missing, then runs `mib-atlas serve`. */
import { ensureBuilt } from './setup.js';

ensureBuilt();
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'serve');
await import('../bin/mib-atlas.js');
