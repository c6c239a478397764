/** Finds or installs the Chromium that tests and benchmarks drive. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from './setup.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** @returns {string | undefined} */
function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file));
}

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {boolean}
 */
function succeeds(command, args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env, timeout: 600_000 }).status === 0;
}

/** @returns {Promise<string | undefined>} */
async function fromPlaywright() {
  const file = (await import('@playwright/test')).chromium.executablePath();
  const cli = join(ROOT, 'node_modules', '@playwright', 'test', 'cli.js');
  const there = existsSync(file) || succeeds(process.execPath, [cli, 'install', '--no-shell', 'chromium']);
  // On Linux the download may lack the system's libraries.
  return there && (process.platform !== 'linux' || succeeds(file, ['--version'])) ? file : undefined;
}

/** @returns {string | undefined} */
function fromDebian() {
  const installed =
    process.getuid?.() === 0 &&
    succeeds('apt-get', ['update']) &&
    succeeds('apt-get', ['install', '-y', '--no-install-recommends', 'chromium', 'fonts-liberation']);
  return installed ? onPath() : undefined;
}

/**
 * Sets MIB_ATLAS_BROWSER to the browser's path.
 * @returns {Promise<void>}
 */
export async function ensureBrowser() {
  const named = process.env.MIB_ATLAS_BROWSER;
  const browser = named || onPath() || (await fromPlaywright()) || fromDebian();
  if (!browser || !existsSync(browser)) {
    console.error(
      named
        ? `MIB_ATLAS_BROWSER names ${named}, which does not exist.`
        : 'Found no Chromium. Install one, or name it in MIB_ATLAS_BROWSER.',
    );
    process.exit(1);
  }
  process.env.MIB_ATLAS_BROWSER = browser;
}
