// The trials run other people's programs, from Debian's packages.
import { execFile, spawnSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../test/support/mibs.js';

export const SHARED = join(ROOT, '../shared');
export const STANDARD_TEXT = join(ROOT, 'node_modules/net-snmp/lib/mibs');

/** Whether the programs are there, after installing their packages if this is root. Says so if not. */
export function available(programs, packages) {
  const isThere = () => programs.every((program) => spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0);
  if (!isThere() && process.getuid?.() === 0) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    // This file keeps apt from starting the services that it installs.
    const policy = '/usr/sbin/policy-rc.d';
    const hadPolicy = existsSync(policy);
    if (!hadPolicy) writeFileSync(policy, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
    spawnSync('apt-get', ['update', '-qq'], { env });
    spawnSync('apt-get', ['install', '-qqy', '--no-install-recommends', ...packages], { env });
    if (!hadPolicy) rmSync(policy);
  }
  if (!isThere()) console.warn(`Not tried, for want of the packages ${packages.join(', ')}.`);
  return isThere();
}

export function hasShared() {
  if (!existsSync(SHARED)) console.warn('Not tried, as there is no ../shared.');
  return existsSync(SHARED);
}

export function isRoot() {
  if (process.getuid?.() !== 0) console.warn('Not tried, as that needs root.');
  return process.getuid?.() === 0;
}

export function run(program, args, options) {
  return new Promise((resolve) => {
    execFile(program, args, { encoding: 'buffer', maxBuffer: 2 ** 28, ...options }, (error, bytes, stderr) =>
      resolve({ status: error?.code ?? 0, bytes, out: bytes.toString(), err: stderr.toString() }),
    );
  });
}
