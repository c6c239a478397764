/** Installs the package as users do, from `npm pack` and from a git URL, and uses each installed copy. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './setup.js';

const scratch = mkdtempSync(join(tmpdir(), 'mib-atlas-install-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
const env = { ...process.env, MIB_ATLAS_CACHE: join(scratch, 'cache'), MIB_ATLAS_HOME: join(scratch, 'home') };

/**
 * @param {string} command
 * @param {string[]} args
 * @param {string} [cwd]
 * @returns {string}
 */
function output(command, args, cwd = scratch) {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
}

/**
 * @param {string} label
 * @param {string} spec what to give `npm install`
 * @returns {void}
 */
function checkInstall(label, spec) {
  const prefix = mkdtempSync(join(scratch, 'prefix-'));
  output('npm', ['install', '--global', '--prefix', prefix, '--no-audit', '--no-fund', spec]);
  const command = join(prefix, 'bin', 'mib-atlas');
  assert.match(output(command, ['translate', '1.3.6.1.2.1.1.5.0']), /SNMPv2-MIB::sysName\.0/);
  assert.match(output(command, ['export', 'NETI-ETH-MIB', '--format', 'csv']), /1\.3\.6\.1\.4\.1\.2928/);
  output(command, ['build', '--out', join(prefix, 'site')]);
  assert.ok(['index.html', 'mibs/catalog.json'].every((file) => existsSync(join(prefix, 'site', file))));
  console.log(`The install from ${label} works.`);
}

output('npm', ['pack', '--pack-destination', scratch], ROOT);
checkInstall('npm pack', join(scratch, readdirSync(scratch).find((name) => name.endsWith('.tgz')) ?? ''));
// This installs the last commit, without any changes that are not yet committed.
checkInstall('a git URL', `git+${pathToFileURL(ROOT).href}`);
