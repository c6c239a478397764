/** npm's `prepare`: builds the package when it is packed, or installed from git. */
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, ensureBuilt } from './setup.js';

ensureBuilt();

// For `npm install --global GIT-URL`, npm links its temporary clone into place, unpacks the package
// through that link, and then deletes the clone. With a folder there instead, the package stays.
const { npm_config_global: isGlobal, npm_config_prefix: prefix = '' } = process.env;
const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'mib-atlas');
const isLinkedClone = ROOT.includes('git-clone') && existsSync(installed) && lstatSync(installed).isSymbolicLink();
if (isGlobal === 'true' && isLinkedClone && realpathSync(installed) === realpathSync(ROOT)) {
  unlinkSync(installed);
  mkdirSync(installed);
}
