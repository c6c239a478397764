import { readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli } from '../../test/support/cli.js';
import { warmSharedCache } from '../../test/support/cache.js';
import { openRun } from '../../test/support/global-setup.js';
import { LAB, bigMib, folderWith, mib, scalar } from '../../test/support/mibs.js';

/**
 * Three sites, each in a sub-folder: `lab`, with the fixtures; `shipped`, with nothing added; and `later/lab`, a later
 * release of the first, with FRESH-MIB.
 */
export default async function buildSites() {
  const cleanUp = await openRun();
  const sites = (process.env.TEST_SITES = folderWith());
  const big = folderWith({ 'shelves/BIG-MIB': bigMib(6000), 'trays/TRAY-MIB': trayMib() });
  const fresh = folderWith({ 'new/m': mib('', { name: 'FRESH-MIB' }) });
  const building = Promise.all([
    cli(['build', LAB, fresh, '--out', join(sites, 'later/lab')]),
    cli(['build', LAB, big, '--out', join(sites, 'lab'), '--base-url', 'https://example.com/atlas/']),
    cli(['build', '--out', join(sites, 'shipped')]),
  ]);
  const [builds] = await Promise.all([building, warmSharedCache()]);
  for (const { status, err } of builds) if (status !== 0) throw new Error(err);
  renameScripts(join(sites, 'later/lab'));
  return cleanUp;
}

/** Gives a site's lazy scripts and its service worker's release new names, as a change to the app's code would. */
function renameScripts(folder) {
  for (const name of readdirSync(join(folder, 'assets')))
    renameSync(join(folder, 'assets', name), join(folder, 'assets', name.replace('Translate', 'Later')));
  for (const file of ['sw.js', ...readdirSync(join(folder, 'assets')).map((name) => `assets/${name}`)]) {
    const text = readFileSync(join(folder, file), 'utf8');
    writeFileSync(
      join(folder, file),
      text.replaceAll('TranslatePage-', 'LaterPage-').replace(/^(const RELEASE = \{"name":")/, '$1later'),
    );
  }
}

/** A module of middling size that starts with notifications, and whose last object has a long description. */
function trayMib() {
  const count = (length, make) => Array.from({ length }, (_, at) => make(at + 1)).join('');
  const alarms = count(
    30,
    (at) => `trayAlarm${at} NOTIFICATION-TYPE STATUS current DESCRIPTION "Alarm a${at}z." ::= { tray 0 ${at} }\n`,
  );
  const levels = count(400, (at) => scalar(`trayLevel${at}`, `tray ${at}`, { description: `Tray t${at}z.` }));
  const description = `${'The paper lies flat and waits to be drawn in. '.repeat(20)}\n\nIts last word is zephyr.`;
  const last = scalar('trayMode', 'tray 401', {
    description,
    syntax: 'INTEGER { auto(1), -- it chooses\n manual(2) }',
  });
  return mib(alarms + levels + last, { name: 'TRAY-MIB', root: 'tray', arc: 97 });
}
